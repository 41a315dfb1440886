/* SPDX-License-Identifier: GPL-2.0-only */
/* The devices that a description makes. */
#ifndef _TM16XX_DEVICES_H
#define _TM16XX_DEVICES_H

#include <linux/types.h>

#include "description.h"
#include "lookup.h"

struct platform_device;
struct platform_driver;

struct tm16xx_devices {
	const struct tm16xx_description *desc;
	struct platform_device *bus;	/* i2c-gpio, if it has a bus of its own */
	struct platform_device *panel;	/* on I2C, the host of the client */
	struct tm16xx_lookup lookup;	/* the pins of one of those */
	int id;
	char name[32];			/* of the device that the panel's driver binds to */
};

int tm16xx_devices_add(struct tm16xx_devices *devices, const struct tm16xx_description *desc,
		       char *error);
void tm16xx_devices_remove(struct tm16xx_devices *devices);
bool tm16xx_devices_are_bound(struct tm16xx_devices *devices);

/* i2c-host.c */
#define TM16XX_I2C_HOST	"tm16xx-i2c-host"

struct tm16xx_host_data {
	const struct tm16xx_description *desc;
	int adapter;
};

extern struct platform_driver tm16xx_host_driver;

#endif
