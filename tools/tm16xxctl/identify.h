/* SPDX-License-Identifier: GPL-2.0-only */
/* What "identify" finds out, and the parts of it that do so. */
#ifndef IDENTIFY_H
#define IDENTIFY_H

#include "panel.h"
#include "tree.h"

#define MAX_GRIDS	64
#define MAX_DIGITS	64
#define MAX_ICONS	64
#define MAX_KEYS	192

/* The parts of a digit, as the user types them */
#define DIGIT_PARTS	"abcdefg.:"
#define PART_DOT	7
#define PART_COLON	8
#define NR_PARTS	9

struct lamp {
	bool found;
	unsigned int grid, segment;
};

struct wiring {
	unsigned int nr_digits, nr_icons, nr_keys;
	struct lamp digits[MAX_DIGITS][NR_PARTS];
	struct lamp icons[MAX_ICONS];
	const char *icon_names[MAX_ICONS];
	uint32_t keys[MAX_KEYS];	/* as in linux,keymap */
	unsigned int width, height;
	bool swap_xy, mirror_x, mirror_y;
};

/* identify.c */
char *read_answer(void);
char *ask(const char *question);

/* identify-lamps.c */
void identify_lamps(const char *panel, struct wiring *wiring);

/* identify-keys.c */
void identify_keys(const char *keypad, unsigned int row_shift, struct wiring *wiring);

/* identify-dts.c */
struct bytes wiring_as_overlay(const void *tree, int node, const struct wiring *wiring);

#endif
