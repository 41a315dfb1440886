// SPDX-License-Identifier: GPL-2.0-only
/* The chips that the drivers support. A clone is known by its fallback compatible. */
#include <string.h>

#include "tree.h"

static const struct chip chips[] = {
	{ "titanmec,tm1616", "led-key", NULL, 8, 1000000, 0 },
	{ "titanmec,tm1618", "led-key", NULL, 8, 1000000, 3 },
	{ "titanmec,tm1620", "led-key", NULL, 8, 1000000, 0 },
	{ "titanmec,tm1628", "led-key", NULL, 8, 1000000, 4 },
	{ "titanmec,tm1630", "led-key", NULL, 8, 1000000, 3 },
	{ "titanmec,tm1638", "led-key", NULL, 8, 1000000, 3 },
	{ "titanmec,tm1667", "led-key", NULL, 8, 1000000, 4 },
	{ "titanmec,tm1668", "led-key", NULL, 8, 1000000, 4 },
	{ "fdhisi,fd620", "led-key", NULL, 8, 1000000, 3 },
	{ "titanmec,tm1637", "tm1637-clock", NULL, 8, 500000, 3 },
	{ "titanmec,tm1640", "tm1640-8x8", NULL, 8, 1000000, 0 },
	{ "titanmec,tm1650", "tm1650-4digit", "tm1650", 8, 100000, 2 },
	{ "fdhisi,fd655", "tm1650-4digit", "tm1650", 3, 100000, 2 },
	{ "fdhisi,fd6551", "tm1650-4digit", "tm1650", 8, 100000, 0 },
	{ "titanmec,tm1680", "tm1680-32x8", "tm1680", 16, 400000, 0 },
};

static const char *name_of(const struct chip *chip)
{
	return strchr(chip->compatible, ',') + 1;
}

const struct chip *chip_named(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(chips); i++)
		if (!strcmp(name, name_of(&chips[i])))
			return &chips[i];
	return NULL;
}

const struct chip *chip_of_node(const void *fdt, int node)
{
	for (size_t i = 0; i < ARRAY_SIZE(chips); i++)
		if (!fdt_node_check_compatible(fdt, node, chips[i].compatible))
			return &chips[i];
	return NULL;
}

void print_chip_names(void)
{
	for (size_t i = 0; i < ARRAY_SIZE(chips); i++)
		printf("%s%s", i % 10 ? " " : "\n  ", name_of(&chips[i]));
	putchar('\n');
}
