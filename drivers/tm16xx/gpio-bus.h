/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's frames on GPIO pins, at a clock that suits its wires. */
#ifndef _TM16XX_GPIO_BUS_H
#define _TM16XX_GPIO_BUS_H

#include "chips.h"
#include "gpio-clock.h"
#include "gpio-wire.h"

struct tm16xx_gpio {
	struct tm16xx_link link;
	struct tm16xx_clock clock;
	struct tm16xx_wire wire;
};

int devm_tm16xx_gpio_start(struct tm16xx_gpio *bus);

#endif
