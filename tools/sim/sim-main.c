// SPDX-License-Identifier: GPL-2.0-only
/* Builds a GPIO controller and the chips behind it from the devicetree. */

#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "sim.h"

#define SIM_MAX_STRAPS	3

static struct dentry *sim_debugfs_root;

static int sim_read_pins(struct sim_chip *chip, struct device *dev, struct fwnode_handle *node)
{
	static const char *const names[SIM_PINS] = {
		[SIM_DIO] = "dio-line",
		[SIM_CLK] = "clk-line",
		[SIM_STB] = "stb-line",
	};
	unsigned int pin;
	u32 line, taken = 0;

	for (pin = 0; pin < chip->model->bus->pins; pin++) {
		if (fwnode_property_read_u32(node, names[pin], &line) || line >= SIM_LINES ||
		    (taken & BIT(line)))
			return dev_err_probe(dev, -EINVAL, "%s: %s must be 0-%d and unique\n",
					     chip->name, names[pin], SIM_LINES - 1);
		taken |= BIT(line);
		chip->pin[pin] = &chip->sim->lines[line];
	}

	return 0;
}

static int sim_add_chip(struct sim *sim, struct device *dev, struct fwnode_handle *node)
{
	const char *model = "";
	struct sim_chip *chip;
	int ret;
	u32 pf;

	chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;

	chip->log = devm_kcalloc(dev, SIM_LOG_BYTES, sizeof(*chip->log), GFP_KERNEL);
	if (!chip->log)
		return -ENOMEM;

	chip->sim = sim;
	chip->name = fwnode_get_name(node);

	fwnode_property_read_string(node, "model", &model);
	chip->model = sim_find_model(model);
	if (!chip->model)
		return dev_err_probe(dev, -EINVAL, "%s: unknown model \"%s\"\n", chip->name, model);

	pf = chip->model->bus->pf;
	chip->pf[SIM_STB] = pf;
	fwnode_property_read_u32(node, "pf", &pf);
	chip->pf[SIM_CLK] = pf;
	chip->pf[SIM_DIO] = pf;
	chip->external_clock = fwnode_property_present(node, "external-clock");
	chip->no_pull_ups = fwnode_property_present(node, "no-pull-ups");
	chip->never_acks = fwnode_property_present(node, "never-acks");
	chip->straps = SIM_MAX_STRAPS;
	fwnode_property_read_u32(node, "straps", &chip->straps);
	if (chip->straps > SIM_MAX_STRAPS)
		return dev_err_probe(dev, -EINVAL, "%s: straps must be 0-%d\n",
				     chip->name, SIM_MAX_STRAPS);

	ret = sim_read_pins(chip, dev, node);
	if (ret)
		return ret;

	sim_wires_attach(chip);
	sim_chip_power_on(chip);

	return 0;
}

static int sim_read_host(struct sim *sim, struct device *dev)
{
	const char *settings = "";
	char *text;

	device_property_read_string(dev, "host", &settings);
	text = devm_kstrdup(dev, settings, GFP_KERNEL);
	if (!text)
		return -ENOMEM;

	if (sim_host_parse(&sim->host, text))
		return dev_err_probe(dev, -EINVAL, "bad host \"%s\"\n", settings);

	return 0;
}

static int sim_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct fwnode_handle *node;
	struct sim *sim;
	int ret;

	sim = devm_kzalloc(dev, sizeof(*sim), GFP_KERNEL);
	if (!sim)
		return -ENOMEM;

	spin_lock_init(&sim->lock);
	sim_wires_init(sim, !device_property_present(dev, "pull-down"));

	device_for_each_child_node(dev, node) {
		if (fwnode_property_present(node, "gpio-hog"))
			continue;

		ret = sim_add_chip(sim, dev, node);
		if (ret) {
			fwnode_handle_put(node);
			return ret;
		}
	}

	ret = sim_read_host(sim, dev);
	if (ret)
		return ret;

	sim_wires_changed(sim);

	ret = devm_add_action_or_reset(dev, sim_vcd_free, sim);
	if (ret)
		return ret;

	ret = sim_debugfs_register(sim, dev, sim_debugfs_root);
	if (ret)
		return ret;

	ret = sim_gpio_register(sim, dev);
	if (!ret)
		platform_set_drvdata(pdev, sim);

	return ret;
}

/* Runs after the pins' users have shut down, when only the console can still tell. */
static void sim_shutdown(struct platform_device *pdev)
{
	struct sim *sim = platform_get_drvdata(pdev);
	struct sim_chip *chip;
	unsigned int net;

	for (net = 0; net < SIM_LINES; net++)
		list_for_each_entry(chip, &sim->nets[net].chips, node)
			dev_info(&pdev->dev, "%s is %s at shutdown\n", chip->name,
				 chip->lit ? "lit" : "dark");
}

static const struct of_device_id sim_of_match[] = {
	{ .compatible = "tm16xx,simulator" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_of_match);

static struct platform_driver sim_driver = {
	.probe = sim_probe,
	.shutdown = sim_shutdown,
	.driver = {
		.name = "tm16xx-sim",
		.of_match_table = sim_of_match,
	},
};

static struct platform_driver *const sim_drivers[] = {
	&sim_driver,
	&sim_plain_i2c_driver,
	&sim_screen_driver,
	&sim_spi_driver,
};

static int __init sim_init(void)
{
	int ret;

	sim_debugfs_root = debugfs_create_dir("tm16xx-sim", NULL);

	ret = platform_register_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
	if (!ret) {
		ret = sim_adapter_add();
		if (ret)
			platform_unregister_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
	}
	if (ret)
		debugfs_remove(sim_debugfs_root);

	return ret;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	sim_adapter_remove();
	platform_unregister_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
	debugfs_remove(sim_debugfs_root);
}
module_exit(sim_exit);

MODULE_AUTHOR("The tm16xx project");
MODULE_DESCRIPTION("Titan Micro LED controllers, simulated behind a GPIO controller");
MODULE_LICENSE("GPL");
