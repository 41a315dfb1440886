// SPDX-License-Identifier: GPL-2.0-only
/* The LED class devices: one for the whole panel, and one for each icon. */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/leds.h>
#include <linux/property.h>
#include <linux/spinlock.h>
#include <linux/string.h>

#include "panel.h"

/* Leaves room in an LED's name for an icon's colour and function */
#define TM16XX_MAX_LABEL	32
#define TM16XX_BLINK_MS		500

struct tm16xx_icon {
	struct led_classdev led;
	struct tm16xx_panel *panel;
	struct fwnode_handle *node;
	u16 lamp;
};

static void tm16xx_set_brightness(struct led_classdev *led, enum led_brightness brightness)
{
	struct tm16xx_panel *panel = container_of(led, struct tm16xx_panel, led);
	unsigned long flags;

	spin_lock_irqsave(&panel->lock, flags);
	panel->brightness = brightness;
	/* The LED class's rule: switching off also ends a blink in hardware. */
	if (!brightness)
		panel->blink_ms = 0;
	spin_unlock_irqrestore(&panel->lock, flags);

	tm16xx_changed(panel);
}

/* An error makes the LED class blink in software. */
static int tm16xx_set_blink(struct led_classdev *led, unsigned long *on_ms, unsigned long *off_ms)
{
	struct tm16xx_panel *panel = container_of(led, struct tm16xx_panel, led);
	unsigned long flags;
	bool in_chip;

	if (!*on_ms && !*off_ms) {
		*on_ms = TM16XX_BLINK_MS;
		*off_ms = TM16XX_BLINK_MS;
	}
	in_chip = *on_ms == *off_ms && panel->ctrl->ops->can_blink(*on_ms);

	spin_lock_irqsave(&panel->lock, flags);
	panel->blink_ms = in_chip ? *on_ms : 0;
	if (in_chip && !panel->brightness) {
		panel->brightness = led->blink_brightness ?: led->max_brightness;
		led->brightness = panel->brightness;
	}
	spin_unlock_irqrestore(&panel->lock, flags);

	tm16xx_changed(panel);

	return in_chip ? 0 : -EINVAL;
}

static void tm16xx_set_icon(struct led_classdev *led, enum led_brightness brightness)
{
	struct tm16xx_icon *icon = container_of(led, struct tm16xx_icon, led);
	struct tm16xx_panel *panel = icon->panel;
	u32 *word = &panel->lit_icons[tm16xx_lamp_grid(icon->lamp)];
	u32 bit = tm16xx_lamp_bit(icon->lamp);
	unsigned long flags;
	bool changed;

	spin_lock_irqsave(&panel->lock, flags);
	changed = !(*word & bit) != !brightness;
	if (changed)
		*word ^= bit;
	spin_unlock_irqrestore(&panel->lock, flags);

	if (changed)
		tm16xx_changed(panel);
}

static int tm16xx_read_label(struct tm16xx_panel *panel)
{
	struct fwnode_handle *node = dev_fwnode(panel->dev);
	/* A device made through I2C's new_device file has no node. */
	const char *label = fwnode_get_name(node) ?: dev_name(panel->dev);
	size_t len = strcspn(label, "@");

	if (fwnode_property_present(node, "label")) {
		if (fwnode_property_read_string(node, "label", &label))
			return tm16xx_refuse(panel->dev, node, "label must be a string");
		len = strlen(label);
	}

	if (!len || len > TM16XX_MAX_LABEL || strchr(label, '/') || label[0] == '.')
		return tm16xx_refuse(panel->dev, node,
				     "label \"%s\" is not a file name of 1-%u characters",
				     label, TM16XX_MAX_LABEL);

	panel->led.name = devm_kasprintf(panel->dev, GFP_KERNEL, "%.*s", (int)len, label);

	return panel->led.name ? 0 : -ENOMEM;
}

