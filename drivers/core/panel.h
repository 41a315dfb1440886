/* SPDX-License-Identifier: GPL-2.0-only */
/* What the core's files share. Chip drivers include tm16xx.h instead. */
#ifndef _TM16XX_PANEL_H
#define _TM16XX_PANEL_H

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/ktime.h>
#include <linux/leds.h>
#include <linux/limits.h>
#include <linux/mutex.h>
#include <linux/spinlock.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#include "tm16xx.h"

struct fwnode_handle;
struct input_dev;
struct linedisp_map;
struct regulator;
struct tm16xx_panel;

/* A lamp is a u16: its grid and its segment. */
#define TM16XX_LAMP(grid, segment)	((grid) * 32 + (segment))
#define TM16XX_NO_LAMP			U16_MAX

static inline unsigned int tm16xx_lamp_grid(u16 lamp)
{
	return lamp / 32;
}

static inline u32 tm16xx_lamp_bit(u16 lamp)
{
	return BIT(lamp % 32);
}

static inline void tm16xx_light(u32 *lamps, u16 lamp)
{
	if (lamp != TM16XX_NO_LAMP)
		lamps[tm16xx_lamp_grid(lamp)] |= tm16xx_lamp_bit(lamp);
}

/* A cell of text holds an ASCII character or this one, and marks to its right. */
#define TM16XX_DEGREE	0xb0
#define TM16XX_DOT	BIT(0)
#define TM16XX_COLON	BIT(1)

/**
 * struct tm16xx_face - a row of character cells: digits, or blocks of a matrix
 * @nr_cells: how many
 * @nr_segments: 7 or 14 for digits, which draw from a segment map; otherwise 0
 * @marks: optional; the marks that cell @pos has lamps for
 * @draw: sets the bits of one cell in @lamps; must not sleep
 *
 * Cells count from the reader's left, whichever way the panel is turned.
 */
struct tm16xx_face {
	unsigned int nr_cells;
	unsigned int nr_segments;
	unsigned int (*marks)(const struct tm16xx_face *face, bool rotated, unsigned int pos);
	void (*draw)(const struct tm16xx_face *face, bool rotated, unsigned int pos,
		     struct linedisp_map *map, u8 ch, u8 marks, u32 *lamps);
};

/**
 * struct tm16xx_message - a text, and the cells that it takes on one face
 * @nr_cells: how many
 * @chars: each cell's character, and then a newline
 * @marks: each cell's marks
 * @len: length of @text
 * @text: as it was written
 */
struct tm16xx_message {
	unsigned int nr_cells;
	u8 *chars;
	u8 *marks;
	size_t len;
	char text[];
};

enum tm16xx_owner { TM16XX_TEXT, TM16XX_FRAME, TM16XX_FRAMEBUFFER };

/* Writers change the wanted state and queue @flush, which alone sends it. */
struct tm16xx_panel {
	/* Constant after probe */
	struct tm16xx_controller *ctrl;
	struct device *dev;
	struct regulator *vdd;
	const struct tm16xx_face *face;
	struct tm16xx_text *text;
	struct tm16xx_matrix *matrix;
	struct tm16xx_icon *icons;
	unsigned int nr_icons;
	unsigned int nr_modes;
	unsigned int nr_grids;
	unsigned long segments;		/* that exist in any mode */
	unsigned long usable_modes;	/* a bit for each mode that holds the wiring */
	bool wired;			/* some lamp is described */
	bool has_keys;
	u16 colon_icon;
	struct led_classdev led;
	const struct attribute_group *files[4];

	bool powered;			/* @vdd is on; under the device lock */
	atomic_t new_frame;		/* the next flush has a framebuffer's frame */

	/* Serialises those who replace the picture. Protects the fields below. */
	struct mutex draw_lock;
	enum tm16xx_owner owner;
	bool rotated;

	/* Protects the wanted state below, which changes in any context. */
	spinlock_t lock;
	const struct tm16xx_mode *mode;
	unsigned int brightness;
	unsigned int blink_ms;
	bool blanked;
	u32 picture[TM16XX_MAX_GRIDS];
	u32 lit_icons[TM16XX_MAX_GRIDS];

