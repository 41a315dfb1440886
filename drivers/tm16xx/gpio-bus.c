// SPDX-License-Identifier: GPL-2.0-only
/* Takes turns with other panels on the same CLK, examines the wires, and judges failures. */

#include <linux/container_of.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/mutex.h>
#include <linux/sched.h>
#include <linux/time64.h>

#include "gpio-bus.h"
#include "gpio-rise.h"

#define TM16XX_TOO_SLOW	"DIO rises too slowly for the clock: do not set one"

static struct tm16xx_gpio *to_tm16xx_gpio(struct tm16xx_link *link)
{
	return container_of(link, struct tm16xx_gpio, link);
}

/* Between frames: returns when the chips have seen the new level. */
static void tm16xx_settle(struct tm16xx_gpio *bus, struct tm16xx_pin *pin, int level)
{
	tm16xx_wire_drive(&bus->wire, pin, level);
	tm16xx_wire_wait(&bus->wire, tm16xx_clock_safe_half_ns(&bus->clock, &bus->wire));
}

/* Without a strobe, a chip ignores CLK while DIO stays high, and DIO while CLK is low. */
static void tm16xx_measure(struct tm16xx_gpio *bus)
{
	struct tm16xx_wire *wire = &bus->wire;
	int idle = wire->bus == TM16XX_2WIRE ? 1 : TM16XX_RELEASED;

	if (wire->dio->level != idle)
		tm16xx_settle(bus, wire->dio, idle);
	tm16xx_measure_clk(wire);
	tm16xx_settle(bus, wire->clk, 0);
	tm16xx_measure_dio(wire);
	tm16xx_settle(bus, wire->dio, idle);
	tm16xx_settle(bus, wire->clk, 1);

	bus->link.wires_known = !wire->error;
}

/* A chip in an open frame would take the clocks of another panel for its own. */
static int tm16xx_finish_frame(struct tm16xx_pin *clk)
{
	struct tm16xx_wire *wire = clk->unfinished;

	if (!wire)
		return 0;

	tm16xx_wire_recover(wire);
	if (!wire->error)
		clk->unfinished = NULL;

	return wire->error;
}

/* A line that is low between frames would acknowledge everything. */
static bool tm16xx_dio_is_held(struct tm16xx_wire *wire)
{
	return wire->bus == TM16XX_2WIRE_ACK && !tm16xx_wire_read(wire, wire->dio);
}

/* Why the wires, as last measured, cannot carry a frame; or NULL */
static const char *tm16xx_wire_trouble(const struct tm16xx_wire *wire, bool reading)
{
	if (wire->clk->shorted)
		return "CLK is stuck low: look for a short to ground";
	if (wire->dio->shorted)
		return "DIO is stuck low: look for a short to ground";
	if (!wire->dio->rise_ns && (reading || wire->bus == TM16XX_2WIRE_ACK))
		return "DIO is stuck low: look for a short, or add a pull-up";

	return NULL;
}

/* Returns -EBUSY if the wires cannot carry the frame. */
static int tm16xx_prepare(struct tm16xx_gpio *bus, bool reading)
{
	struct tm16xx_wire *wire = &bus->wire;
	const char *trouble;
	bool held;

	tm16xx_clock_apply(&bus->clock, wire, reading);
	held = tm16xx_dio_is_held(wire);
	if (held) {
		tm16xx_wire_recover(wire);
		held = tm16xx_dio_is_held(wire);
	}

	if (held || !bus->link.wires_known ||
	    (reading && wire->bus == TM16XX_3WIRE && tm16xx_dio_has_changed(wire))) {
		tm16xx_measure(bus);
		tm16xx_clock_apply(&bus->clock, wire, reading);
	}
	if (wire->error)
		return wire->error;

	trouble = tm16xx_wire_trouble(wire, reading);
	if (trouble) {
		bus->link.ctrl.trouble = trouble;
		/* That may end at any time. Only a key poll on three wires notices by itself. */
		bus->link.wires_known = wire->bus == TM16XX_3WIRE && !wire->clk->shorted;
		return -EBUSY;
	}
	if (held && READ_ONCE(bus->clock.given_hz)) {
		bus->link.ctrl.trouble = TM16XX_TOO_SLOW;
		return -EBUSY;
	}

	return 0;
}

