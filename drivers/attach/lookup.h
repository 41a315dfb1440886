/* SPDX-License-Identifier: GPL-2.0-only */
/* The pins of a description, for the platform device that drives them. */
#ifndef _TM16XX_LOOKUP_H
#define _TM16XX_LOOKUP_H

#include <linux/notifier.h>

#include "description.h"

struct device;
struct platform_device;

/**
 * struct tm16xx_lookup - how a device finds its pins
 * @desc: which has the pins
 * @parents: the name of each pin's GPIO chip's parent, which tells chips of one label apart
 * @dev: the device that they are for
 * @table: from which it gets them. Its keys change under the lock of @dev
 * @notifier: is called before each probe of @dev
 */
struct tm16xx_lookup {
	const struct tm16xx_description *desc;
	const char *parents[TM16XX_MAX_PINS];
	struct device *dev;
	struct gpiod_lookup_table *table;
	struct notifier_block notifier;
};

int tm16xx_lookup_init(struct tm16xx_lookup *lookup, const struct tm16xx_description *desc,
		       char *error);
int tm16xx_lookup_add_device(struct tm16xx_lookup *lookup, struct platform_device *pdev);
void tm16xx_lookup_release(struct tm16xx_lookup *lookup);

#endif
