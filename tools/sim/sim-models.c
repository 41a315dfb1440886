// SPDX-License-Identifier: GPL-2.0-only
/* The chips, from their datasheets. Nothing here may be taken from the drivers. */

#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "sim.h"

static const struct sim_keypad sim_keypad_3x8 = {
	.k_lines = 3,
	.ks_lines = 8,
	.bytes = 4,
	.k_bit = { 2, 1, 0 },
	.group_bits = 4,
	.unspecified = 0x88,
	.scan_ns = 4700 * NSEC_PER_USEC,
};

static const struct sim_keypad sim_keypad_2x10 = {
	.k_lines = 2,
	.ks_lines = 10,
	.bytes = 5,
	.k_bit = { 0, 1 },
	.group_bits = 3,
	.unspecified = 0x24,
	.scan_ns = 8000 * NSEC_PER_USEC,
};

/* There is no SEG11, and the pins of SEG12-14 double as GRID7-5. */
#define SIM_LIKE_TM1628(_name) {			\
	.name = _name,					\
	.bus = &sim_3wire_bus,				\
	.commands = &sim_tm1628_commands,		\
	.keypad = &sim_keypad_2x10,			\
	.ram_bytes = 14,				\
	.num_modes = 4,					\
	.reset_mode = 3,				\
	.modes = {					\
		{ 4, 8, 0x3bff }, { 5, 10, 0x1bff },	\
		{ 6, 12, 0x0bff }, { 7, 14, 0x03ff },	\
	},						\
}

static const struct sim_model sim_models[] = {
	SIM_LIKE_TM1628("tm1628"),
	SIM_LIKE_TM1628("tm1667"),
	SIM_LIKE_TM1628("tm1668"),
	{
		.name = "tm1638",
		.bus = &sim_3wire_bus,
		.commands = &sim_tm1628_commands,
		.keypad = &sim_keypad_3x8,
		.ram_bytes = 16,
		.num_modes = 1,
		.modes = { { 8, 16, 0x03ff } },
	}, {
		.name = "tm1680",
		.bus = &sim_i2c_bus,
		.commands = &sim_tm1680_commands,
		.ram_bytes = 48,
		.num_modes = 2,
		.modes = { { 8, 32, 0xffffffff }, { 16, 48, 0x00ffffff } },
	},
};

const struct sim_model *sim_find_model(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(sim_models); i++)
		if (!strcmp(sim_models[i].name, name))
			return &sim_models[i];

	return NULL;
}
