// SPDX-License-Identifier: GPL-2.0-only
/*
 * An SPI controller with the faults of those in Allwinner, Amlogic and Rockchip chips and
 * the Pi 5. It has no 3-wire mode: MOSI reaches DIO through a resistor or a diode, and
 * MISO reads DIO. It shifts out zeros when it has nothing to send, and learns the clock's
 * polarity only from a transfer, which comes after the chip select. With "needs-select" it
 * shifts only while a device is selected, as the Pi 5's and Rockchip's do, also if the chip
 * select itself is a GPIO.
 */

#include <linux/device.h>
#include <linux/ktime.h>
#include <linux/math.h>
#include <linux/mod_devicetable.h>
#include <linux/of.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "sim.h"
#include "sim-compat.h"

enum { SCK_LINE, DIO_LINE, CS_LINE };

/* 1 kOhm into a module's 100 pF. Behind a diode, the module's pull-up has to do it. */
#define RESISTOR_RISE_NS	120
#define RESET_AFTER_NS		(2LL * NSEC_PER_SEC)

struct sim_spi {
	struct sim *sim;
	s64 used_ktime;
	bool needs_select;
	bool selected;
};

static void sim_spi_drive(struct sim *sim, unsigned int line, enum sim_host host)
{
	spin_lock_irq(&sim->lock);
	sim_catch_up(sim);
	sim_line_drive(&sim->lines[line], host);
	/* As in a GPIO call, the time spent in here is not the chips'. */
	atomic64_set(&sim->lines[line].net->resumed_ktime, ktime_get_ns());
	spin_unlock_irq(&sim->lock);
}

static int sim_spi_prepare(struct spi_controller *ctlr, struct spi_message *msg)
{
	struct sim_spi *bus = spi_controller_get_devdata(ctlr);

	if (ktime_get_ns() - bus->used_ktime > RESET_AFTER_NS)
		sim_spi_drive(bus->sim, SCK_LINE, SIM_LOW);
	bus->used_ktime = ktime_get_ns();

	return 0;
}

static void sim_spi_set_cs(struct spi_device *spi, bool level)
{
	struct sim_spi *bus = spi_controller_get_devdata(spi->controller);

	bus->selected = level == !!(spi->mode & SPI_CS_HIGH);
	if (!spi->controller->cs_gpiods)
		sim_spi_drive(bus->sim, CS_LINE, level ? SIM_HIGH : SIM_LOW);
}

static u8 sim_spi_shift(struct sim_line *lines, u8 out, unsigned int half_ns)
{
	unsigned int bit;
	u8 in = 0;

	for (bit = 0x80; bit; bit >>= 1) {
		sim_line_drive(&lines[DIO_LINE], out & bit ? SIM_RELEASED : SIM_LOW);
		sim_line_drive(&lines[SCK_LINE], SIM_LOW);
		sim_net_wait(lines->net, half_ns);
		if (lines[DIO_LINE].level)
			in |= bit;
		sim_line_drive(&lines[SCK_LINE], SIM_HIGH);
		sim_net_wait(lines->net, half_ns);
	}

	return in;
}

static int sim_spi_transfer(struct spi_controller *ctlr, struct spi_device *spi,
			    struct spi_transfer *transfer)
{
	unsigned int i, half_ns = DIV_ROUND_UP((u32)NSEC_PER_SEC / 2, transfer->speed_hz);
	const u8 *tx = transfer->tx_buf;
	u8 *rx = transfer->rx_buf;
	struct sim_spi *bus = spi_controller_get_devdata(ctlr);
	struct sim *sim = bus->sim;
	struct sim_line *lines = sim->lines;

	if ((spi->mode & SPI_MODE_X_MASK) != SPI_MODE_3)
		return -EINVAL;

	sim_spi_drive(sim, SCK_LINE, SIM_HIGH);
	/* It is under way, and never ends. */
	if (bus->needs_select && !bus->selected)
		return 1;

	spin_lock_irq(&sim->lock);
	sim_net_wait(lines->net, half_ns);
	for (i = 0; i < transfer->len; i++) {
		u8 in = sim_spi_shift(lines, tx ? tx[i] : 0, half_ns);

		if (rx)
			rx[i] = in;
	}
	atomic64_set(&lines->net->resumed_ktime, ktime_get_ns());
	spin_unlock_irq(&sim->lock);

	return 0;
}

static struct sim *sim_spi_find_pins(struct device *dev)
{
	struct device_node *node = of_parse_phandle(dev->of_node, "pins", 0);
	struct platform_device *pins = of_find_device_by_node(node);
	struct sim *sim = pins ? platform_get_drvdata(pins) : NULL;

	if (sim && !device_link_add(dev, &pins->dev, DL_FLAG_AUTOREMOVE_CONSUMER))
		sim = NULL;
	platform_device_put(pins);
	of_node_put(node);

	return sim;
}

static int sim_spi_probe(struct platform_device *pdev)
{
	struct sim *sim = sim_spi_find_pins(&pdev->dev);
	struct device *dev = &pdev->dev;
	struct spi_controller *ctlr;
	struct sim_spi *bus;

	if (!sim)
		return -EPROBE_DEFER;

	ctlr = __devm_spi_alloc_controller(dev, sizeof(*bus), false);
	if (!ctlr)
		return -ENOMEM;

	bus = spi_controller_get_devdata(ctlr);
	bus->sim = sim;
	bus->used_ktime = -RESET_AFTER_NS;
	if (!device_property_present(dev, "diode"))
		sim->lines[DIO_LINE].rise_ns = RESISTOR_RISE_NS;

	device_set_node(&ctlr->dev, dev_fwnode(dev));
	device_property_read_u32(dev, "min-speed-hz", &ctlr->min_speed_hz);
	bus->needs_select = device_property_present(dev, "needs-select");
	ctlr->flags = bus->needs_select ? SIM_SPI_GPIO_SS : 0;
	ctlr->use_gpio_descriptors = device_property_present(dev, "cs-gpios");
	ctlr->max_speed_hz = 30000000;
	ctlr->mode_bits = SPI_CPOL | SPI_CPHA;
	ctlr->prepare_message = sim_spi_prepare;
	ctlr->set_cs = sim_spi_set_cs;
	ctlr->transfer_one = sim_spi_transfer;

	return devm_spi_register_controller(dev, ctlr);
}

static const struct of_device_id sim_spi_of_match[] = {
	{ .compatible = "tm16xx,plain-spi" },
	{ }
};

struct platform_driver sim_spi_driver = {
	.probe = sim_spi_probe,
	.driver = {
		.name = "tm16xx-plain-spi",
		.of_match_table = sim_spi_of_match,
	},
};
