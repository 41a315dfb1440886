// SPDX-License-Identifier: GPL-2.0-only
/* The buses that frame with START and STOP: I2C, and those that only resemble it. */

#include <linux/bits.h>

#include "sim.h"

/* The chip's pin and a short wire */
#define WIRE_PF		25

#define LAST_BIT	8
#define ACK_CLOCK	9

static void sim_2wire_check_end(struct sim_chip *chip, bool stop)
{
	const struct sim_2wire *rules = chip->model->bus->two_wire;
	struct sim_frame *frame = &chip->frame;

	sim_check_time(chip, stop ? SIM_STOP_SETUP : SIM_START_SETUP, frame->rose_at,
		       stop ? rules->stop_setup_ns : rules->start_setup_ns);

	/* The rising clock edge just before a START or STOP is not a bit. */
	if (frame->bits > 1)
		sim_violation(chip, SIM_PARTIAL_BYTE, "%s after %u bits",
			      stop ? "STOP" : "START", frame->bits - 1);
	if (frame->bits)
		frame->clocks--;

	if (!frame->bytes)
		return;
	if (frame->bytes + (frame->key_read ? chip->keys.reply_read : 0) < rules->min_bytes)
		sim_violation(chip, SIM_SHORT_FRAME, "a command without its data byte");
	if (!stop && !rules->restarts)
		sim_violation(chip, SIM_NO_STOP, "START inside a frame");
}

static void sim_2wire_condition(struct sim_chip *chip, bool stop)
{
	const struct sim_2wire *rules = chip->model->bus->two_wire;
	struct sim_frame *frame = &chip->frame;

	if (chip->net->now < chip->faults.deaf_until)
		return;

	if (frame->active)
		sim_2wire_check_end(chip, stop);
	else if (!stop)
		sim_check_time(chip, SIM_BUS_FREE, chip->frame_ended_at, rules->bus_free_ns);

	if (stop || frame->active || frame->bytes)
		sim_frame_end(chip);
	if (!stop)
		sim_frame_begin(chip);
}

static void sim_2wire_clock_rose(struct sim_chip *chip)
{
	const struct sim_2wire *rules = chip->model->bus->two_wire;
	struct sim_frame *frame = &chip->frame;
	bool bit = chip->pin[SIM_DIO]->level;

	if (!sim_frame_is_heard(chip))
		return;

	sim_check_time(chip, SIM_CLK_LOW, chip->pin[SIM_CLK]->changed_at, rules->low_ns);
	sim_check_time(chip, SIM_CLK_PERIOD, frame->rose_at, rules->period_ns);
	frame->hurried |= chip->net->now - frame->rose_at < rules->key_period_ns;
	frame->rose_at = chip->net->now;
	frame->clocks++;

	if (++frame->bits == ACK_CLOCK) {
		if (sim_has(chip, SIM_SHORT_ACK) && chip->pulling)
			sim_chip_output(chip, true);
		return;
	}

	if (!frame->key_read) {
		sim_check_setup(chip, rules->data_setup_ns);
		if (rules->lsb_first)
			frame->shift = frame->shift >> 1 | bit << 7;
		else
			frame->shift = frame->shift << 1 | bit;
	} else if (!chip->keys.reply_read) {
		frame->talking = true;
		sim_check_contention(chip);
	}
}

/* A falling clock edge after the command of a key read. The reply is one byte. */
static void sim_2wire_reply(struct sim_chip *chip)
{
	const struct sim_2wire *rules = chip->model->bus->two_wire;
	struct sim_frame *frame = &chip->frame;
	struct sim_keys *keys = &chip->keys;
	unsigned int bit = frame->bits % ACK_CLOCK;

	frame->bits = bit;
	if (keys->reply_read) {
		/* An I2C host asks for another byte by acknowledging this one. */
		if (bit || (!rules->acks_reply && !chip->pin[SIM_DIO]->level)) {
			sim_violation(chip, SIM_KEY_OVERRUN, "only one key byte exists");
			frame->active = false;
		}
		sim_chip_output(chip, true);
	} else if (bit < LAST_BIT) {
		sim_chip_output(chip, keys->reply[0] & BIT(rules->lsb_first ? bit : 7 - bit));
	} else {
		if (frame->hurried)
			sim_violation(chip, SIM_KEY_RATE, "a clock period below %u ns",
				      rules->key_period_ns);
		keys->reply_read = 1;
		frame->talking = false;
		sim_chip_output(chip, !rules->acks_reply);
	}
}

