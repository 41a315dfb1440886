/* SPDX-License-Identifier: GPL-2.0-only */
/* What attaching a panel needs of gpiolib and i2c-gpio, on each kernel. */
#ifndef _TM16XX_GPIOCHIP_H
#define _TM16XX_GPIOCHIP_H

#include <linux/gpio/driver.h>
#include <linux/platform_data/i2c-gpio.h>
#include <linux/version.h>

/* For the data of a function that gpiolib calls for each chip */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 9, 0)
#define TM16XX_GPIOCHIP_CONST
#else
#define TM16XX_GPIOCHIP_CONST	const
#endif

/* In the order in which a lookup table searches them. @visit must not sleep, and returns 0. */
static inline void tm16xx_for_each_gpiochip(int (*visit)(struct gpio_chip *chip,
							 TM16XX_GPIOCHIP_CONST void *data),
					    void *data)
{
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 7, 0)
	gpiochip_find(data, visit);
#else
	gpio_device_find(data, visit);
#endif
}

static inline void tm16xx_set_sda_output_only(struct i2c_gpio_platform_data *data, bool only)
{
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 3, 0)
	data->sda_is_output_only = only;
#endif
}

#endif
