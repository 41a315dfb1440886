// SPDX-License-Identifier: GPL-2.0-only
/* The receiving side of I2C, with CLK as SCL and DIO as SDA. */

#include "sim.h"

/* Fast mode, 400 kHz */
#define T_PERIOD_NS	2500
#define T_LOW_NS	1300
#define T_HIGH_NS	600
#define T_BUF_NS	1300
#define T_SU_DAT_NS	100
#define T_SU_STA_NS	600
#define T_HD_STA_NS	600
#define T_SU_STO_NS	600
#define RISE_NS		300

#define ACK_CLOCK	9

/* START or STOP; the rising clock edge just before either is not a bit. */
static void sim_i2c_condition(struct sim_chip *chip, bool stop)
{
	struct sim_frame *frame = &chip->frame;

	if (frame->active) {
		sim_check_time(chip, stop ? SIM_STOP_SETUP : SIM_START_SETUP, frame->rose_at,
			       stop ? T_SU_STO_NS : T_SU_STA_NS);
		if (frame->bits > 1)
			sim_violation(chip, SIM_PARTIAL_BYTE, "%s after %u bits",
				      stop ? "STOP" : "START", frame->bits - 1);
		if (frame->bits)
			frame->clocks--;
	} else if (!stop) {
		sim_check_time(chip, SIM_BUS_FREE, chip->frame_ended_at, T_BUF_NS);
	}

	if (stop || frame->active || frame->bytes)
		sim_frame_end(chip);
	if (!stop)
		sim_frame_begin(chip);
}

static void sim_i2c_clock_rose(struct sim_chip *chip)
{
	struct sim_frame *frame = &chip->frame;

	sim_check_time(chip, SIM_CLK_LOW, chip->pin[SIM_CLK]->changed_at, T_LOW_NS);
	sim_check_time(chip, SIM_CLK_PERIOD, frame->rose_at, T_PERIOD_NS);
	frame->rose_at = chip->net->now;
	frame->clocks++;

	if (++frame->bits == ACK_CLOCK)
		return;

	sim_check_setup(chip, T_SU_DAT_NS);
	frame->shift = frame->shift << 1 | chip->pin[SIM_DIO]->level;
}

static void sim_i2c_clock_fell(struct sim_chip *chip)
{
	struct sim_frame *frame = &chip->frame;

	if (frame->clocks)
		sim_check_time(chip, SIM_CLK_HIGH, frame->rose_at, T_HIGH_NS);
	else
		sim_check_time(chip, SIM_START_HOLD, frame->started_at, T_HD_STA_NS);

	if (frame->bits == ACK_CLOCK) {
		frame->bits = 0;
		sim_chip_output(chip, true);
	} else if (frame->bits == ACK_CLOCK - 1) {
		if (sim_frame_byte(chip, frame->shift))
			sim_chip_output(chip, false);
		else
			frame->active = false;
	}
}

static void sim_i2c_edge(struct sim_chip *chip, enum sim_pin pin, bool level)
{
	if (pin == SIM_DIO) {
		if (chip->pin[SIM_CLK]->level)
			sim_i2c_condition(chip, level);
	} else if (chip->frame.active) {
		if (level)
			sim_i2c_clock_rose(chip);
		else
			sim_i2c_clock_fell(chip);
	}
}

const struct sim_bus sim_i2c_bus = {
	.pins = 2,
	.rise_ns = RISE_NS,
	.edge = sim_i2c_edge,
};
