/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TM16XX_SIM_COMPAT_H
#define TM16XX_SIM_COMPAT_H

#include <linux/compiler.h>
#include <linux/gpio/driver.h>
#include <linux/spi/spi.h>
#include <linux/version.h>

/* The member of struct i2c_driver for a probe() without the id argument */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
#define SIM_I2C_PROBE probe_new
#else
#define SIM_I2C_PROBE probe
#endif

#ifdef SPI_CONTROLLER_GPIO_SS
#define SIM_SPI_GPIO_SS SPI_CONTROLLER_GPIO_SS
#else
#define SIM_SPI_GPIO_SS SPI_MASTER_GPIO_SS
#endif

/* gpio_chip.set returns an error code since Linux 6.17, and nothing before. */
#define SIM_GPIO_SET_IS_VOID __same_type(((struct gpio_chip *)NULL)->set(NULL, 0, 0), void)

#define sim_pick_gpio_set(returns_int, returns_void) \
	__builtin_choose_expr(SIM_GPIO_SET_IS_VOID, returns_void, returns_int)

#endif
