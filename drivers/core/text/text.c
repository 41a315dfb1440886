// SPDX-License-Identifier: GPL-2.0-only
/* Keeps the message, draws it, and scrolls it if it does not fit. */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/limits.h>
#include <linux/math64.h>
#include <linux/property.h>
#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/workqueue.h>

#include "../picture/node.h"
#include "message.h"
#include "text.h"

#define TM16XX_DEFAULT_STEP_MS	500

const char * const tm16xx_align_names[] = {
	[TM16XX_LEFT] = "left", [TM16XX_RIGHT] = "right", [TM16XX_CENTER] = "center",
};

static void tm16xx_text_draw(struct tm16xx_text *text, enum tm16xx_cause cause)
{
	u32 lamps[TM16XX_MAX_GRIDS] = { };

	tm16xx_message_draw(text->now.message, text->face, text->picture->rotation, text->now.step,
			    lamps);
	tm16xx_picture_draw(text->picture, &text->painter, lamps, cause);
}

static void tm16xx_text_lay_out(struct tm16xx_text *text)
{
	tm16xx_message_lay_out(text->now.message, text->face, text->picture->rotation,
			       text->settings[TM16XX_ALIGN]);
}

static void tm16xx_text_stop(struct tm16xx_painter *painter)
{
	struct tm16xx_text *text = container_of(painter, struct tm16xx_text, painter);

	if (!text->scrolling)
		return;

	WRITE_ONCE(text->scrolling, false);
	cancel_delayed_work(&text->work);
	if (text->stopped)
		text->stopped(text->stopped_data);
}

static bool tm16xx_text_moves(const struct tm16xx_text *text)
{
	return text->scrolling && text->settings[TM16XX_STEP_MS];
}

/* The time of the next step, if the last was at @last */
static ktime_t tm16xx_text_next(const struct tm16xx_text *text, ktime_t last)
{
	u64 step_ns = div_u64(ms_to_ktime(text->settings[TM16XX_STEP_MS]), text->face->cell_steps);
	u32 pause_ms = text->now.step ? 0 : text->settings[TM16XX_PAUSE_MS];

	return ktime_add_ms(last + step_ns, pause_ms);
}

static void tm16xx_text_plan(struct tm16xx_text *text, ktime_t due)
{
	s64 ms = ktime_ms_delta(due, ktime_get()) + 1;

	text->now.due = due;
	if (tm16xx_text_moves(text))
		mod_delayed_work(system_freezable_wq, &text->work,
				 msecs_to_jiffies(clamp_t(s64, ms, 1, INT_MAX)));
	else
		cancel_delayed_work(&text->work);
}

/* Timers are coarser than a pixel's time may be, so one run can take up to a cell's steps. */
static void tm16xx_text_scroll(struct work_struct *work)
{
	struct tm16xx_text *text = container_of(work, struct tm16xx_text, work.work);
	unsigned int steps = 0;
	ktime_t now, due;

	mutex_lock(&text->picture->draw_lock);
	now = ktime_get();
	for (due = text->now.due; tm16xx_text_moves(text) && due <= now; steps++) {
		if (steps == text->face->cell_steps) {
			due = tm16xx_text_next(text, now);
			break;
		}
		text->now.step = (text->now.step + 1) % text->now.message->round;
		if (!text->now.step && text->settings[TM16XX_ROUNDS] &&
		    ++text->now.rounds >= (int)text->settings[TM16XX_ROUNDS])
			tm16xx_text_stop(&text->painter);
		due = tm16xx_text_next(text, due);
	}
	if (steps)
		tm16xx_text_draw(text, TM16XX_BY_WRITE);
	tm16xx_text_plan(text, due);
	mutex_unlock(&text->picture->draw_lock);
}

/* Shows the message, which has been laid out, from its start. */
static void tm16xx_text_start(struct tm16xx_text *text, enum tm16xx_cause cause)
{
	text->now.step = 0;
	text->now.rounds = 0;
	tm16xx_text_draw(text, cause);

	if (!text->now.message->round) {
		tm16xx_text_stop(&text->painter);
		return;
	}
	WRITE_ONCE(text->scrolling, true);
	tm16xx_text_plan(text, tm16xx_text_next(text, ktime_get()));
}

/* Shows the message, which has been laid out and scrolls, from where @last had got to. */
static void tm16xx_text_go_on(struct tm16xx_text *text, const struct tm16xx_progress *last,
			      enum tm16xx_cause cause)
{
	text->now.step = min(last->step, text->now.message->round - 1);
	text->now.rounds = last->rounds;
	/* A changed text gets all its rounds, and the rest of this one is not among them. */
	if (!tm16xx_messages_same(last->message, text->now.message))
		text->now.rounds = text->now.step ? -1 : 0;
	tm16xx_text_draw(text, cause);