static void sim_2wire_clock_fell(struct sim_chip *chip)
{
	const struct sim_2wire *rules = chip->model->bus->two_wire;
	struct sim_frame *frame = &chip->frame;

	if (frame->clocks)
		sim_check_time(chip, SIM_CLK_HIGH, frame->rose_at, rules->high_ns);
	else
		sim_check_time(chip, SIM_START_HOLD, frame->started_at, rules->start_hold_ns);

	if (frame->key_read) {
		sim_2wire_reply(chip);
	} else if (frame->bits == ACK_CLOCK) {
		frame->bits = 0;
		sim_chip_output(chip, true);
	} else if (frame->bits == LAST_BIT) {
		if (!sim_frame_byte(chip, frame->shift))
			frame->active = false;
		else if (rules->ack == SIM_ACKS && !chip->never_acks)
			sim_chip_output(chip, false);
		else if (rules->ack == SIM_NO_ACK_CLOCK)
			frame->bits = 0;
	}
}

static void sim_2wire_edge(struct sim_chip *chip, enum sim_pin pin, bool level)
{
	if (pin == SIM_DIO) {
		if (chip->pin[SIM_CLK]->level)
			sim_2wire_condition(chip, level);
	} else if (chip->frame.active) {
		if (level)
			sim_2wire_clock_rose(chip);
		else
			sim_2wire_clock_fell(chip);
	}
}

#define SIM_2WIRE_BUS(...) {					\
	.pins = 2,						\
	.pf = WIRE_PF,						\
	.edge = sim_2wire_edge,					\
	.two_wire = &(const struct sim_2wire) { __VA_ARGS__ },	\
}

#define I2C_400_KHZ								\
	.period_ns = 2500, .low_ns = 1300, .high_ns = 600, .bus_free_ns = 1300,	\
	.data_setup_ns = 100, .start_setup_ns = 600, .start_hold_ns = 600,	\
	.stop_setup_ns = 600

#define I2C_100_KHZ									\
	.period_ns = 10000, .low_ns = 4700, .high_ns = 4000, .bus_free_ns = 4700,	\
	.data_setup_ns = 250, .start_setup_ns = 4700, .start_hold_ns = 4000,		\
	.stop_setup_ns = 4000

/* The 3-wire chips' minima, with START and STOP held as long as a clock pulse */
#define TITAN_2WIRE								\
	.lsb_first = true, .low_ns = 500, .high_ns = 500, .bus_free_ns = 1000,	\
	.data_setup_ns = 100, .start_setup_ns = 500, .start_hold_ns = 500,	\
	.stop_setup_ns = 500

const struct sim_bus sim_i2c_bus = SIM_2WIRE_BUS(I2C_400_KHZ, .restarts = true);
const struct sim_bus sim_tm1650_bus = SIM_2WIRE_BUS(I2C_100_KHZ, .min_bytes = 2);
const struct sim_bus sim_fd6551_bus =
	SIM_2WIRE_BUS(I2C_100_KHZ, .min_bytes = 2, .ack = SIM_NEVER_ACKS);
const struct sim_bus sim_tm1637_bus =
	SIM_2WIRE_BUS(TITAN_2WIRE, .period_ns = 2000, .key_period_ns = 4001, .acks_reply = true);
const struct sim_bus sim_tm1640_bus = SIM_2WIRE_BUS(TITAN_2WIRE, .ack = SIM_NO_ACK_CLOCK);
