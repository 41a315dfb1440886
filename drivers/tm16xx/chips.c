// SPDX-License-Identifier: GPL-2.0-only
/* The chip table. Documentation/chips.rst says what each row rests on. */

#include <linux/bits.h>
#include <linux/export.h>

#include "chips.h"

#define TM16XX_3WIRE							\
	.chip.levels = 8,						\
	.max_hz = 1000000,						\
	.default_hz = TM16XX_MAX_READ_HZ

/* There is no SEG11, and SEG12-14 double as GRID7-5. */
#define TM16XX_LIKE_TM1628						\
	TM16XX_3WIRE,							\
	.chip.modes = {							\
		{ 4, 0x00, 0x3bff }, { 5, 0x01, 0x1bff },		\
		{ 6, 0x02, 0x0bff }, { 7, 0x03, 0x03ff },		\
	},								\
	.chip.keys = { GENMASK(9, 0), GENMASK(9, 0) },			\
	.has_mode_command = true,					\
	.ram_bytes = 14,						\
	.key_bytes = 5, .key_stride = 3, .key_bit = { 0, 1 }

const struct tm16xx_model tm16xx_tm1628 = { .chip.name = "TM1628", TM16XX_LIKE_TM1628 };
EXPORT_SYMBOL_NS_GPL(tm16xx_tm1628, TM16XX_NS);

const struct tm16xx_model tm16xx_tm1667 = { .chip.name = "TM1667", TM16XX_LIKE_TM1628 };
EXPORT_SYMBOL_NS_GPL(tm16xx_tm1667, TM16XX_NS);

const struct tm16xx_model tm16xx_tm1668 = { .chip.name = "TM1668", TM16XX_LIKE_TM1628 };
EXPORT_SYMBOL_NS_GPL(tm16xx_tm1668, TM16XX_NS);

const struct tm16xx_model tm16xx_tm1638 = {
	.chip.name = "TM1638",
	TM16XX_3WIRE,
	.chip.modes = { { 8, 0, 0x03ff } },
	.chip.keys = { GENMASK(7, 0), GENMASK(7, 0), GENMASK(7, 0) },
	.ram_bytes = 16,
	.key_bytes = 4, .key_stride = 4, .key_bit = { 2, 1, 0 },
};
EXPORT_SYMBOL_NS_GPL(tm16xx_tm1638, TM16XX_NS);
