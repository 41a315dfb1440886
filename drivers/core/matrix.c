// SPDX-License-Identifier: GPL-2.0-only
/* A dot matrix: its description, and how characters and bitmaps light it. */

#include <linux/bitops.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/lockdep.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/overflow.h>
#include <linux/property.h>

#include "matrix.h"

#define TM16XX_CELL_WIDTH	(TM16XX_FONT_WIDTH + 1)

static void tm16xx_light_pixel(const struct tm16xx_matrix *matrix, bool rotated, unsigned int x,
			       unsigned int y, u32 *lamps)
{
	unsigned int i = y * matrix->width + x;

	tm16xx_light(lamps, matrix->pixels[rotated ? matrix->width * matrix->height - 1 - i : i]);
}

static void tm16xx_matrix_draw(const struct tm16xx_face *face, bool rotated, unsigned int pos,
			       struct linedisp_map *map, u8 ch, u8 marks, u32 *lamps)
{
	const struct tm16xx_matrix *matrix = container_of(face, struct tm16xx_matrix, face);
	unsigned int right = pos * TM16XX_CELL_WIDTH + TM16XX_FONT_WIDTH - 1;
	unsigned int y, top = (matrix->height - TM16XX_FONT_HEIGHT) / 2;
	const u8 *rows = tm16xx_font_glyph(ch);
	unsigned long bits;

	for (y = 0; y < TM16XX_FONT_HEIGHT; y++)
		for (bits = rows[y]; bits; bits &= bits - 1)
			tm16xx_light_pixel(matrix, rotated, right - __ffs(bits), top + y, lamps);
}

/* Makes the framebuffer's contents the picture. */
void tm16xx_matrix_show(struct tm16xx_panel *panel)
{
	const struct tm16xx_matrix *matrix = panel->matrix;
	u32 lamps[TM16XX_MAX_GRIDS] = { };
	const u8 *byte = matrix->bitmap;
	unsigned long bits;
	unsigned int x, y;

	lockdep_assert_held(&panel->draw_lock);

	for (y = 0; y < matrix->height; y++)
		for (x = 0; x < matrix->width; x += BITS_PER_BYTE)
			/* A process may be storing to the bitmap; each byte is read once. */
			for (bits = READ_ONCE(*byte++); bits && x + __ffs(bits) < matrix->width;
			     bits &= bits - 1)
				tm16xx_light_pixel(matrix, panel->rotated, x + __ffs(bits), y,
						   lamps);

	tm16xx_take_picture(panel, TM16XX_FRAMEBUFFER);
	tm16xx_set_picture(panel, lamps);
}

/* Counts the segments that exist, so that a row of pixels runs across a gap in them. */
static unsigned int tm16xx_nth_segment(unsigned long segments, unsigned int n)
{
	while (n--)
		segments &= segments - 1;

	return __ffs(segments);
}

static int tm16xx_read_size(struct tm16xx_panel *panel, struct fwnode_handle *node,
			    const char *name, u32 max, u32 *size)
{
	if (!fwnode_property_present(node, name))
		return tm16xx_refuse(panel->dev, node, "%s is missing", name);

	return tm16xx_node_u32(panel->dev, node, name, 1, max, size);
}

static int tm16xx_read_pixel_map(struct tm16xx_panel *panel, struct fwnode_handle *node,
				 u16 *tile, unsigned int count)
{
	u32 taken[TM16XX_MAX_GRIDS] = { };
	unsigned int i;
	int ret;

	if (fwnode_property_present(node, "titanmec,swap-xy") ||
	    fwnode_property_present(node, "titanmec,mirror-x") ||
	    fwnode_property_present(node, "titanmec,mirror-y"))
		return tm16xx_refuse(panel->dev, node,
				     "titanmec,pixel-map excludes swap-xy, mirror-x and mirror-y");

	ret = tm16xx_wire_lamps(panel, node, "titanmec,pixel-map", tile, count, taken);
	if (ret)
		return ret;

	for (i = 0; i < count; i++)
		if (tm16xx_lamp_grid(tile[i]) >= panel->ctrl->chip_grids)
			return tm16xx_refuse(panel->dev, node,
					     "titanmec,pixel-map: no grid %u, one chip has 0-%u",
					     tm16xx_lamp_grid(tile[i]),
					     panel->ctrl->chip_grids - 1);

	return 0;
}

