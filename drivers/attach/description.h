/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's description, as Documentation/ABI/testing/configfs-tm16xx defines it. */
#ifndef _TM16XX_DESCRIPTION_H
#define _TM16XX_DESCRIPTION_H

#include <linux/gpio/machine.h>
#include <linux/property.h>
#include <linux/types.h>

#define TM16XX_MAX_DESCRIPTION	65536
#define TM16XX_MAX_NODES	256
#define TM16XX_MAX_PINS		10
#define TM16XX_ERROR_LEN	160

/**
 * struct tm16xx_description - a description, parsed
 * @driver: the name of the device to make
 * @on_i2c: that is an I2C client
 * @address: its address
 * @adapter: its adapter's number, or -1 for an i2c-gpio bus of its own
 * @delay_us: half a clock period of that bus
 * @sda_output_only: that bus does not read SDA
 * @pins: for the device, or for that bus
 * @parents: the name of the parent of each pin's GPIO chip, or NULL if it is not given
 * @nr_pins: how many
 * @nodes: the panel's node first, each parent before its children, and then NULL
 * @nr_nodes: how many
 * @text: what the strings point into
 */
struct tm16xx_description {
	const char *driver;
	bool on_i2c;
	u16 address;
	int adapter;
	u16 delay_us;
	bool sda_output_only;
	struct gpiod_lookup pins[TM16XX_MAX_PINS];
	const char *parents[TM16XX_MAX_PINS];
	unsigned int nr_pins;
	const struct software_node *nodes[TM16XX_MAX_NODES + 1];
	unsigned int nr_nodes;
	char *text;
};

/* A failure leaves its reason in @error, of TM16XX_ERROR_LEN bytes. */
struct tm16xx_description *tm16xx_parse(const char *name, const char *text, size_t len,
					char *error);
void tm16xx_description_free(struct tm16xx_description *desc);

/* nodes.c. The others return NULL, or what is wrong. */
extern const char * const tm16xx_no_memory;
const char *tm16xx_add_root(struct tm16xx_description *desc, const char *name);
const char *tm16xx_add_property(struct tm16xx_description *desc, char *path, char *value);
void tm16xx_free_nodes(struct tm16xx_description *desc);

#endif