int tm16xx_read_led(struct tm16xx_panel *panel)
{
	struct led_classdev *led = &panel->led;
	u32 levels = panel->ctrl->chip->levels;
	int ret;

	ret = tm16xx_read_u32(panel->dev, "max-brightness", 1, levels, &levels);
	if (ret)
		return ret;

	panel->brightness = levels;
	ret = tm16xx_read_u32(panel->dev, "default-brightness", 0, levels, &panel->brightness);
	if (ret)
		return ret;

	panel->files[0] = &tm16xx_panel_files;
	panel->files[1] = &tm16xx_text_files;
	panel->files[2] = panel->ctrl->files;

	led->groups = panel->files;
	led->max_brightness = levels;
	led->brightness = panel->brightness;
	led->brightness_set = tm16xx_set_brightness;
	if (panel->ctrl->ops->can_blink)
		led->blink_set = tm16xx_set_blink;
	device_property_read_string(panel->dev, "linux,default-trigger", &led->default_trigger);

	return tm16xx_read_label(panel);
}

static int tm16xx_read_icon(struct tm16xx_panel *panel, struct tm16xx_icon *icon,
			    struct fwnode_handle *node, u32 *taken)
{
	u32 value;
	int ret;

	ret = tm16xx_wire_lamps(panel, node, "reg", &icon->lamp, 1, taken);
	if (ret)
		return ret;

	ret = tm16xx_node_u32(panel->dev, node, "color", 0, LED_COLOR_ID_MAX - 1, &value);
	if (ret)
		return ret;

	ret = tm16xx_node_u32(panel->dev, node, "max-brightness", 1, 1, &value);
	if (ret)
		return ret;

	/* "keep" is as "off": the chips cannot be read back. */
	if (fwnode_property_match_string(node, "default-state", "on") >= 0) {
		icon->led.brightness = 1;
		tm16xx_light(panel->lit_icons, icon->lamp);
	}
	if (fwnode_property_match_string(node, "function", "colon") >= 0 &&
	    panel->colon_icon == TM16XX_NO_LAMP)
		panel->colon_icon = icon->lamp;

	icon->panel = panel;
	icon->node = node;
	icon->led.max_brightness = 1;
	icon->led.brightness_set = tm16xx_set_icon;

	return 0;
}

/* The icons keep their nodes without a reference: these live as long as the panel's. */
int tm16xx_read_icons(struct tm16xx_panel *panel, struct fwnode_handle *node)
{
	u32 taken[TM16XX_MAX_GRIDS] = { };
	struct fwnode_handle *child;
	int ret;

	panel->icons = devm_kcalloc(panel->dev, tm16xx_count_children(node), sizeof(*panel->icons),
				    GFP_KERNEL);
	if (!panel->icons)
		return -ENOMEM;

	fwnode_for_each_available_child_node(node, child) {
		ret = tm16xx_read_icon(panel, &panel->icons[panel->nr_icons++], child, taken);
		if (ret) {
			fwnode_handle_put(child);
			return ret;
		}
	}

	return 0;
}

/*
 * led_classdev_unregister() removes the trigger before it removes the files. A write to
 * "trigger" in between would leave a timer running in freed memory.
 */
static void tm16xx_led_close(void *data)
{
	struct led_classdev *led = data;

	mutex_lock(&led->led_access);
	led_sysfs_disable(led);
	mutex_unlock(&led->led_access);
}

static int tm16xx_led_register(struct device *dev, struct led_classdev *led,
			       struct led_init_data *init)
{
	return devm_led_classdev_register_ext(dev, led, init) ?:
	       devm_add_action_or_reset(dev, tm16xx_led_close, led);
}

int tm16xx_leds_register(struct tm16xx_panel *panel)
{
	struct device *dev = panel->dev;
	unsigned int i;
	int ret;

	ret = tm16xx_led_register(dev, &panel->led, NULL);
	if (ret)
		return dev_err_probe(dev, ret, "cannot register the panel's LED\n");

	for (i = 0; i < panel->nr_icons; i++) {
		struct tm16xx_icon *icon = &panel->icons[i];
		struct led_init_data init = {
			.fwnode = icon->node,
			/* Not the label: the LED class renames the second panel that has it. */
			.devicename = dev_name(panel->led.dev),
			.devname_mandatory = true,
			.default_label = fwnode_get_name(icon->node),
		};

		ret = tm16xx_led_register(dev, &icon->led, &init);
		if (ret)
			return dev_err_probe(dev, ret, "%pfw: cannot register\n", icon->node);
	}

	return 0;
}