	WRITE_ONCE(text->scrolling, true);
	tm16xx_text_plan(text, last->due);
}

static void tm16xx_text_redraw(struct tm16xx_painter *painter)
{
	struct tm16xx_text *text = container_of(painter, struct tm16xx_text, painter);
	bool ended = text->now.message->round && !text->scrolling;

	tm16xx_text_lay_out(text);
	if (ended)
		tm16xx_text_draw(text, TM16XX_BY_WRITE);
	else
		tm16xx_text_start(text, TM16XX_BY_WRITE);
}

/* Shows a new message after @last, which was @scrolling or not. */
static int tm16xx_text_replace(struct tm16xx_text *text, const struct tm16xx_write *write,
			       struct tm16xx_progress last, bool scrolling, enum tm16xx_cause cause)
{
	struct tm16xx_message *msg = tm16xx_message_new(write->bytes, write->len, last.message);
	struct tm16xx_message *old = text->now.message;

	if (!msg)
		return -ENOMEM;

	text->now.message = msg;
	tm16xx_text_lay_out(text);

	/* A reading that is written anew each second must still get to its end. */
	if (scrolling && msg->round && tm16xx_messages_alike(last.message, msg))
		tm16xx_text_go_on(text, &last, cause);
	else
		tm16xx_text_start(text, cause);
	tm16xx_message_put(old);

	return 0;
}

static int tm16xx_text_take(struct tm16xx_text *text, struct tm16xx_write *write)
{
	int piece = tm16xx_take_piece(&text->pieces, write);

	switch (piece) {
	case TM16XX_WHOLE:
		return tm16xx_text_replace(text, write, text->now, text->scrolling,
					   TM16XX_BY_WRITE);
	case TM16XX_FIRST_PIECE:
		tm16xx_message_hold(&text->before_pieces.message, text->now.message);
		text->before_pieces = text->now;
		text->scrolled_before_pieces = text->scrolling;
		fallthrough;
	case TM16XX_LATER_PIECE:
		return tm16xx_text_replace(text, write, text->now, text->scrolling,
					   TM16XX_BY_PIECE);
	case TM16XX_JOINED_SO_FAR:
		return tm16xx_text_replace(text, write, text->before_pieces,
					   text->scrolled_before_pieces, TM16XX_BY_PIECE);
	case TM16XX_JOINED:
		return tm16xx_text_replace(text, write, text->before_pieces,
					   text->scrolled_before_pieces, TM16XX_BY_WRITE);
	case TM16XX_ONLY_THE_END:
		return 0;
	default:
		return piece;
	}
}

int tm16xx_text_write(struct tm16xx_text *text, struct tm16xx_write write)
{
	int ret;

	mutex_lock(&text->picture->draw_lock);
	ret = tm16xx_text_take(text, &write);
	if (!ret)
		tm16xx_picture_count_write(text->picture);
	mutex_unlock(&text->picture->draw_lock);

	return ret;
}

/* Shows a whole line, but only if the picture's count of writes is still @writes. */
int tm16xx_text_offer(struct tm16xx_text *text, u32 writes, const char *buf, size_t len)
{
	struct tm16xx_write write = { .bytes = buf, .len = len };
	int ret = -EBUSY;

	mutex_lock(&text->picture->draw_lock);
	if (text->picture->writes == writes)
		ret = tm16xx_text_replace(text, &write, text->now, text->scrolling,
					  TM16XX_BY_WRITE);
	if (!ret)
		tm16xx_picture_count_write(text->picture);
	mutex_unlock(&text->picture->draw_lock);

	return ret;
}

/* Returns 0 if this would stand still, and -EMSGSIZE if it would scroll. Shows nothing. */
int tm16xx_text_fits(struct tm16xx_text *text, const char *buf, size_t len)
{
	struct tm16xx_message *msg = tm16xx_message_new(buf, len, NULL);
	int ret;

	if (!msg)
		return -ENOMEM;

	tm16xx_message_lay_out(msg, text->face, READ_ONCE(text->picture->rotation), TM16XX_LEFT);
	ret = msg->round ? -EMSGSIZE : 0;
	tm16xx_message_put(msg);

	return ret;
}

/* How long until the text has come round once from its start; 0 if it does not move */
u64 tm16xx_text_round_ms(struct tm16xx_text *text)
{
	u64 steps, ms = 0;

	mutex_lock(&text->picture->draw_lock);
	if (tm16xx_text_moves(text)) {
		/* If its start has passed, so must the rest of this round. */
		unsigned int rounds = text->now.step < text->face->cell_steps ? 1 : 2;

		steps = rounds * text->now.message->round - text->now.step;
		ms = div_u64(steps * text->settings[TM16XX_STEP_MS], text->face->cell_steps) +
		     (rounds - !!text->now.step) * text->settings[TM16XX_PAUSE_MS];
	}
	mutex_unlock(&text->picture->draw_lock);

	return ms;
}

