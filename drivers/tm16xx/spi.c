// SPDX-License-Identifier: GPL-2.0-only
/* The 3-wire TM16xx chips as SPI devices. */

#include <linux/bitrev.h>
#include <linux/container_of.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "chips.h"

struct tm1628_spi {
	struct tm16xx_link link;
	struct spi_device *spi;
	u32 hz;
	u8 *tx, *rx;	/* allocations of their own, for DMA */
};

/* The chips are LSB first. Many controllers cannot be, so none is asked to. */
static void tm1628_spi_reverse(u8 *to, const u8 *from, unsigned int len)
{
	while (len--)
		*to++ = bitrev8(*from++);
}

static int tm1628_spi_transfer(struct tm16xx_link *link, unsigned int chip, const u8 *tx,
			       unsigned int tx_len, u8 *rx, unsigned int rx_len)
{
	struct tm1628_spi *bus = container_of(link, struct tm1628_spi, link);
	struct spi_transfer transfers[] = {
		{
			.tx_buf = bus->tx,
			.len = tx_len,
			.speed_hz = bus->hz,
			.delay.value = rx_len ? TM16XX_T_WAIT_NS : TM16XX_T_STROBE_NS,
			.delay.unit = SPI_DELAY_UNIT_NSECS,
		}, {
			.rx_buf = bus->rx,
			.len = rx_len,
			.speed_hz = min_t(u32, bus->hz, TM16XX_MAX_READ_HZ),
			.delay.value = TM16XX_T_STROBE_NS,
			.delay.unit = SPI_DELAY_UNIT_NSECS,
		},
	};
	int ret;

	tm1628_spi_reverse(bus->tx, tx, tx_len);
	ret = spi_sync_transfer(bus->spi, transfers, rx_len ? 2 : 1);
	tm1628_spi_reverse(rx, bus->rx, rx_len);
	ndelay(TM16XX_T_STROBE_NS);

	return ret;
}

/*
 * spi-gpio raises its clock only after the first chip select, and the chip would take
 * that edge for a bit. A byte without the select does it first; where a controller
 * selects all the same, the byte is the harmless write command.
 */
static int tm1628_spi_raise_clock(struct tm1628_spi *bus)
{
	struct spi_transfer transfer = {
		.tx_buf = bus->tx,
		.len = 1,
		.speed_hz = bus->hz,
		.cs_off = true,
	};

	bus->tx[0] = bitrev8(TM16XX_CMD_WRITE);

	return spi_sync_transfer(bus->spi, &transfer, 1);
}

static int tm1628_spi_probe(struct spi_device *spi)
{
	const struct tm16xx_model *model = device_get_match_data(&spi->dev);
	struct device *dev = &spi->dev;
	struct tm1628_spi *bus;
	int ret;

	if (!model)
		return dev_err_probe(dev, -ENODEV, "%pfw: a clone needs its fallback compatible\n",
				     dev_fwnode(dev));

	bus = devm_kzalloc(dev, sizeof(*bus), GFP_KERNEL);
	if (!bus)
		return -ENOMEM;

	bus->tx = devm_kzalloc(dev, 1 + TM16XX_MAX_RAM, GFP_KERNEL);
	bus->rx = devm_kzalloc(dev, TM16XX_MAX_KEY_BYTES, GFP_KERNEL);
	if (!bus->tx || !bus->rx)
		return -ENOMEM;

	bus->link.ctrl.dev = dev;
	bus->link.ctrl.nr_chips = 1;
	bus->link.model = model;
	bus->link.transfer = tm1628_spi_transfer;
	bus->spi = spi;
	bus->hz = model->default_hz;

	ret = tm16xx_read_u32(dev, "spi-max-frequency", 1, model->max_hz, &bus->hz);
	if (ret)
		return ret;

	spi->mode = (spi->mode & ~SPI_LSB_FIRST) | SPI_MODE_3;
	spi->bits_per_word = 8;
	ret = spi_setup(spi) ?: tm1628_spi_raise_clock(bus);
	if (ret)
		return dev_err_probe(dev, ret, "cannot use the bus in mode 3\n");

	return devm_tm16xx_link_register(&bus->link);
}

static void tm1628_spi_shutdown(struct spi_device *spi)
{
	tm16xx_shutdown(&spi->dev);
}

static const struct of_device_id tm1628_spi_of_match[] = {
#include "3wire-ids.h"
	{ }
};

/*
 * An SPI device announces only the name in its first compatible, so the clones are here
 * too. The table above is no alias: it would load this module for panels on GPIO pins.
 */
static const struct spi_device_id tm1628_spi_ids[] = {
	{ .name = "aip1618" }, { .name = "aip1628" }, { .name = "fd620" }, { .name = "fd628" },
	{ .name = "pt6964" }, { .name = "tm1616" }, { .name = "tm1618" }, { .name = "tm1620" },
	{ .name = "tm1628" }, { .name = "tm1630" }, { .name = "tm1638" }, { .name = "tm1667" },
	{ .name = "tm1668" },
	{ }
};
MODULE_DEVICE_TABLE(spi, tm1628_spi_ids);

static struct spi_driver tm1628_spi_driver = {
	.driver = {
		.name = "tm1628-spi",
		.of_match_table = tm1628_spi_of_match,
		.pm = pm_sleep_ptr(&tm16xx_pm_ops),
	},
	.id_table = tm1628_spi_ids,
	.probe = tm1628_spi_probe,
	.shutdown = tm1628_spi_shutdown,
};
module_spi_driver(tm1628_spi_driver);

MODULE_AUTHOR("The tm16xx project");
MODULE_DESCRIPTION("Titan Micro 3-wire LED and keypad controllers on SPI");
MODULE_LICENSE("GPL");
MODULE_IMPORT_NS(TM16XX_NS);
