/* SPDX-License-Identifier: GPL-2.0-only */
/* The waveforms on one panel's pins. All of this needs the lock of its CLK. */
#ifndef _TM16XX_GPIO_WIRE_H
#define _TM16XX_GPIO_WIRE_H

#include <linux/types.h>

#include "chips.h"
#include "gpio-pins.h"

#define TM16XX_MAX_HALF_NS	500000
#define TM16XX_SPIN_NS		10000

/**
 * struct tm16xx_wire - a panel's pins, and the frame that is on them
 * @bus: the kind of wires
 * @short_ack: an ACK counts also if it ends at the rising edge
 * @clk: its CLK
 * @dio: its DIO
 * @stb: a strobe for each chip, on the 3-wire bus
 * @nr_strobes: how many
 * @half_ns: half a clock period
 * @read_half_ns: the same, while a 3-wire chip sends its keys
 * @hold_ns: how long DIO stays as it is after CLK goes low, on two wires
 * @checks_ones: a released DIO is read back, and waited for
 * @late: it was not high in time; the rest of the frame is slower
 * @error: the frame's first from gpiolib; no pin moves after it
 */
struct tm16xx_wire {
	enum tm16xx_bus bus;
	bool short_ack;
	struct tm16xx_pin *clk, *dio;
	struct gpio_desc *stb[TM16XX_MAX_CHIPS];
	unsigned int nr_strobes;
	unsigned int half_ns;
	unsigned int read_half_ns;
	unsigned int hold_ns;
	bool checks_ones;
	bool late;
	int error;
};

u32 tm16xx_wire_spin_ns(const struct tm16xx_wire *wire);
void tm16xx_wire_wait(struct tm16xx_wire *wire, unsigned int ns);
void tm16xx_wire_drive(struct tm16xx_wire *wire, struct tm16xx_pin *pin, int level);
bool tm16xx_wire_read(struct tm16xx_wire *wire, const struct tm16xx_pin *pin);
void tm16xx_wire_recover(struct tm16xx_wire *wire);
int tm16xx_wire_frame(struct tm16xx_wire *wire, unsigned int chip, const u8 *tx,
		      unsigned int tx_len, u8 *rx, unsigned int rx_len);

#endif
