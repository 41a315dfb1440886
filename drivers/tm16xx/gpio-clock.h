/* SPDX-License-Identifier: GPL-2.0-only */
/* The clock of a panel on GPIO pins. */
#ifndef _TM16XX_GPIO_CLOCK_H
#define _TM16XX_GPIO_CLOCK_H

#include <linux/types.h>

#include "gpio-wire.h"

/* Slower than this, a key poll would take longer than a key press. */
#define TM16XX_MIN_HZ	1000

/**
 * struct tm16xx_clock - what the clock depends on, apart from the lines
 * @given_hz: 0 if the driver is to choose. May change at any time; the rest
 *	changes only in the chip driver's callbacks, which never run together.
 * @default_hz: the fastest that it chooses
 * @ceiling_hz: the same, lowered by failures
 * @silent: there was no ACK even at the lowest ceiling
 * @trusted_hz: the ceiling before the first of @misread failed
 * @misread: a bit for each chip whose last key reading was bad
 * @helped: a bit for each chip that answered at a lower ceiling, and now gets the old one
 * @unreadable: a bit for each chip whose keys stayed bad down to the lowest ceiling
 */
struct tm16xx_clock {
	u32 given_hz;
	u32 default_hz;
	u32 ceiling_hz;
	bool silent;
	u32 trusted_hz;
	unsigned long misread;
	unsigned long helped;
	unsigned long unreadable;
};

u32 tm16xx_clock_hz(const struct tm16xx_clock *clock, const struct tm16xx_wire *wire);
u32 tm16xx_clock_safe_half_ns(const struct tm16xx_clock *clock, const struct tm16xx_wire *wire);
void tm16xx_clock_apply(const struct tm16xx_clock *clock, struct tm16xx_wire *wire, bool reading);

void tm16xx_clock_ack_came(struct tm16xx_clock *clock);
bool tm16xx_clock_ack_missed(struct tm16xx_clock *clock, const struct tm16xx_wire *wire);
void tm16xx_clock_keys_came(struct tm16xx_clock *clock, unsigned int chip);
bool tm16xx_clock_keys_misread(struct tm16xx_clock *clock, const struct tm16xx_wire *wire,
			       unsigned int chip);

#endif
