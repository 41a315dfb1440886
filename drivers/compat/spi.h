/* SPDX-License-Identifier: GPL-2.0-only */
/* Linux 6.1 has only the older name. */
#ifndef _TM16XX_SPI_H
#define _TM16XX_SPI_H

#include <linux/spi/spi.h>

#ifndef SPI_CONTROLLER_GPIO_SS
#define SPI_CONTROLLER_GPIO_SS	SPI_MASTER_GPIO_SS
#endif

#endif
