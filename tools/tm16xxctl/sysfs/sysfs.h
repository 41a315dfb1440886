/* SPDX-License-Identifier: GPL-2.0-only */
/* A running panel's files. @dir is its directory among the LEDs. */
#ifndef SYSFS_H
#define SYSFS_H

#include <stdint.h>
#include <sys/types.h>

#include "base/base.h"

/* panels.c */
char **panel_dirs(void);
const char *panel_dir_of(const char *device);
char **icon_dirs(const char *dir);
const struct error *put_value(const char *dir, const char *file, const char *line);
int offer_text(const char *dir, unsigned int writes, const char *line);
bool text_fits(const char *dir, const char *text);
char *framebuffer_of(const char *dir);
char *keypad_of(const char *dir);

/* frame.c */
#define MAX_GRIDS 64

struct frame {
	unsigned int nr_grids;
	uint32_t words[MAX_GRIDS];
};

const struct error *show_frame(const char *dir, unsigned int nr_grids, const uint32_t *words);
const struct error *light_all(const char *dir, struct frame *all);

/* claims.c */
enum claim {
	FOR_SETTINGS,	/* "run" looks after the panel */
	FOR_CLOCK,	/* "clock" does, and the pages wait */
	FOR_NOTICE,	/* "show --for": pages and clock wait */
	FOR_ALL,	/* "test" and "identify": icons and brightness wait too */
	FOR_NIGHT,	/* "run" has dimmed it, so its brightness is not the user's */
	FOR_PAGE,	/* nor is its picture, which is from "run" or "clock" */
};

int open_claims(const char *dir);
void set_claim(int claims, enum claim claim, bool held);
bool is_claimed(int claims, enum claim claim, pid_t pid);

/* round.c */
char *rounded_to_fit(const char *dir, const char *text);

/* triggers.c */
char *trigger_of(const char *led);
int put_led_value(const char *led, const char *file, const char *line);

/* snapshot.c */
struct snapshot;

const struct snapshot *set_aside(const char *dir);
void bring_back(const struct snapshot *snapshot, const char *dir, const char *except);

#endif
