// SPDX-License-Identifier: GPL-2.0-only
/* The simulated chip, through its files in debugfs. */
#include <err.h>
#include <limits.h>
#include <string.h>

#include "viewer.h"

static FILE *chip_open(const struct board *board, const char *name, const char *mode)
{
	char path[PATH_MAX];
	FILE *file;

	snprintf(path, sizeof(path), "%s/%s", board->chip_dir, name);
	file = fopen(path, mode);
	if (!file)
		err(1, "%s", path);
	return file;
}

void chip_look(const struct board *board, struct picture *picture)
{
	unsigned int on, row, column;
	FILE *file;

	memset(picture, 0, sizeof(*picture));

	file = chip_open(board, "lamps", "r");
	for (int grid = 0; grid < MAX_GRIDS; grid++)
		if (fscanf(file, "%x", &picture->lamps[grid]) != 1)
			break;
	fclose(file);

	file = chip_open(board, "state", "r");
	if (fscanf(file, "on=%u level=%u", &on, &picture->level) != 2 || !on)
		picture->level = 0;
	fclose(file);

	file = chip_open(board, "keys", "r");
	while (fscanf(file, "%u,%u", &row, &column) == 2)
		for (unsigned int i = 0; i < board->nr_buttons; i++)
			if (board->buttons[i] >> 16 == (row << 8 | column))
				picture->held |= 1U << i;
	fclose(file);
}

/* A negative button releases the one that is held. */
void chip_hold(const struct board *board, int button)
{
	FILE *file = chip_open(board, "keys", "w");

	if (button >= 0)
		fprintf(file, "%u,%u", board->buttons[button] >> 24,
			board->buttons[button] >> 16 & 0xff);
	fputc('\n', file);
	if (fclose(file))
		err(1, "cannot press a key");
}
