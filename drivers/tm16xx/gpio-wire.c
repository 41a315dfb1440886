// SPDX-License-Identifier: GPL-2.0-only
/*
 * The waveforms on the GPIO pins.
 *
 * The chips have minimum times but no maximum, so a frame may be preempted or sleep
 * anywhere. Every minimum is a delay of its own, and holds however fast the pins are.
 */

#include <linux/bits.h>
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/time64.h>

#include "gpio-wire.h"

/* ndelay() can be two counter ticks short: 104 ns with the Raspberry Pi's 19.2 MHz. */
#define TM16XX_SPIN_SLACK_NS	110

/* Longer waits sleep. On a CPU that is slow to call, a sleep costs more than a few calls. */
u32 tm16xx_wire_spin_ns(const struct tm16xx_wire *wire)
{
	return max_t(u32, TM16XX_SPIN_NS, 5 * wire->dio->cpu_ns);
}

void tm16xx_wire_wait(struct tm16xx_wire *wire, unsigned int ns)
{
	unsigned int us = DIV_ROUND_UP(ns, NSEC_PER_USEC);

	if (wire->error)
		return;

	/* On x86, a long constant in ndelay() fails the link, even where it is never reached. */
	OPTIMIZER_HIDE_VAR(ns);
	if (ns > tm16xx_wire_spin_ns(wire))
		usleep_range(us, us + us / 4);
	else
		ndelay(ns + TM16XX_SPIN_SLACK_NS);
}

/* A pin is not driven against a short that is known. */
void tm16xx_wire_drive(struct tm16xx_wire *wire, struct tm16xx_pin *pin, int level)
{
	if (level == 1 && pin->shorted)
		level = TM16XX_RELEASED;
	if (wire->error || pin->level == level)
		return;

	if (level == TM16XX_RELEASED)
		wire->error = gpiod_direction_input(pin->gpio);
	else if (pin->level == TM16XX_RELEASED)
		wire->error = gpiod_direction_output(pin->gpio, level);
	else
		wire->error = tm16xx_gpiod_set(pin->gpio, level);

	if (!wire->error)
		pin->level = level;
}

bool tm16xx_wire_read(struct tm16xx_wire *wire, const struct tm16xx_pin *pin)
{
	int level = wire->error ?: gpiod_get_value_cansleep(pin->gpio);

	if (level < 0)
		wire->error = level;

	return level;
}

/*
 * DIO is driven both ways, as a module's 10 k and 100 pF are too slow for open drain;
 * but not towards a chip that pulls it low to acknowledge.
 */
static int tm16xx_dio_high(struct tm16xx_wire *wire)
{
	return wire->bus == TM16XX_2WIRE_ACK ? TM16XX_RELEASED : 1;
}

/*
 * Puts a bit on DIO, and gives it half a clock. A line that has become slower would pass
 * for zeros and for an ACK, so a 1 is read back. The pin must have it after a quarter of
 * that time, for the chip to have it at the end.
 */
static void tm16xx_put_bit(struct tm16xx_wire *wire, bool bit)
{
	unsigned int waited = 0;

	tm16xx_wire_drive(wire, wire->dio, bit ? tm16xx_dio_high(wire) : 0);

	while (bit && wire->checks_ones && wire->half_ns < TM16XX_MAX_HALF_NS) {
		tm16xx_wire_wait(wire, wire->half_ns / 4 - waited);
		waited = wire->half_ns / 4;
		if (tm16xx_wire_read(wire, wire->dio))
			break;

		wire->late = true;
		wire->half_ns = min_t(u32, 2 * wire->half_ns, TM16XX_MAX_HALF_NS);
	}

	tm16xx_wire_wait(wire, wire->half_ns - waited);
}

static void tm16xx_clock_down(struct tm16xx_wire *wire)
{
	tm16xx_wire_drive(wire, wire->clk, 0);
	/* Without a strobe, a change that overtook a slow CLK would start or end the frame. */
	if (wire->bus != TM16XX_3WIRE)
		tm16xx_wire_wait(wire, wire->hold_ns);
}

static void tm16xx_clock_up(struct tm16xx_wire *wire)
{
	tm16xx_wire_drive(wire, wire->clk, 1);
	tm16xx_wire_wait(wire, wire->half_ns);
}

/* DIO changes while CLK is low, and the chip takes it on the rising edge. */
static void tm16xx_clock_out(struct tm16xx_wire *wire, bool bit)
{
	tm16xx_clock_down(wire);
	tm16xx_put_bit(wire, bit);
	tm16xx_clock_up(wire);
}

/* The chip changes DIO on the falling edge, so it has settled best just before the next. */
static bool tm16xx_clock_in(struct tm16xx_wire *wire)
{
	tm16xx_clock_down(wire);
	tm16xx_wire_drive(wire, wire->dio, TM16XX_RELEASED);
	tm16xx_wire_wait(wire, wire->half_ns);
	tm16xx_clock_up(wire);

	return tm16xx_wire_read(wire, wire->dio);
}

/*
 * Returns whether it came. A short ACK ends while CLK is high, where a rise of DIO would
 * be a STOP; so the host takes it over.
 */
static bool tm16xx_clock_ack(struct tm16xx_wire *wire)
{
	bool early;

	tm16xx_clock_down(wire);
	tm16xx_wire_drive(wire, wire->dio, TM16XX_RELEASED);
	tm16xx_wire_wait(wire, wire->half_ns);
	early = wire->short_ack && !tm16xx_wire_read(wire, wire->dio);
	if (early)
		tm16xx_wire_drive(wire, wire->dio, 0);
	tm16xx_clock_up(wire);

	return early || !tm16xx_wire_read(wire, wire->dio);
}

