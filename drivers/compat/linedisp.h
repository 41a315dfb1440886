/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * auxdisplay's linedisp, from the kernel or from our stand-in.
 *
 * The kernel does not install its header, so the types are declared here. Their
 * names and layout are its ABI; linedisp.mk lists the kernels known to match.
 */
#ifndef _TM16XX_LINEDISP_H
#define _TM16XX_LINEDISP_H

#include <linux/device.h>
#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>
#include <linux/timer.h>
#include <linux/types.h>

struct linedisp;

enum linedisp_map_type { LINEDISP_MAP_SEG7, LINEDISP_MAP_SEG14 };

struct linedisp_map {
	enum linedisp_map_type type;
	union {
		struct seg7_conversion_map seg7;
		struct seg14_conversion_map seg14;
	} map;
	unsigned int size;
};

struct linedisp_ops {
	int (*get_map_type)(struct linedisp *line);
	/* From the scroll timer at each step, and perhaps from within the calls below */
	void (*update)(struct linedisp *line);
};

struct linedisp {
	struct device dev;
	struct timer_list timer;
	const struct linedisp_ops *ops;
	struct linedisp_map *map;
	char *buf, *message;
	unsigned int num_chars, message_len, scroll_pos, scroll_rate, id;
};

int linedisp_register(struct linedisp *line, struct device *parent, unsigned int num_chars,
		      const struct linedisp_ops *ops);
void linedisp_unregister(struct linedisp *line);

/*
 * What a write to linedisp's "message" and "scroll_step_ms" does; @text ends in
 * a newline. Both wait for a running update(). The caller serialises them.
 */
int tm16xx_linedisp_set_message(struct linedisp *line, const char *text, size_t len);
void tm16xx_linedisp_set_step(struct linedisp *line, unsigned int ms);

/* Removes linedisp's own files, which take no lock, and waits for their users. */
void tm16xx_linedisp_remove_files(struct linedisp *line);

#endif
