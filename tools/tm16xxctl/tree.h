/* SPDX-License-Identifier: GPL-2.0-only */
/* Devicetrees, as libfdt blobs with room to grow, and the chips that their nodes name. */
#ifndef TREE_H
#define TREE_H

#include <libfdt.h>

#include "tm16xxctl.h"

#define RUNNING_TREE	"/sys/firmware/devicetree/base"
#define MAX_TREE	(4 << 20)

/**
 * struct chip - what the tool must know before a driver can tell it
 * @compatible: as in the devicetree
 * @board: a shipped board on the same kind of bus
 * @i2c_module: the driver, if it is an I2C chip
 * @levels: of brightness
 * @max_hz: the fastest bus clock
 * @key_shift: a scan code is row << @key_shift | column; 0 without keys
 */
struct chip {
	const char *compatible;
	const char *board;
	const char *i2c_module;
	unsigned int levels;
	unsigned int max_hz;
	unsigned int key_shift;
};

/* chips.c */
const struct chip *chip_named(const char *name);
const struct chip *chip_of_node(const void *fdt, int node);
void print_chip_names(void);

/* tree.c */
int must(int ret);
void *tree_from_bytes(struct bytes bytes, const char *name);
void *tree_from_file(const char *path);
void *tree_from_dir(const char *dir);
struct bytes tree_bytes(const void *fdt);
char *tree_path(const void *fdt, int node);
const char *tree_string(const void *fdt, int node, const char *name);
bool tree_cell(const void *fdt, int node, const char *name, int index, uint32_t *value);
int tree_labelled(const void *fdt, const char *label);
const char *tree_label_of(const void *fdt, int node);

/* One entry of a *-gpios property */
struct pin {
	int controller;
	uint32_t count;		/* of the cells, the last of which has the flags */
	uint32_t cells[4];
};

bool tree_pin(const void *fdt, int node, const char *property, int index, struct pin *pin);

extern const char * const pin_properties[3];

#endif
