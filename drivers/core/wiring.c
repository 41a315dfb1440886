// SPDX-License-Identifier: GPL-2.0-only
/* Reads lamps from the devicetree, and refuses those that the chips cannot have. */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/export.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "panel.h"

/* An optional property: @value is left as it is if the node has none. */
int tm16xx_node_u32(struct device *dev, struct fwnode_handle *node, const char *name,
		    u32 min, u32 max, u32 *value)
{
	if (!fwnode_property_present(node, name))
		return 0;

	if (fwnode_property_count_u32(node, name) != 1 ||
	    fwnode_property_read_u32(node, name, value))
		return tm16xx_refuse(dev, node, "%s must be one cell", name);

	if (*value < min || *value > max)
		return tm16xx_refuse(dev, node, "%s is %u, not within %u-%u", name, *value,
				     min, max);

	return 0;
}

/**
 * tm16xx_read_u32() - read an optional property of the panel's node
 * @dev: the bound device
 * @name: the property
 * @min: its lowest value
 * @max: its highest value
 * @value: in: the default; out: the value
 *
 * Return: 0, or an error that has been logged.
 */
int tm16xx_read_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	return tm16xx_node_u32(dev, dev_fwnode(dev), name, min, max, value);
}
EXPORT_SYMBOL_NS_GPL(tm16xx_read_u32, TM16XX_NS);

/*
 * Adds a lamp to the wiring, which rules out the modes without it. @taken has the
 * lamps that this one must differ from, and gains it. Returns the lamp or an error.
 */
int tm16xx_wire_lamp(struct tm16xx_panel *panel, struct fwnode_handle *node, const char *name,
		     u32 grid, u32 segment, u32 *taken)
{
	const struct tm16xx_controller *ctrl = panel->ctrl;
	const struct tm16xx_mode *modes = ctrl->chip->modes;
	char list[TM16XX_MODES_LEN];
	unsigned int i;

	if (grid >= panel->nr_grids)
		return tm16xx_refuse(panel->dev, node, "%s: no grid %u, %u x %s has 0-%u", name,
				     grid, ctrl->nr_chips, ctrl->chip->name, panel->nr_grids - 1);

	if (segment >= 32 || !(panel->segments & BIT(segment)))
		return tm16xx_refuse(panel->dev, node, "%s: no segment %u, the %s has %32pbl", name,
				     segment, ctrl->chip->name, &panel->segments);

	if (taken[grid] & BIT(segment))
		return tm16xx_refuse(panel->dev, node, "%s: lamp <%u %u> is used twice", name,
				     grid, segment);

	for (i = 0; i < panel->nr_modes; i++)
		if (grid % ctrl->chip_grids >= modes[i].grids ||
		    !(modes[i].segments & BIT(segment)))
			__clear_bit(i, &panel->usable_modes);

	if (!panel->usable_modes) {
		tm16xx_print_modes(panel, NULL, list);
		return tm16xx_refuse(panel->dev, node,
				     "%s: no mode holds <%u %u> with the other lamps, the %s has %s",
				     name, grid, segment, ctrl->chip->name, list);
	}

	taken[grid] |= BIT(segment);
	panel->wired = true;

	return TM16XX_LAMP(grid, segment);
}

/* As tm16xx_wire_lamp(), for a property that must list exactly @count lamps. */
int tm16xx_wire_lamps(struct tm16xx_panel *panel, struct fwnode_handle *node, const char *name,
		      u16 *lamps, unsigned int count, u32 *taken)
{
	int ret = fwnode_property_count_u32(node, name);
	unsigned int i;
	u32 *cells;

	if (ret != 2 * count)
		return tm16xx_refuse(panel->dev, node,
				     "%s has %d cells, not %u (%u x <grid segment>)",
				     name, ret < 0 ? 0 : ret, 2 * count, count);

	cells = kmalloc_array(2 * count, sizeof(*cells), GFP_KERNEL);
	if (!cells)
		return -ENOMEM;

	ret = fwnode_property_read_u32_array(node, name, cells, 2 * count);
	for (i = 0; i < count && ret >= 0; i++) {
		ret = tm16xx_wire_lamp(panel, node, name, cells[2 * i], cells[2 * i + 1], taken);
		lamps[i] = ret;
	}
	kfree(cells);

	return ret < 0 ? ret : 0;
}

unsigned int tm16xx_count_children(struct fwnode_handle *node)
{
	struct fwnode_handle *child;
	unsigned int count = 0;

	fwnode_for_each_available_child_node(node, child)
		count++;

	return count;
}

static int tm16xx_read_part(struct tm16xx_panel *panel, const char *name,
			    int (*read)(struct tm16xx_panel *, struct fwnode_handle *))
{
	struct fwnode_handle *node = device_get_named_child_node(panel->dev, name);
	int ret = node ? read(panel, node) : 0;

	fwnode_handle_put(node);

	return ret;
}

/* Older drivers use the same compatibles, and such a node would pass for one without wiring. */
static int tm16xx_refuse_old_binding(struct device *dev)
{
	static const char * const signs[] = { "titanmec,grid", "titanmec,digits", "tm16xx,digits" };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(signs); i++)
		if (device_property_present(dev, signs[i]))
			return tm16xx_refuse(dev, dev_fwnode(dev),
					     "%s is from an older binding; use digits and leds nodes",
					     signs[i]);

	return 0;
}

int tm16xx_read_wiring(struct tm16xx_panel *panel)
{
	struct tm16xx_controller *ctrl = panel->ctrl;
	const struct tm16xx_mode *modes = ctrl->chip->modes;
	unsigned int i, tallest = 0;
	u32 rotation = 0;
	int ret;

	ret = tm16xx_refuse_old_binding(panel->dev);
	if (ret)
		return ret;

	for (i = 0; i < TM16XX_MAX_MODES && modes[i].grids; i++) {
		if (modes[i].grids > modes[tallest].grids)
			tallest = i;
		panel->segments |= modes[i].segments;
	}
	ctrl->chip_grids = modes[tallest].grids;
	panel->nr_modes = i;
	panel->usable_modes = BIT(i) - 1;
	panel->nr_grids = ctrl->nr_chips * ctrl->chip_grids;
	panel->colon_icon = TM16XX_NO_LAMP;
	if (WARN_ON(panel->nr_grids > TM16XX_MAX_GRIDS))
		return -EINVAL;

	ret = tm16xx_read_u32(panel->dev, "rotation", 0, U32_MAX, &rotation);
	if (ret)
		return ret;
	if (rotation != 0 && rotation != 180)
		return tm16xx_refuse(panel->dev, dev_fwnode(panel->dev),
				     "rotation is %u, not 0 or 180", rotation);
	panel->rotated = rotation;

	/* Icons first: one of them may be the digits' colon. */
	ret = tm16xx_read_part(panel, "leds", tm16xx_read_icons);
	if (ret)
		return ret;

	ret = tm16xx_read_part(panel, "digits", tm16xx_read_digits);
	if (ret)
		return ret;

	ret = tm16xx_read_part(panel, "matrix", tm16xx_read_matrix);
	if (ret)
		return ret;

	/* Fewer grids share the scan time among fewer lamps, which makes them brighter. */
	panel->mode = &modes[panel->wired ? __ffs(panel->usable_modes) : tallest];

	return 0;
}
