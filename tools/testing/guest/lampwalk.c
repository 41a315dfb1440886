// SPDX-License-Identifier: GPL-2.0-only
/*
 * lampwalk LABEL SEGMENTS RAM-BITS SETTLE_US: lights each lamp alone, through "frame",
 * and looks at LABEL-chip. The nth bit of the one hex mask must light the nth of the
 * other. Prints the number of lamps.
 */
#include "chip.h"

int main(int argc, char **argv)
{
	unsigned int grids, count = 0;
	uint32_t lamps[GRIDS];
	char chip[64];

	if (argc != 5)
		errx(2, "usage: lampwalk LABEL SEGMENTS RAM-BITS SETTLE_US");
	snprintf(chip, sizeof(chip), "%s-chip", argv[1]);
	grids = sim_lamps(chip, lamps);

	for (unsigned int grid = 0; grid < grids; grid++) {
		uint32_t segments = strtoul(argv[2], NULL, 16), bits = strtoul(argv[3], NULL, 16);

		for (; segments; segments &= segments - 1, bits &= bits - 1, count++) {
			char frame[2 * GRIDS + 16], *at = frame;

			for (unsigned int i = 0; i < grid; i++)
				at += sprintf(at, "0 ");
			sprintf(at, "%x", segments & -segments);
			put(path_of(LEDS, argv[1], "frame"), frame);
			usleep(atoi(argv[4]));

			sim_lamps(chip, lamps);
			for (unsigned int i = 0; i < grids; i++)
				if (lamps[i] != (i == grid ? bits & -bits : 0))
					errx(1, "'%s' lights %x in grid %u", frame, lamps[i], i);
		}
	}
	printf("%u\n", count);
	return 0;
}
