// SPDX-License-Identifier: GPL-2.0-only
/* Brings the wanted state to the chips: on change, periodically, and after errors. */

#include <linux/atomic.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/export.h>
#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/workqueue.h>

#include "panel.h"

#define TM16XX_REFRESH_MS	5000
#define TM16XX_RETRY_MIN_MS	10
#define TM16XX_RETRY_MAX_MS	1000
#define TM16XX_REST_AFTER_US	300
#define TM16XX_REST_MAX_US	(100 * USEC_PER_MSEC)

/* The lamps that the mode can light, and all else that the driver needs. */
void tm16xx_get_state(struct tm16xx_panel *panel, struct tm16xx_state *state)
{
	unsigned int chip_grids = panel->ctrl->chip_grids;
	unsigned int first, grid;
	unsigned long flags;

	memset(state, 0, sizeof(*state));
	state->scan_keys = panel->has_keys;

	spin_lock_irqsave(&panel->lock, flags);
	state->mode = panel->mode;
	state->brightness = panel->blanked ? 0 : panel->brightness;
	state->blink_ms = panel->blink_ms;
	for (first = 0; first < panel->nr_grids; first += chip_grids)
		for (grid = first; grid < first + state->mode->grids; grid++)
			state->lamps[grid] = (panel->picture[grid] | panel->lit_icons[grid]) &
					     state->mode->segments;
	spin_unlock_irqrestore(&panel->lock, flags);
}

static void tm16xx_plan_resend(struct tm16xx_panel *panel)
{
	unsigned int ms = panel->retry_ms ?: panel->refresh_ms;

	lockdep_assert_held(&panel->bus_lock);

	if (ms && panel->running)
		mod_delayed_work(system_freezable_wq, &panel->resend, msecs_to_jiffies(ms));
	else
		cancel_delayed_work(&panel->resend);
}

static int tm16xx_send(struct tm16xx_panel *panel)
{
	struct tm16xx_state state;
	bool resend = panel->stale;
	int ret;

	lockdep_assert_held(&panel->bus_lock);

	tm16xx_get_state(panel, &state);
	ret = panel->ctrl->ops->show(panel->ctrl, &state, resend);
	panel->stale = ret;
	panel->retry_ms = ret ? clamp_t(unsigned int, 2 * panel->retry_ms, TM16XX_RETRY_MIN_MS,
					TM16XX_RETRY_MAX_MS) : 0;
	if (ret || resend)
		tm16xx_plan_resend(panel);

	return ret;
}

/*
 * A bit-banged bus keeps a CPU busy, and timers and triggers can ask for more than
 * it carries. After a long job its work item therefore sleeps for four times as
 * long, which bounds its share of the CPU whatever the intervals and the clock are.
 */
void tm16xx_rest(ktime_t busy)
{
	s64 us = ktime_to_us(busy);

	if (us > TM16XX_REST_AFTER_US)
		fsleep(min_t(s64, 4 * us, TM16XX_REST_MAX_US));
}

static void tm16xx_flush(struct work_struct *work)
{
	struct tm16xx_panel *panel = container_of(work, struct tm16xx_panel, flush);
	bool new_frame = atomic_xchg(&panel->new_frame, 0);
	ktime_t start;
	int ret = 0;

	mutex_lock(&panel->bus_lock);
	start = ktime_get();
	if (panel->running)
		ret = tm16xx_send(panel);
	/* One line for an outage, however long it lasts */
	if (panel->retry_ms == TM16XX_RETRY_MIN_MS && ret)
		dev_warn_ratelimited(panel->dev, "transfer to chip %u failed (%pe), retrying\n",
				     panel->ctrl->failed_chip + 1, ERR_PTR(ret));
	mutex_unlock(&panel->bus_lock);

	/* A program that draws frames sets its own pace, and may have the whole bus. */
	if (!new_frame)
		tm16xx_rest(ktime_sub(ktime_get(), start));
}

