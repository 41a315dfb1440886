/* SPDX-License-Identifier: GPL-2.0-only */
/* Examining a panel's lines. The results are in its pins. All of this needs the lock of CLK. */
#ifndef _TM16XX_GPIO_RISE_H
#define _TM16XX_GPIO_RISE_H

#include <linux/types.h>

#include "gpio-wire.h"

void tm16xx_measure_clk(struct tm16xx_wire *wire);
void tm16xx_measure_dio(struct tm16xx_wire *wire);
bool tm16xx_dio_has_changed(struct tm16xx_wire *wire);

#endif
