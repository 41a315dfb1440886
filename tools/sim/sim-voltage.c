// SPDX-License-Identifier: GPL-2.0-only
/*
 * The voltage on a line over time.
 *
 * A pin or a chip moves the line's capacitor with a steady current. A pull-up then takes
 * it towards the supply, ever more slowly.
 */

#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/minmax.h>

#include "sim.h"

#define HOST_MV		3300
/* Behind a level shifter. Its diode carries a high level only so far. */
#define SHIFTED_MV	5000
#define DIODE_MV	2700

/* What a chip's output is sure to sink, and what a controller's pull-down does */
#define CHIP_UA		4000
#define PULL_DOWN_UA	60

/* Fixed point */
#define POINT		16
#define ONE		65536

/* On a 32-bit CPU, a long division would make each GPIO call look slow. */
static u64 sim_divide(u64 number, u32 by)
{
	return upper_32_bits(number) ? div_u64(number, by) : (u32)number / by;
}

/* For @x of at least 1. A parabola joins the powers of two, to within 0.008. */
static u32 sim_log2(u32 x)
{
	unsigned int whole = fls(x) - 1 - POINT;
	u64 part = (x >> whole) - ONE;

	return whole * ONE + (part * (88251 - (part * 22715 >> POINT)) >> POINT);
}

/* @value, halved @times times, to within 0.3% */
static u32 sim_halve(u32 value, u64 times)
{
	u64 part = times % ONE;
	u32 factor = ONE - (part * (43994 - (part * 11226 >> POINT)) >> POINT);

	return times >= 16 * ONE ? 0 : value * factor >> POINT >> (times >> POINT);
}

/* In a line's rise_ns, the way that is left to the supply shrinks from 10 to 3. */
static u32 sim_halvings_in_a_rise(void)
{
	return sim_log2(10 * ONE / 3);
}

int sim_supply_mv(const struct sim *sim)
{
	return sim->host.shifter ? SHIFTED_MV : HOST_MV;
}

/* When the steady current has brought the line to @mv */
static s64 sim_slewed_at(const struct sim_line *line, int mv)
{
	const struct sim_slope *slope = &line->slope;

	if (!slope->ua)
		return slope->since;

	return slope->since + sim_divide((u64)abs(mv - slope->from_mv) * line->pf, slope->ua);
}

int sim_line_mv(const struct sim_line *line)
{
	const struct sim_slope *slope = &line->slope;
	int moved, supply = sim_supply_mv(line->sim);
	s64 now = line->net->now;
	u64 ns;

	if (now < slope->knee_at) {
		moved = sim_divide((now - slope->since) * slope->ua, line->pf);
		return slope->from_mv + (slope->knee_mv < slope->from_mv ? -moved : moved);
	}

	if (!slope->rise_ns)
		return slope->knee_mv;

	ns = min_t(u64, now - slope->knee_at, 16ULL * slope->rise_ns);

	return supply - sim_halve(supply - slope->knee_mv,
				  sim_divide(ns * sim_halvings_in_a_rise(), slope->rise_ns));
}

/* When the line gets to @mv or beyond; SIM_NEVER if it is not going the way that @rising names */
s64 sim_line_reaches(const struct sim_line *line, int mv, bool rising)
{
	const struct sim_slope *slope = &line->slope;
	int supply = sim_supply_mv(line->sim);
	u64 halvings;

	if (rising != (slope->knee_mv || slope->rise_ns))
		return SIM_NEVER;
	if (rising ? slope->from_mv >= mv : slope->from_mv <= mv)
		return slope->since;
	if (!rising || slope->knee_mv >= mv)
		return sim_slewed_at(line, mv);

	halvings = sim_log2((supply - slope->knee_mv) * ONE / (supply - mv));

	return slope->knee_at + sim_divide(halvings * slope->rise_ns, sim_halvings_in_a_rise());
}

/* What is left of @ua against the pull-ups' mean current. Their help is not counted. */
static unsigned int sim_net_ua(const struct sim_line *line, int ua)
{
	u64 charge = (u64)sim_supply_mv(line->sim) * line->pf;
	int against = line->rise_ns ? sim_divide(charge * 6, line->rise_ns * 10) : 0;

	return max(ua - against, PULL_DOWN_UA);
}

/* Starts a new slope from where the line is, for whatever drives it now. */
void sim_line_steer(struct sim_line *line, bool pulled_up)
{
	const struct sim_host_pins *host = &line->sim->host;
	int host_ua = host->ma * 1000, mv = sim_line_mv(line);
	struct sim_slope *slope = &line->slope;

	*slope = (struct sim_slope) { .since = line->net->now, .from_mv = mv };

	if (line->shorts) {
		slope->from_mv = 0;
	} else if (line->host == SIM_LOW || line->pulls) {
		slope->ua = sim_net_ua(line, line->host == SIM_LOW ? host_ua : CHIP_UA);
	} else if (line->host == SIM_HIGH) {
		slope->ua = sim_net_ua(line, host_ua);
		slope->knee_mv = host->shifter ? max(mv, DIODE_MV) : HOST_MV;
		slope->rise_ns = host->shifter ? line->rise_ns : 0;
	} else if (pulled_up) {
		slope->knee_mv = line->rise_ns ? mv : sim_supply_mv(line->sim);
		slope->rise_ns = line->rise_ns;
	} else {
		slope->ua = PULL_DOWN_UA;
	}

	if (!host->ma)
		slope->ua = 0;
	slope->knee_at = sim_slewed_at(line, slope->knee_mv);
}