static void tm16xx_write_byte(struct tm16xx_wire *wire, u8 byte)
{
	unsigned int bit;

	for (bit = 0; bit < BITS_PER_BYTE; bit++)
		tm16xx_clock_out(wire, byte & BIT(bit));
}

static u8 tm16xx_read_byte(struct tm16xx_wire *wire)
{
	unsigned int bit;
	u8 byte = 0;

	for (bit = 0; bit < BITS_PER_BYTE; bit++)
		byte |= tm16xx_clock_in(wire) << bit;

	return byte;
}

/* A strobe is no quicker than the other lines, so it gets half a clock too. */
static void tm16xx_strobe(struct tm16xx_wire *wire, unsigned int chip, bool active)
{
	if (!wire->error)
		wire->error = tm16xx_gpiod_set(wire->stb[chip], active);
	tm16xx_wire_wait(wire, wire->half_ns + (active ? 0 : TM16XX_T_STROBE_NS));
}

/* The strobes go first: raising CLK could complete a byte that has a wrong bit. */
static void tm16xx_3wire_recover(struct tm16xx_wire *wire)
{
	unsigned int chip;

	wire->error = 0;
	tm16xx_wire_wait(wire, wire->half_ns + TM16XX_T_STROBE_NS);
	for (chip = 0; chip < wire->nr_strobes; chip++)
		tm16xx_strobe(wire, chip, false);
	tm16xx_clock_up(wire);
}

static int tm16xx_3wire_frame(struct tm16xx_wire *wire, unsigned int chip, const u8 *tx,
			      unsigned int tx_len, u8 *rx, unsigned int rx_len)
{
	tm16xx_strobe(wire, chip, true);

	while (tx_len--)
		tm16xx_write_byte(wire, *tx++);

	if (rx_len) {
		tm16xx_wire_drive(wire, wire->dio, TM16XX_RELEASED);
		tm16xx_wire_wait(wire, TM16XX_T_WAIT_NS);
		wire->half_ns = wire->read_half_ns;
		while (rx_len--)
			*rx++ = tm16xx_read_byte(wire);
	}

	if (wire->half_ns < TM16XX_T_STROBE_NS)
		tm16xx_wire_wait(wire, TM16XX_T_STROBE_NS - wire->half_ns);
	tm16xx_strobe(wire, chip, false);

	return wire->error;
}

/* With CLK high, DIO falling starts a frame and DIO rising ends it. */
static void tm16xx_2wire_signal(struct tm16xx_wire *wire, bool level)
{
	tm16xx_put_bit(wire, level);
	if (wire->half_ns < TM16XX_T_STROBE_NS)
		tm16xx_wire_wait(wire, TM16XX_T_STROBE_NS - wire->half_ns);
	/* The chip may only now have seen a released DIO rise, and needs a pause after that. */
	if (level && wire->bus == TM16XX_2WIRE_ACK)
		tm16xx_wire_wait(wire, wire->half_ns / 2);
}

/* Clocks until the chip lets go of DIO, and then ends its frame with an empty one. */
static void tm16xx_2wire_recover(struct tm16xx_wire *wire)
{
	unsigned int clocks = BITS_PER_BYTE + 1;

	wire->error = 0;
	tm16xx_wire_wait(wire, wire->half_ns);
	tm16xx_clock_up(wire);
	tm16xx_2wire_signal(wire, 1);
	while (wire->bus == TM16XX_2WIRE_ACK && !tm16xx_wire_read(wire, wire->dio) && clocks--)
		tm16xx_clock_in(wire);
	tm16xx_2wire_signal(wire, 0);
	tm16xx_2wire_signal(wire, 1);
}

static int tm16xx_2wire_frame(struct tm16xx_wire *wire, const u8 *tx, unsigned int tx_len,
			      u8 *rx, unsigned int rx_len)
{
	bool refused = false;

	tm16xx_2wire_signal(wire, 0);
	while (tx_len-- && !refused) {
		tm16xx_write_byte(wire, *tx++);
		if (wire->bus == TM16XX_2WIRE_ACK)
			refused = !tm16xx_clock_ack(wire);
	}

	/* The key byte has a ninth clock too; some chips fail without it. */
	while (rx_len-- && !refused) {
		*rx++ = tm16xx_read_byte(wire);
		tm16xx_clock_ack(wire);
	}

	tm16xx_clock_out(wire, 0);
	tm16xx_2wire_signal(wire, 1);

	return wire->error ?: refused ? -ENXIO : 0;
}

/* Ends a frame that an error, or a chip that lost count, has left open. */
void tm16xx_wire_recover(struct tm16xx_wire *wire)
{
	if (wire->bus == TM16XX_3WIRE)
		tm16xx_3wire_recover(wire);
	else
		tm16xx_2wire_recover(wire);
}

/* Returns -ENXIO for a missing ACK. */
int tm16xx_wire_frame(struct tm16xx_wire *wire, unsigned int chip, const u8 *tx,
		      unsigned int tx_len, u8 *rx, unsigned int rx_len)
{
	if (wire->bus == TM16XX_3WIRE)
		return tm16xx_3wire_frame(wire, chip, tx, tx_len, rx, rx_len);

	return tm16xx_2wire_frame(wire, tx, tx_len, rx, rx_len);
}