static int tm16xx_make_pixel_map(struct tm16xx_panel *panel, struct fwnode_handle *node,
				 u16 *tile, unsigned int width, unsigned int height)
{
	bool mirror_x = fwnode_property_present(node, "titanmec,mirror-x");
	bool mirror_y = fwnode_property_present(node, "titanmec,mirror-y");
	bool swap_xy = fwnode_property_present(node, "titanmec,swap-xy");
	u32 taken[TM16XX_MAX_GRIDS] = { };
	unsigned int i;
	int lamp;

	for (i = 0; i < width * height; i++) {
		unsigned int x = mirror_x ? width - 1 - i % width : i % width;
		unsigned int y = mirror_y ? height - 1 - i / width : i / width;

		if (swap_xy)
			swap(x, y);
		lamp = tm16xx_wire_lamp(panel, node, "titanmec,width and titanmec,height", y,
					tm16xx_nth_segment(panel->segments, x), taken);
		if (lamp < 0)
			return lamp;
		tile[i] = lamp;
	}

	return 0;
}

/* Spreads the first chip's pixels, which are at the array's start, over all chips. */
static void tm16xx_tile(struct tm16xx_matrix *matrix, unsigned int width, unsigned int chip_grids)
{
	unsigned int i = matrix->width * matrix->height;

	while (i--) {
		unsigned int x = i % matrix->width, y = i / matrix->width;

		matrix->pixels[i] = matrix->pixels[y * width + x % width] +
				    TM16XX_LAMP(x / width * chip_grids, 0);
	}
}

int tm16xx_read_matrix(struct tm16xx_panel *panel, struct fwnode_handle *node)
{
	u32 width, height, across = hweight_long(panel->segments), down = panel->ctrl->chip_grids;
	bool mapped = fwnode_property_present(node, "titanmec,pixel-map");
	struct tm16xx_matrix *matrix;
	u32 lamps = across * down;
	int ret;

	if (panel->face)
		return tm16xx_refuse(panel->dev, node, "a panel has digits or a matrix, not both");

	if (fwnode_property_present(node, "titanmec,swap-xy"))
		swap(across, down);

	ret = tm16xx_read_size(panel, node, "titanmec,width", mapped ? lamps : across, &width);
	if (ret)
		return ret;

	ret = tm16xx_read_size(panel, node, "titanmec,height", mapped ? lamps / width : down,
			       &height);
	if (ret)
		return ret;

	matrix = devm_kzalloc(panel->dev,
			      struct_size(matrix, pixels, panel->ctrl->nr_chips * width * height),
			      GFP_KERNEL);
	if (!matrix)
		return -ENOMEM;

	ret = mapped ? tm16xx_read_pixel_map(panel, node, matrix->pixels, width * height) :
		       tm16xx_make_pixel_map(panel, node, matrix->pixels, width, height);
	if (ret)
		return ret;

	matrix->width = panel->ctrl->nr_chips * width;
	matrix->height = height;
	tm16xx_tile(matrix, width, panel->ctrl->chip_grids);
	panel->matrix = matrix;

	/* The last cell needs no gap after it. A matrix too small for one has no text. */
	matrix->face.nr_cells = (matrix->width + 1) / TM16XX_CELL_WIDTH;
	matrix->face.draw = tm16xx_matrix_draw;
	if (matrix->face.nr_cells && height >= TM16XX_FONT_HEIGHT)
		panel->face = &matrix->face;

	return 0;
}
