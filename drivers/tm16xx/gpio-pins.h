/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's pins. Several panels may have CLK and DIO in common. */
#ifndef _TM16XX_GPIO_PINS_H
#define _TM16XX_GPIO_PINS_H

#include <linux/limits.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/types.h>

struct device;
struct gpio_desc;
struct tm16xx_wire;

#define TM16XX_RELEASED		(-1)
#define TM16XX_NEVER_RISES	U32_MAX

struct tm16xx_pin {
	struct gpio_desc *gpio;
	bool readable;			/* it can be released and timed */

	/* Private to gpio-pins.c */
	struct list_head node;
	struct fwnode_reference_args place;
	const struct tm16xx_pin *partner;
	unsigned int users;

	/* On CLK: held for a frame, of whichever panel. Protects these, also on its DIOs. */
	struct mutex lock;
	struct tm16xx_wire *unfinished;	/* on CLK: whose frame an error has cut short */
	int level;			/* 0, 1 or TM16XX_RELEASED */

	/* As last measured. These may be read without the lock. */
	u32 waited_ns;			/* for it to rise, or TM16XX_NEVER_RISES */
	u32 rise_ns;			/* with the GPIO calls' time; 0 if it never did */
	u32 cpu_ns;			/* the part of that for which the CPU is to blame */
	bool reads_back;		/* as an output, it is known to read its line */
	bool shorted;
};

struct tm16xx_pin *devm_tm16xx_get_clk(struct device *dev);
struct tm16xx_pin *devm_tm16xx_get_dio(struct device *dev, const struct tm16xx_pin *clk,
				       bool has_strobe);
int devm_tm16xx_get_strobes(struct device *dev, struct gpio_desc **strobes, unsigned int most);

#endif
