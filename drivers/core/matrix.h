/* SPDX-License-Identifier: GPL-2.0-only */
/* What the matrix, its font and its framebuffer share. */
#ifndef _TM16XX_MATRIX_H
#define _TM16XX_MATRIX_H

#include <linux/types.h>

#include "panel.h"

#define TM16XX_FONT_WIDTH	5
#define TM16XX_FONT_HEIGHT	7

/**
 * struct tm16xx_matrix - the pixels of all chips, which stand side by side
 * @face: its character cells
 * @width: in pixels
 * @height: in pixels
 * @bitmap: the framebuffer's memory, if there is one. Rows start on a byte, and
 *	the leftmost pixel is bit 0.
 * @pixels: the lamps, row by row
 */
struct tm16xx_matrix {
	struct tm16xx_face face;
	unsigned int width;
	unsigned int height;
	const u8 *bitmap;
	u16 pixels[];
};

const u8 *tm16xx_font_glyph(u8 ch);

#endif
