// SPDX-License-Identifier: GPL-2.0-only
/* The platform driver for TM16xx chips on GPIO pins. */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/kstrtox.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "gpio-bus.h"

static struct tm16xx_gpio *tm16xx_file_bus(struct device *dev)
{
	return container_of(tm16xx_file_controller(dev), struct tm16xx_gpio, link.ctrl);
}

static ssize_t clock_hz_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct tm16xx_gpio *bus = tm16xx_file_bus(dev);

	return sysfs_emit(buf, "%u\n", tm16xx_clock_hz(&bus->clock, &bus->wire));
}

static ssize_t clock_hz_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	struct tm16xx_gpio *bus = tm16xx_file_bus(dev);
	u32 hz;

	if (sysfs_streq(buf, "auto"))
		hz = 0;
	else if (kstrtou32(buf, 10, &hz) || hz < TM16XX_MIN_HZ || hz > bus->link.model->max_hz)
		return -EINVAL;

	WRITE_ONCE(bus->clock.given_hz, hz);

	return count;
}
static DEVICE_ATTR_RW(clock_hz);

static ssize_t dio_rise_ns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	u32 ns = READ_ONCE(tm16xx_file_bus(dev)->wire.dio->waited_ns);

	return ns == TM16XX_NEVER_RISES ? sysfs_emit(buf, "never\n") : sysfs_emit(buf, "%u\n", ns);
}
static DEVICE_ATTR_RO(dio_rise_ns);

static ssize_t shorted_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct tm16xx_wire *wire = &tm16xx_file_bus(dev)->wire;

	return sysfs_emit(buf, "%s\n", READ_ONCE(wire->clk->shorted) ? "clk" :
				       READ_ONCE(wire->dio->shorted) ? "dio" : "none");
}
static DEVICE_ATTR_RO(shorted);

static struct attribute *tm16xx_gpio_attrs[] = {
	&dev_attr_clock_hz.attr,
	&dev_attr_dio_rise_ns.attr,
	&dev_attr_shorted.attr,
	NULL
};

static const struct attribute_group tm16xx_gpio_files = {
	.attrs = tm16xx_gpio_attrs,
};

static int tm16xx_get_pins(struct device *dev, struct tm16xx_gpio *bus)
{
	const struct tm16xx_model *model = bus->link.model;
	struct tm16xx_wire *wire = &bus->wire;
	int strobes = 0;

	/* The strobes come first, so that no chip listens while the other pins settle. */
	if (model->bus == TM16XX_3WIRE)
		strobes = devm_tm16xx_get_strobes(dev, wire->stb, ARRAY_SIZE(wire->stb));
	else if (gpiod_count(dev, "stb") > 0)
		return dev_err_probe(dev, -EINVAL, "%pfw: stb-gpios: the %s has no strobe\n",
				     dev_fwnode(dev), model->chip.name);
	if (strobes < 0)
		return strobes;

	wire->nr_strobes = strobes;
	bus->link.ctrl.nr_chips = strobes ?: 1;

	wire->clk = devm_tm16xx_get_clk(dev);
	if (IS_ERR(wire->clk))
		return PTR_ERR(wire->clk);

	wire->dio = devm_tm16xx_get_dio(dev, wire->clk, strobes);

	return PTR_ERR_OR_ZERO(wire->dio);
}

static int tm16xx_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const struct tm16xx_model *model;
	struct tm16xx_gpio *bus;
	int ret;

	model = tm16xx_match(dev, dev->driver->of_match_table);
	if (!model)
		return dev_err_probe(dev, -ENODEV, "needs a known compatible or fallback\n");

	bus = devm_kzalloc(dev, sizeof(*bus), GFP_KERNEL);
	if (!bus)
		return -ENOMEM;

	bus->link.ctrl.dev = dev;
	bus->link.ctrl.files = &tm16xx_gpio_files;
	bus->link.model = model;

	ret = tm16xx_read_u32(dev, "clock-frequency", TM16XX_MIN_HZ, model->max_hz,
			      &bus->clock.given_hz);
	if (ret)
		return ret;

	return tm16xx_get_pins(dev, bus) ?: devm_tm16xx_gpio_start(bus) ?:
	       devm_tm16xx_link_register(&bus->link);
}

static void tm16xx_gpio_shutdown(struct platform_device *pdev)
{
	tm16xx_shutdown(&pdev->dev);
}

static const struct of_device_id tm16xx_gpio_of_match[] = {
#include "3wire-ids.h"
	{ .compatible = "titanmec,tm1636", .data = &tm16xx_models[TM16XX_TM1636] },
	{ .compatible = "titanmec,tm1637", .data = &tm16xx_models[TM16XX_TM1637] },
	{ .compatible = "titanmec,tm1640", .data = &tm16xx_models[TM16XX_TM1640] },
	{ .compatible = "titanmec,tm1651", .data = &tm16xx_models[TM16XX_TM1651] },
	{ .compatible = "winrise,hbs658", .data = &tm16xx_models[TM16XX_HBS658] },
	{ }
};
MODULE_DEVICE_TABLE(of, tm16xx_gpio_of_match);

static struct platform_driver tm16xx_gpio_driver = {
	.driver = {
		.name = "tm16xx",
		.of_match_table = tm16xx_gpio_of_match,
		.pm = pm_sleep_ptr(&tm16xx_pm_ops),
	},
	.probe = tm16xx_gpio_probe,
	.shutdown = tm16xx_gpio_shutdown,
};
module_platform_driver(tm16xx_gpio_driver);

MODULE_ALIAS("platform:tm16xx");
MODULE_AUTHOR("The tm16xx project");
MODULE_DESCRIPTION("Titan Micro LED and keypad controllers on GPIO pins");
MODULE_LICENSE("GPL");
MODULE_IMPORT_NS(TM16XX_NS);
