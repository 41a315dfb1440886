/* SPDX-License-Identifier: GPL-2.0-only */
/* A board's overlay and the parameters that the user gave for it. */
#ifndef OVERLAY_H
#define OVERLAY_H

#include "tree.h"

/* Overlays that are not shipped are kept here, in case /boot loses them. */
#define OWN_OVERLAYS	"/etc/tm16xx"
#define MAX_BOARD_NAME	32

struct board {
	const char *overlay;	/* its name in boot files */
	const struct chip *chip;
	void *fdt;
	bool shipped;
};

enum param_kind { PARAM_PIN, PARAM_BUS, PARAM_TEXT, PARAM_NUMBER };

struct param {
	const char *name;
	enum param_kind kind;
	const char *text;	/* for a pin its controller's label, or NULL for a bare number */
	uint32_t cells[2];	/* the number, or a pin's place in its controller */
	unsigned int count;
};

/* boards.c */
const char *overlay_name(const char *board);
char *find_overlay(const char *root, const char *overlay);
struct board load_board(const char *root, const char *name);
int panel_node(const void *overlay);
void list_boards(const char *root);

/* params.c. The array ends with a NULL name. */
struct param *parse_params(const struct board *board, char **args, bool for_firmware);
char **firmware_params(const struct param *params);

/* overlay.c */
void *resolve_overlay(const struct board *board, const struct param *params, const void *tree);

#endif