static void tm16xx_resend(struct work_struct *work)
{
	struct tm16xx_panel *panel = container_of(work, struct tm16xx_panel, resend.work);

	mutex_lock(&panel->bus_lock);
	panel->stale = true;
	mutex_unlock(&panel->bus_lock);
	tm16xx_changed(panel);
}

/* To be called, in any context, after a change of the wanted state. */
void tm16xx_changed(struct tm16xx_panel *panel)
{
	queue_work(system_freezable_wq, &panel->flush);
}

void tm16xx_set_picture(struct tm16xx_panel *panel, const u32 *lamps)
{
	size_t size = panel->nr_grids * sizeof(*lamps);
	unsigned long flags;
	bool changed;

	spin_lock_irqsave(&panel->lock, flags);
	changed = memcmp(panel->picture, lamps, size);
	memcpy(panel->picture, lamps, size);
	spin_unlock_irqrestore(&panel->lock, flags);

	if (changed)
		tm16xx_changed(panel);
}

void tm16xx_set_refresh(struct tm16xx_panel *panel, unsigned int ms)
{
	mutex_lock(&panel->bus_lock);
	WRITE_ONCE(panel->refresh_ms, ms);
	tm16xx_plan_resend(panel);
	mutex_unlock(&panel->bus_lock);
}

/* Sends everything, and from now on each change. An error here is retried too. */
int tm16xx_start(struct tm16xx_panel *panel)
{
	int ret;

	mutex_lock(&panel->bus_lock);
	panel->running = true;
	panel->stale = true;
	ret = tm16xx_send(panel);
	mutex_unlock(&panel->bus_lock);

	return ret;
}

/* Sends the last state, or darkness, and then keeps off the bus. */
void tm16xx_stop(struct tm16xx_panel *panel, bool blank)
{
	struct tm16xx_controller *ctrl = panel->ctrl;
	struct tm16xx_state state;

	mutex_lock(&panel->bus_lock);
	if (panel->running) {
		tm16xx_get_state(panel, &state);
		if (blank) {
			state.brightness = 0;
			state.scan_keys = false;
		}
		/* There is no later retry. An outage that began earlier has been logged. */
		if (ctrl->ops->show(ctrl, &state, panel->stale) &&
		    ctrl->ops->show(ctrl, &state, true) && !panel->retry_ms)
			dev_warn(panel->dev, "the last transfer failed; the panel may stay lit\n");
		panel->running = false;
	}
	mutex_unlock(&panel->bus_lock);

	cancel_delayed_work_sync(&panel->resend);
	cancel_work_sync(&panel->flush);
}

void tm16xx_flush_init(struct tm16xx_panel *panel)
{
	spin_lock_init(&panel->lock);
	mutex_init(&panel->bus_lock);
	INIT_WORK(&panel->flush, tm16xx_flush);
	INIT_DELAYED_WORK(&panel->resend, tm16xx_resend);
	panel->refresh_ms = TM16XX_REFRESH_MS;
}

/**
 * tm16xx_next_run() - find the next bytes to send to a chip's RAM
 * @held: what the RAM holds
 * @wanted: what it is to hold
 * @size: length of both
 * @overhead: the bytes that a transfer costs before its data
 * @start: in: where to look from; out: the first byte to send
 *
 * A run goes on across unchanged bytes as long as a new transfer would not be
 * cheaper, so the runs together take the fewest clocks.
 *
 * Return: the length of the run; 0 if nothing more differs.
 */
unsigned int tm16xx_next_run(const u8 *held, const u8 *wanted, unsigned int size,
			     unsigned int overhead, unsigned int *start)
{
	unsigned int i, end;

	while (*start < size && held[*start] == wanted[*start])
		++*start;

	for (i = *start, end = i; i < size && i <= end + overhead; i++)
		if (held[i] != wanted[i])
			end = i + 1;

	return end - *start;
}
EXPORT_SYMBOL_NS_GPL(tm16xx_next_run, TM16XX_NS);
