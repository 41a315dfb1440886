// SPDX-License-Identifier: GPL-2.0-only
/*
 * tm16xx-view NODE CHIP [COMMAND...]
 *
 * NODE is the panel's directory in the devicetree and CHIP the simulated chip's in
 * debugfs. Prints the board once, or keeps it up to date while COMMAND runs.
 */
#include <err.h>

#include "viewer.h"

int main(int argc, char **argv)
{
	static struct board board;
	struct picture picture;

	if (argc < 3)
		errx(2, "usage: tm16xx-view NODE CHIP [COMMAND...]");

	board.chip_dir = argv[2];
	board_read(&board, argv[1]);
	if (argc > 3)
		return run_terminal(&board, argv + 3);

	chip_look(&board, &picture);
	draw(stdout, &board, &picture, false);
	return 0;
}
