// SPDX-License-Identifier: GPL-2.0-only
/* Chooses the clock from the lines' rise times, and lowers it after failures. */

#include <linux/bitops.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/time64.h>

#include "gpio-clock.h"

/* Modules with oversized capacitors answer at this, so a chip that is mute at it is absent. */
#define TM16XX_LOWEST_CEILING_HZ	5000

/*
 * Clock periods, in rise times. Those end where the pin reads high, which may be at 1.3 V;
 * a chip at 5 V may need 3.5 V. A pull-up takes four rise times to get there, and has half a
 * period for it. A driven edge takes up to three, on a weak pin and through a level shifter,
 * whose pull-up does the last part. A key bit is read by the pin, a period after it was sent.
 */
#define TM16XX_RISES_IF_RELEASED	8
#define TM16XX_RISES_IF_DRIVEN		6
#define TM16XX_RISES_FOR_KEYS		3

/* @period_ns may be 0, for a line of which nothing is known. */
static u32 tm16xx_hz_for(u32 period_ns, u32 most)
{
	return period_ns ? clamp_t(u32, (u32)NSEC_PER_SEC / period_ns, TM16XX_MIN_HZ, most) : most;
}

static u32 tm16xx_half_ns(u32 hz)
{
	return DIV_ROUND_UP((u32)NSEC_PER_SEC / 2, hz);
}

/* A module has the same parts on both lines, so DIO stands in for a CLK that cannot be timed. */
static u32 tm16xx_clk_rise_ns(const struct tm16xx_wire *wire)
{
	return READ_ONCE(wire->clk->rise_ns) ?: READ_ONCE(wire->dio->rise_ns);
}

static u32 tm16xx_automatic_hz(const struct tm16xx_clock *clock, const struct tm16xx_wire *wire)
{
	u32 dio_ns = READ_ONCE(wire->dio->rise_ns);
	bool released = wire->bus == TM16XX_2WIRE_ACK;
	u32 period_ns;

	/* Without a pull-up, a chip can still be written if DIO is driven both ways. */
	if (released && !dio_ns)
		return TM16XX_LOWEST_CEILING_HZ;

	period_ns = max(dio_ns * (released ? TM16XX_RISES_IF_RELEASED : TM16XX_RISES_IF_DRIVEN),
			tm16xx_clk_rise_ns(wire) * TM16XX_RISES_IF_DRIVEN);

	return tm16xx_hz_for(period_ns, READ_ONCE(clock->ceiling_hz));
}

/* The clock that is in use. Needs no lock. */
u32 tm16xx_clock_hz(const struct tm16xx_clock *clock, const struct tm16xx_wire *wire)
{
	return READ_ONCE(clock->given_hz) ?: tm16xx_automatic_hz(clock, wire);
}

/* A time in which any edge is over, even if the given clock is too fast for that */
u32 tm16xx_clock_safe_half_ns(const struct tm16xx_clock *clock, const struct tm16xx_wire *wire)
{
	return tm16xx_half_ns(min(tm16xx_clock_hz(clock, wire), tm16xx_automatic_hz(clock, wire)));
}

/* Sets the times of the next frame. */
void tm16xx_clock_apply(const struct tm16xx_clock *clock, struct tm16xx_wire *wire, bool reading)
{
	u32 hz = tm16xx_clock_hz(clock, wire), read_hz = min_t(u32, hz, TM16XX_MAX_READ_HZ);

	if (wire->bus == TM16XX_3WIRE)
		read_hz = tm16xx_hz_for(wire->dio->rise_ns * TM16XX_RISES_FOR_KEYS, read_hz);

	wire->read_half_ns = tm16xx_half_ns(read_hz);
	wire->half_ns = tm16xx_half_ns(reading && wire->bus != TM16XX_3WIRE ? read_hz : hz);
	/* A falling edge needs no pull-up, and so half the time of the slowest driven one. */
	wire->hold_ns = clamp(tm16xx_clk_rise_ns(wire) * TM16XX_RISES_IF_DRIVEN / 4,
			      wire->half_ns / 16, wire->half_ns / 2);
	wire->checks_ones = wire->bus == TM16XX_2WIRE_ACK && !READ_ONCE(clock->given_hz);
	wire->late = false;
}

/* Returns false if it is at the lowest ceiling already. */
static bool tm16xx_clock_halve(struct tm16xx_clock *clock, const struct tm16xx_wire *wire)
{
	u32 hz = tm16xx_automatic_hz(clock, wire);

	if (hz <= TM16XX_LOWEST_CEILING_HZ)
		return false;

	WRITE_ONCE(clock->ceiling_hz, max_t(u32, hz / 2, TM16XX_LOWEST_CEILING_HZ));

	return true;
}

void tm16xx_clock_ack_came(struct tm16xx_clock *clock)
{
	/* The chip was absent, so the clock was not to blame. */
	if (clock->silent)
		WRITE_ONCE(clock->ceiling_hz, clock->default_hz);
	clock->silent = false;
}

/* Returns whether the clock is now slower, and so worth another try. */
bool tm16xx_clock_ack_missed(struct tm16xx_clock *clock, const struct tm16xx_wire *wire)
{
	if (READ_ONCE(clock->given_hz))
		return false;

	clock->silent = !tm16xx_clock_halve(clock, wire);

	return !clock->silent;
}

/* A loose contact ends by itself too. So a slower clock stays only once it has helped twice. */
void tm16xx_clock_keys_came(struct tm16xx_clock *clock, unsigned int chip)
{
	__clear_bit(chip, &clock->unreadable);
	if (!__test_and_clear_bit(chip, &clock->misread))
		__clear_bit(chip, &clock->helped);
	else if (!__test_and_change_bit(chip, &clock->helped))
		WRITE_ONCE(clock->ceiling_hz, clock->trusted_hz);
}

/*
 * One bad reading may be noise; each further one halves the clock. If that never helps, the
 * chip is unplugged or DIO leads only one way, and the picture need not suffer for that.
 *
 * Returns whether the wires are still in doubt.
 */
bool tm16xx_clock_keys_misread(struct tm16xx_clock *clock, const struct tm16xx_wire *wire,
			       unsigned int chip)
{
	if (test_bit(chip, &clock->unreadable))
		return false;

	if (!clock->misread)
		clock->trusted_hz = clock->ceiling_hz;
	if (!__test_and_set_bit(chip, &clock->misread))
		return true;
	if (!READ_ONCE(clock->given_hz) && tm16xx_clock_halve(clock, wire))
		return true;

	clock->unreadable |= clock->misread;
	clock->misread = 0;
	WRITE_ONCE(clock->ceiling_hz, clock->trusted_hz);

	return false;
}
