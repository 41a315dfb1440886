// SPDX-License-Identifier: GPL-2.0-only
/* The STB, CLK and DIO bus: LSB first, sampled as CLK rises. */

#include <linux/bits.h>

#include "sim.h"

/* The longest minimum that any of the datasheets gives */
#define PW_CLK_NS	500
#define T_SETUP_NS	100
#define T_HOLD_NS	100
#define PW_STB_NS	1000
#define T_CLK_STB_NS	1000
#define T_WAIT_NS	2000

#define MODULE_PF	100

static void sim_3wire_strobe(struct sim_chip *chip, bool level)
{
	struct sim_frame *frame = &chip->frame;

	/* The chip was powered in the middle of a frame. */
	if (level && !frame->active)
		return;

	if (!chip->pin[SIM_CLK]->level)
		sim_violation(chip, SIM_CLK_IDLE, "STB %s with CLK low", level ? "rose" : "fell");

	if (!level) {
		sim_check_time(chip, SIM_STB_HIGH, chip->pin[SIM_STB]->changed_at, PW_STB_NS);
		sim_frame_begin(chip);
		return;
	}

	sim_check_time(chip, SIM_CLK_TO_STB, frame->rose_at, T_CLK_STB_NS);
	if (frame->bits)
		sim_violation(chip, SIM_PARTIAL_BYTE, "STB rose after %u bits", frame->bits);
	sim_frame_end(chip);
}

static void sim_3wire_clock_fell(struct sim_chip *chip)
{
	struct sim_frame *frame = &chip->frame;
	struct sim_keys *keys = &chip->keys;

	sim_check_time(chip, SIM_CLK_HIGH, frame->rose_at, PW_CLK_NS);
	if (!frame->key_read)
		return;

	if (!frame->talking) {
		sim_check_time(chip, SIM_READ_WAIT, frame->rose_at, T_WAIT_NS);
		frame->talking = true;
		sim_check_contention(chip);
	}

	if (keys->reply_read < chip->model->keypad->bytes) {
		sim_chip_output(chip, keys->reply[keys->reply_read] & BIT(frame->bits));
	} else if (!frame->spoilt) {
		sim_violation(chip, SIM_KEY_OVERRUN, "only %u key bytes exist", keys->reply_read);
		frame->spoilt = true;
		sim_chip_output(chip, true);
	}
}

static void sim_3wire_clock_rose(struct sim_chip *chip)
{
	struct sim_frame *frame = &chip->frame;

	if (!sim_frame_is_heard(chip))
		return;

	sim_check_time(chip, SIM_CLK_LOW, chip->pin[SIM_CLK]->changed_at, PW_CLK_NS);
	frame->rose_at = chip->net->now;
	frame->clocks++;

	if (!frame->key_read) {
		sim_check_setup(chip, T_SETUP_NS);
		frame->shift = frame->shift >> 1 | chip->pin[SIM_DIO]->level << 7;
	}

	if (++frame->bits < 8)
		return;

	frame->bits = 0;
	if (!frame->key_read)
		sim_frame_byte(chip, frame->shift);
	else if (!frame->spoilt)
		chip->keys.reply_read++;
}

static void sim_3wire_edge(struct sim_chip *chip, enum sim_pin pin, bool level)
{
	if (pin == SIM_STB)
		sim_3wire_strobe(chip, level);
	else if (!chip->frame.active)
		return;
	else if (pin == SIM_CLK && level)
		sim_3wire_clock_rose(chip);
	else if (pin == SIM_CLK)
		sim_3wire_clock_fell(chip);
	else if (!chip->frame.talking)
		sim_check_time(chip, SIM_DATA_HOLD, chip->frame.rose_at, T_HOLD_NS);
}

const struct sim_bus sim_3wire_bus = {
	.pins = 3,
	.pf = MODULE_PF,
	.edge = sim_3wire_edge,
};