static void tm16xx_judge_ack(struct tm16xx_gpio *bus, bool missing)
{
	struct tm16xx_wire *wire = &bus->wire;

	if (!missing) {
		tm16xx_clock_ack_came(&bus->clock);
		return;
	}

	if (READ_ONCE(bus->clock.given_hz) && wire->dio->waited_ns > wire->half_ns / 2)
		bus->link.ctrl.trouble = TM16XX_TOO_SLOW;
	else
		bus->link.ctrl.trouble = "check its supply, and that CLK and DIO are not swapped";
	bus->link.wires_known = false;
	bus->link.try_again = tm16xx_clock_ack_missed(&bus->clock, wire);
}

static int tm16xx_take_wires(struct tm16xx_gpio *bus, bool reading)
{
	mutex_lock(&bus->wire.clk->lock);

	return tm16xx_finish_frame(bus->wire.clk) ?: tm16xx_prepare(bus, reading);
}

/* Follows tm16xx_take_wires(), whatever that returned. */
static void tm16xx_leave_wires(struct tm16xx_wire *wire)
{
	if (wire->error)
		wire->clk->unfinished = wire;
	mutex_unlock(&wire->clk->lock);
	cond_resched();
}

static int tm16xx_gpio_transfer(struct tm16xx_link *link, unsigned int chip, const u8 *tx,
				unsigned int tx_len, u8 *rx, unsigned int rx_len)
{
	struct tm16xx_gpio *bus = to_tm16xx_gpio(link);
	struct tm16xx_wire *wire = &bus->wire;
	int ret;

	ret = tm16xx_take_wires(bus, rx_len);
	if (!ret) {
		link->ctrl.bus_sleeps = (rx_len ? wire->read_half_ns : wire->half_ns) >=
					10 * tm16xx_wire_spin_ns(wire);
		ret = tm16xx_wire_frame(wire, chip, tx, tx_len, rx, rx_len);
		if (wire->late)
			link->wires_known = false;
		if (!wire->error)
			tm16xx_judge_ack(bus, ret);
	}
	tm16xx_leave_wires(wire);

	return ret;
}

static bool tm16xx_gpio_hears_dio(struct tm16xx_link *link)
{
	struct tm16xx_gpio *bus = to_tm16xx_gpio(link);
	int ret = tm16xx_take_wires(bus, false);
	bool rises = bus->wire.dio->rise_ns;

	tm16xx_leave_wires(&bus->wire);

	return !ret && rises;
}

static void tm16xx_gpio_judge_keys(struct tm16xx_link *link, unsigned int chip, bool valid)
{
	struct tm16xx_gpio *bus = to_tm16xx_gpio(link);

	if (valid)
		tm16xx_clock_keys_came(&bus->clock, chip);
	else if (tm16xx_clock_keys_misread(&bus->clock, &bus->wire, chip))
		link->wires_known = false;
}

static void tm16xx_gpio_stop(void *data)
{
	struct tm16xx_wire *wire = data;

	mutex_lock(&wire->clk->lock);
	if (wire->clk->unfinished == wire) {
		tm16xx_wire_recover(wire);
		wire->clk->unfinished = NULL;
	}
	mutex_unlock(&wire->clk->lock);
}

/* The caller has filled in the model, the device, the pins and any given clock. */
int devm_tm16xx_gpio_start(struct tm16xx_gpio *bus)
{
	bus->link.transfer = tm16xx_gpio_transfer;
	bus->link.hears_dio = tm16xx_gpio_hears_dio;
	bus->link.judge_keys = tm16xx_gpio_judge_keys;
	bus->wire.bus = bus->link.model->bus;
	bus->wire.short_ack = bus->link.model->short_ack;
	bus->clock.default_hz = bus->link.model->default_hz;
	bus->clock.ceiling_hz = bus->clock.default_hz;

	/* The pins may just have moved, and the first frame needs an idle bus before it. */
	fsleep(2 * TM16XX_MAX_HALF_NS / NSEC_PER_USEC);

	return devm_add_action(bus->link.ctrl.dev, tm16xx_gpio_stop, &bus->wire);
}
