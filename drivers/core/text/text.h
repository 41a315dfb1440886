/* SPDX-License-Identifier: GPL-2.0-only */
/* Text on a panel, over time. */
#ifndef _TM16XX_TEXT_H
#define _TM16XX_TEXT_H

#include <linux/ktime.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#include "../picture/picture.h"
#include "face.h"
#include "pieces.h"

struct tm16xx_message;

enum tm16xx_setting {
	TM16XX_ALIGN,		/* an enum tm16xx_align */
	TM16XX_STEP_MS,		/* for a whole cell; 0 halts */
	TM16XX_PAUSE_MS,	/* at the start of each round */
	TM16XX_ROUNDS,		/* 0: for ever */
	TM16XX_SETTINGS
};

/* A message, and how far it has scrolled */
struct tm16xx_progress {
	struct tm16xx_message *message;
	unsigned int step;
	int rounds;				/* that have ended */
	ktime_t due;				/* the next step */
};

/* All that changes is protected by the picture's draw_lock. */
struct tm16xx_text {
	struct tm16xx_painter painter;
	struct tm16xx_picture *picture;
	const struct tm16xx_face *face;
	u32 settings[TM16XX_SETTINGS];

	struct tm16xx_progress now;
	bool scrolling;
	struct tm16xx_message *being_read;	/* kept whole for a reader that takes its time */

	/* A line that is joined follows the message that was there before its pieces. */
	struct tm16xx_pieces pieces;
	struct tm16xx_progress before_pieces;
	bool scrolled_before_pieces;

	struct delayed_work work;
	void (*stopped)(void *data);		/* optional: scrolling has ended */
	void *stopped_data;
};

extern const char * const tm16xx_align_names[TM16XX_CENTER + 1];

struct tm16xx_text *tm16xx_read_text(struct tm16xx_picture *picture,
				     const struct tm16xx_face *face);
int devm_tm16xx_text_start(struct tm16xx_text *text);
int tm16xx_text_write(struct tm16xx_text *text, struct tm16xx_write write);
int tm16xx_text_offer(struct tm16xx_text *text, u32 writes, const char *buf, size_t len);
int tm16xx_text_fits(struct tm16xx_text *text, const char *buf, size_t len);
u64 tm16xx_text_round_ms(struct tm16xx_text *text);
ssize_t tm16xx_text_read(struct tm16xx_text *text, loff_t at, char *buf, size_t len);
void tm16xx_text_set(struct tm16xx_text *text, enum tm16xx_setting setting, u32 value);
void tm16xx_text_watch(struct tm16xx_text *text, void (*stopped)(void *data), void *data);
void tm16xx_text_get_map(struct tm16xx_text *text, void *map);
void tm16xx_text_set_map(struct tm16xx_text *text, const void *map);

#endif