/* Reads what was last written when a reader was at the start. */
ssize_t tm16xx_text_read(struct tm16xx_text *text, loff_t at, char *buf, size_t len)
{
	ssize_t ret;

	mutex_lock(&text->picture->draw_lock);
	if (!at || !text->being_read)
		tm16xx_message_hold(&text->being_read, text->now.message);
	ret = memory_read_from_buffer(buf, len, &at, text->being_read->text, text->being_read->len);
	mutex_unlock(&text->picture->draw_lock);

	return ret;
}

void tm16xx_text_set(struct tm16xx_text *text, enum tm16xx_setting setting, u32 value)
{
	mutex_lock(&text->picture->draw_lock);
	WRITE_ONCE(text->settings[setting], value);
	if (!text->scrolling) {
		if (text->picture->owner == &text->painter)
			tm16xx_text_redraw(&text->painter);
	} else if (setting == TM16XX_ROUNDS) {
		tm16xx_text_start(text, TM16XX_BY_WRITE);
	} else if (setting != TM16XX_ALIGN) {
		tm16xx_text_plan(text, tm16xx_text_next(text, ktime_get()));
	}
	mutex_unlock(&text->picture->draw_lock);
}

void tm16xx_text_watch(struct tm16xx_text *text, void (*stopped)(void *data), void *data)
{
	mutex_lock(&text->picture->draw_lock);
	text->stopped = stopped;
	text->stopped_data = data;
	mutex_unlock(&text->picture->draw_lock);
}

void tm16xx_text_get_map(struct tm16xx_text *text, void *map)
{
	mutex_lock(&text->picture->draw_lock);
	memcpy(map, text->face->map, text->face->map_size);
	mutex_unlock(&text->picture->draw_lock);
}

void tm16xx_text_set_map(struct tm16xx_text *text, const void *map)
{
	mutex_lock(&text->picture->draw_lock);
	memcpy(text->face->map, map, text->face->map_size);
	if (text->picture->owner == &text->painter)
		tm16xx_text_draw(text, TM16XX_BY_WRITE);
	mutex_unlock(&text->picture->draw_lock);
}

static void tm16xx_text_end(void *data)
{
	struct tm16xx_text *text = data;

	cancel_delayed_work_sync(&text->work);
	tm16xx_free_pieces(&text->pieces);
	tm16xx_message_put(text->before_pieces.message);
	tm16xx_message_put(text->being_read);
	tm16xx_message_put(text->now.message);
}

int devm_tm16xx_text_start(struct tm16xx_text *text)
{
	return devm_add_action(text->picture->wiring->dev, tm16xx_text_end, text) ?:
	       tm16xx_text_write(text, (struct tm16xx_write) { .bytes = "" });
}

static int tm16xx_read_settings(struct device *dev, u32 *settings)
{
	const char *align = "";
	int ret;

	if (device_property_present(dev, "titanmec,align")) {
		device_property_read_string(dev, "titanmec,align", &align);
		ret = match_string(tm16xx_align_names, ARRAY_SIZE(tm16xx_align_names), align);
		if (ret < 0)
			return tm16xx_refuse(dev, dev_fwnode(dev),
					     "titanmec,align must be left, right or center");
		settings[TM16XX_ALIGN] = ret;
	}

	settings[TM16XX_STEP_MS] = TM16XX_DEFAULT_STEP_MS;

	return tm16xx_read_u32(dev, "titanmec,scroll-step-ms", 0, INT_MAX,
			       &settings[TM16XX_STEP_MS]) ?:
	       tm16xx_read_u32(dev, "titanmec,scroll-pause-ms", 0, INT_MAX,
			       &settings[TM16XX_PAUSE_MS]) ?:
	       tm16xx_read_u32(dev, "titanmec,scroll-count", 0, INT_MAX, &settings[TM16XX_ROUNDS]);
}

struct tm16xx_text *tm16xx_read_text(struct tm16xx_picture *picture,
				     const struct tm16xx_face *face)
{
	struct device *dev = picture->wiring->dev;
	struct tm16xx_text *text;
	int ret;

	text = devm_kzalloc(dev, sizeof(*text), GFP_KERNEL);
	if (!text)
		return ERR_PTR(-ENOMEM);

	text->painter.redraw = tm16xx_text_redraw;
	text->painter.displaced = tm16xx_text_stop;
	text->picture = picture;
	text->face = face;
	text->pieces.two_lines = face->nr_rows == 2;
	INIT_DELAYED_WORK(&text->work, tm16xx_text_scroll);
	ret = tm16xx_read_settings(dev, text->settings);

	return ret ? ERR_PTR(ret) : text;
}
