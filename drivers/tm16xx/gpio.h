/* SPDX-License-Identifier: GPL-2.0-only */
/* What the GPIO driver's probe and its waveforms share. */
#ifndef _TM16XX_GPIO_H
#define _TM16XX_GPIO_H

#include <linux/types.h>

#include "chips.h"

struct gpio_desc;

#define TM16XX_DIO_RELEASED	(-1)

struct tm16xx_gpio {
	struct tm16xx_link link;
	struct gpio_desc *clk, *dio, *stb[TM16XX_MAX_CHIPS];
	u32 clock_hz;		/* may change at any time; read once a frame */

	/* Used within a transfer. The core runs one at a time. */
	unsigned int half_ns;	/* half a clock period */
	int dio_level;		/* 0, 1 or TM16XX_DIO_RELEASED */
	int error;		/* the frame's first; no pin moves after it */
};

int tm16xx_3wire_transfer(struct tm16xx_link *link, unsigned int chip, const u8 *tx,
			  unsigned int tx_len, u8 *rx, unsigned int rx_len);
int tm16xx_2wire_transfer(struct tm16xx_link *link, unsigned int chip, const u8 *tx,
			  unsigned int tx_len, u8 *rx, unsigned int rx_len);

#endif