	/* Held across calls to the driver. Protects the fields below. */
	struct mutex bus_lock;
	bool running;			/* false: keep off the bus */
	bool stale;			/* the chips may hold anything */
	unsigned int refresh_ms;
	unsigned int retry_ms;		/* 0 while the bus works */
	struct work_struct flush;
	struct delayed_work resend;
};

/* Both the LED device and the linedisp device are children of the bound one. */
static inline struct tm16xx_panel *tm16xx_file_panel(struct device *dev)
{
	return dev_get_drvdata(dev->parent);
}

/* flush.c */
void tm16xx_flush_init(struct tm16xx_panel *panel);
int tm16xx_start(struct tm16xx_panel *panel);
void tm16xx_stop(struct tm16xx_panel *panel, bool blank);
void tm16xx_changed(struct tm16xx_panel *panel);
void tm16xx_set_picture(struct tm16xx_panel *panel, const u32 *lamps);
void tm16xx_get_state(struct tm16xx_panel *panel, struct tm16xx_state *state);
void tm16xx_set_refresh(struct tm16xx_panel *panel, unsigned int ms);
void tm16xx_rest(ktime_t busy);

/* wiring.c */
#define tm16xx_refuse(dev, node, fmt, ...) \
	dev_err_probe(dev, -EINVAL, "%pfw: " fmt "\n", node, ##__VA_ARGS__)

int tm16xx_node_u32(struct device *dev, struct fwnode_handle *node, const char *name,
		    u32 min, u32 max, u32 *value);
int tm16xx_wire_lamp(struct tm16xx_panel *panel, struct fwnode_handle *node, const char *name,
		     u32 grid, u32 segment, u32 *taken);
int tm16xx_wire_lamps(struct tm16xx_panel *panel, struct fwnode_handle *node, const char *name,
		      u16 *lamps, unsigned int count, u32 *taken);
unsigned int tm16xx_count_children(struct fwnode_handle *node);
int tm16xx_read_wiring(struct tm16xx_panel *panel);

/* digits.c */
int tm16xx_read_digits(struct tm16xx_panel *panel, struct fwnode_handle *node);

/* matrix.c */
int tm16xx_read_matrix(struct tm16xx_panel *panel, struct fwnode_handle *node);
void tm16xx_matrix_show(struct tm16xx_panel *panel);

/* fb.c */
#if IS_ENABLED(CONFIG_FB_DEFERRED_IO)
int tm16xx_fb_register(struct tm16xx_panel *panel);
#else
static inline int tm16xx_fb_register(struct tm16xx_panel *panel)
{
	return 0;
}
#endif

/* layout.c */
struct tm16xx_message *tm16xx_lay_out(const struct tm16xx_face *face, bool rotated,
				      const char *text, size_t len);

/* text.c */
int tm16xx_text_register(struct tm16xx_panel *panel);
extern const struct attribute_group tm16xx_text_files;
int tm16xx_text_redraw(struct tm16xx_panel *panel);
void tm16xx_take_picture(struct tm16xx_panel *panel, enum tm16xx_owner owner);

/* leds.c */
int tm16xx_read_led(struct tm16xx_panel *panel);
int tm16xx_read_icons(struct tm16xx_panel *panel, struct fwnode_handle *node);
int tm16xx_leds_register(struct tm16xx_panel *panel);

/* sysfs.c */
#define TM16XX_MODES_LEN	(TM16XX_MAX_MODES * sizeof("[16x24]"))

void tm16xx_print_modes(struct tm16xx_panel *panel, const struct tm16xx_mode *marked, char *buf);
extern const struct attribute_group tm16xx_panel_files;

/* keypad.c */
#if IS_ENABLED(CONFIG_INPUT)
struct input_dev *tm16xx_read_keypad(struct tm16xx_panel *panel);
int tm16xx_keypad_register(struct tm16xx_panel *panel, struct input_dev *input);
#else
static inline struct input_dev *tm16xx_read_keypad(struct tm16xx_panel *panel)
{
	return NULL;
}

static inline int tm16xx_keypad_register(struct tm16xx_panel *panel, struct input_dev *input)
{
	return 0;
}
#endif

#endif
