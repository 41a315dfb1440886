// SPDX-License-Identifier: GPL-2.0-only
/*
 * Times how long a released line takes to rise, and looks for shorts.
 *
 * Each trial waits a set time and reads once. The line may also have risen during the GPIO
 * calls or a preemption, so that time counts too. A mistake thus makes the line seem slower.
 */

#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/ktime.h>
#include <linux/minmax.h>

#include "gpio-rise.h"

/* With the calls' own time, this is enough for a module's 10 k and 100 pF. */
#define TM16XX_FIRST_TRIAL_NS	100
#define TM16XX_LEAST_STEP_NS	300
#define TM16XX_LAST_TRIAL_NS	1300000
#define TM16XX_TRIES		3

/* A pin of 4 mA empties the capacitors of six modules in this time. */
#define TM16XX_EMPTY_NS		100000
/*
 * Of calls this quick, only a part counts, so that a good module keeps its speed. The rest is
 * taken to pass before the release or after the reading.
 */
#define TM16XX_QUICK_CALLS_NS	1800
#define TM16XX_QUICK_PART_NS	230
/* Calls may outlast any module's rise. This much leads to a clock that suits the slowest. */
#define TM16XX_SLOW_CALLS_NS	30000

/* Releases a low line: was it high after @ns? @calls_ns is how much longer than that it had. */
static bool tm16xx_trial(struct tm16xx_wire *wire, struct tm16xx_pin *pin, u32 ns, u32 *calls_ns)
{
	ktime_t start = ktime_get();
	bool high;

	tm16xx_wire_drive(wire, pin, TM16XX_RELEASED);
	tm16xx_wire_wait(wire, ns);
	high = tm16xx_wire_read(wire, pin);
	*calls_ns = clamp_t(s64, ktime_get() - start - ns, 0, TM16XX_LAST_TRIAL_NS);

	return high;
}

/* As one trial, but the least disturbed of several */
static bool tm16xx_trials(struct tm16xx_wire *wire, struct tm16xx_pin *pin, u32 ns, u32 *calls_ns)
{
	unsigned int tries;
	u32 each_ns;

	*calls_ns = U32_MAX;
	for (tries = 0; tries < TM16XX_TRIES && *calls_ns > TM16XX_QUICK_CALLS_NS; tries++) {
		tm16xx_wire_drive(wire, pin, 0);
		tm16xx_wire_wait(wire, TM16XX_EMPTY_NS);
		/* The first call after a sleep finds caches cold and links asleep. */
		tm16xx_wire_read(wire, pin);
		if (!tm16xx_trial(wire, pin, ns, &each_ns))
			return false;
		*calls_ns = min(*calls_ns, each_ns);
	}

	return true;
}

/*
 * What counts of the time that the calls took. If the line was never seen low, they alone set
 * the clock. Two thirds then keep it within its margins, as a frame's calls take time too.
 */
static u32 tm16xx_counted_ns(u32 calls_ns, bool seen_low)
{
	if (calls_ns <= TM16XX_QUICK_CALLS_NS)
		return TM16XX_QUICK_PART_NS;

	return seen_low ? calls_ns : min_t(u32, calls_ns / 3 * 2, TM16XX_SLOW_CALLS_NS);
}

static void tm16xx_time_rise(struct tm16xx_wire *wire, struct tm16xx_pin *pin)
{
	u32 calls_ns, ns = TM16XX_FIRST_TRIAL_NS;
	bool seen_low = false;

	while (ns <= TM16XX_LAST_TRIAL_NS && !tm16xx_trials(wire, pin, ns, &calls_ns)) {
		ns += max_t(u32, ns / 3, TM16XX_LEAST_STEP_NS);
		seen_low = true;
	}
	if (wire->error)
		return;

	calls_ns = tm16xx_counted_ns(calls_ns, seen_low);
	pin->cpu_ns = seen_low || gpiod_cansleep(pin->gpio) ? 0 : calls_ns;
	WRITE_ONCE(pin->waited_ns, ns > TM16XX_LAST_TRIAL_NS ? TM16XX_NEVER_RISES : ns);
	WRITE_ONCE(pin->rise_ns, ns > TM16XX_LAST_TRIAL_NS ? 0 : ns + calls_ns);
}

/*
 * A line that never rises may only lack a pull-up, so drive it. Some controllers read 0 from
 * any output: low means a short only on one where a pin has once been read high that way.
 */
static void tm16xx_look_for_short(struct tm16xx_wire *wire, struct tm16xx_pin *pin)
{
	bool high;

	WRITE_ONCE(pin->shorted, false);
	tm16xx_wire_drive(wire, pin, 1);
	tm16xx_wire_wait(wire, TM16XX_SPIN_NS);
	high = tm16xx_wire_read(wire, pin);
	if (wire->error)
		return;

	pin->reads_back |= high;
	if (wire->clk->reads_back && gpiod_to_chip(pin->gpio) == gpiod_to_chip(wire->clk->gpio))
		pin->reads_back = true;
	if (high || pin->rise_ns || !pin->reads_back)
		return;

	WRITE_ONCE(pin->shorted, true);
	tm16xx_wire_drive(wire, pin, TM16XX_RELEASED);
}

/* No chip may be in a frame. */
void tm16xx_measure_clk(struct tm16xx_wire *wire)
{
	if (!wire->clk->readable)
		return;

	tm16xx_time_rise(wire, wire->clk);
	tm16xx_look_for_short(wire, wire->clk);
}

/* No chip may listen: the strobes are inactive, or else CLK is low. */
void tm16xx_measure_dio(struct tm16xx_wire *wire)
{
	WRITE_ONCE(wire->dio->shorted, false);
	tm16xx_time_rise(wire, wire->dio);

	/* A DIO that a chip may pull low is never driven high. */
	if (!wire->dio->rise_ns && wire->bus != TM16XX_2WIRE_ACK)
		tm16xx_look_for_short(wire, wire->dio);
}

/* One trial, on the 3-wire bus: has DIO become too slow for a key bit, or come to life? */
bool tm16xx_dio_has_changed(struct tm16xx_wire *wire)
{
	struct tm16xx_pin *dio = wire->dio;
	u32 unused;

	tm16xx_wire_drive(wire, dio, 0);
	tm16xx_wire_wait(wire, dio->rise_ns * 3 / 2);
	if (!dio->rise_ns)
		return tm16xx_trial(wire, dio, TM16XX_LAST_TRIAL_NS, &unused);

	return !tm16xx_trial(wire, dio, wire->read_half_ns / 3 * 2, &unused);
}
