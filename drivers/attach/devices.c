// SPDX-License-Identifier: GPL-2.0-only
/* Makes the devices of a description, and takes them away again. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/idr.h>
#include <linux/kernel.h>
#include <linux/platform_data/i2c-gpio.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "../compat/gpiochip.h"
#include "devices.h"

/* An i2c-gpio bus takes its device's number as its own, so these start above a board's. */
#define TM16XX_FIRST_ID	160

static DEFINE_IDA(tm16xx_ids);

static void tm16xx_remove_device(struct platform_device *pdev)
{
	if (!pdev)
		return;

	if (device_is_registered(&pdev->dev))
		platform_device_del(pdev);
	device_remove_software_node(&pdev->dev);
	platform_device_put(pdev);
}

static int tm16xx_add_on_pins(struct tm16xx_devices *devices)
{
	const struct tm16xx_description *desc = devices->desc;
	struct platform_device *pdev = platform_device_alloc(desc->driver, devices->id);

	if (!pdev)
		return -ENOMEM;

	devices->panel = pdev;
	snprintf(devices->name, sizeof(devices->name), "%s.%d", desc->driver, devices->id);

	return device_add_software_node(&pdev->dev, desc->nodes[0]) ?:
	       tm16xx_lookup_add_device(&devices->lookup, pdev);
}

static int tm16xx_add_own_bus(struct tm16xx_devices *devices)
{
	struct platform_device *pdev = platform_device_alloc("i2c-gpio", devices->id);
	struct i2c_gpio_platform_data data = { .udelay = devices->desc->delay_us };

	if (!pdev)
		return -ENOMEM;

	devices->bus = pdev;
	snprintf(devices->name, sizeof(devices->name), "i2c-gpio.%d", devices->id);
	tm16xx_set_sda_output_only(&data, devices->desc->sda_output_only);

	return platform_device_add_data(pdev, &data, sizeof(data)) ?:
	       tm16xx_lookup_add_device(&devices->lookup, pdev) ?: pdev->dev.driver ? 0 : -ENXIO;
}

static int tm16xx_add_on_i2c(struct tm16xx_devices *devices)
{
	const struct tm16xx_description *desc = devices->desc;
	struct tm16xx_host_data data = { desc, desc->adapter };
	struct platform_device *pdev;
	int ret;

	if (desc->adapter < 0) {
		ret = tm16xx_add_own_bus(devices);
		if (ret)
			return ret;
		data.adapter = devices->id;
	}

	pdev = platform_device_alloc(TM16XX_I2C_HOST, devices->id);
	if (!pdev)
		return -ENOMEM;

	devices->panel = pdev;
	ret = platform_device_add_data(pdev, &data, sizeof(data)) ?: platform_device_add(pdev);
	if (pdev->dev.driver)
		snprintf(devices->name, sizeof(devices->name), "%d-%04x", data.adapter,
			 desc->address);
	else
		snprintf(devices->name, sizeof(devices->name), "%s.%d", pdev->name, pdev->id);

	return ret;
}

bool tm16xx_devices_are_bound(struct tm16xx_devices *devices)
{
	struct device *dev = &devices->panel->dev;
	bool bound;

	device_lock(dev);
	bound = dev->driver;
	if (bound && devices->desc->on_i2c)
		bound = READ_ONCE(((struct device *)dev_get_drvdata(dev))->driver);
	device_unlock(dev);

	return bound;
}

/* Succeeds only with a panel that is bound. Otherwise nothing is left but @error. */
int tm16xx_devices_add(struct tm16xx_devices *devices, const struct tm16xx_description *desc,
		       char *error)
{
	int ret;

	*devices = (struct tm16xx_devices) { .desc = desc };
	if (desc->on_i2c && !IS_REACHABLE(CONFIG_I2C)) {
		strscpy(error, "this kernel has no I2C", TM16XX_ERROR_LEN);
		return -ENODEV;
	}

	ret = tm16xx_lookup_init(&devices->lookup, desc, error) ?:
	      ida_alloc_min(&tm16xx_ids, TM16XX_FIRST_ID, GFP_KERNEL);
	if (ret < 0)
		goto release_lookup;

	devices->id = ret;
	ret = software_node_register_node_group((const struct software_node **)desc->nodes);
	if (ret)
		goto free_id;

	ret = desc->on_i2c ? tm16xx_add_on_i2c(devices) : tm16xx_add_on_pins(devices);
	if (!ret && !tm16xx_devices_are_bound(devices))
		ret = -ENXIO;
	if (ret == -ENXIO)
		snprintf(error, TM16XX_ERROR_LEN, "%s: no driver took it; see the kernel's log",
			 devices->name);
	if (ret)
		tm16xx_devices_remove(devices);

	return ret;

free_id:
	ida_free(&tm16xx_ids, devices->id);
release_lookup:
	tm16xx_lookup_release(&devices->lookup);

	return ret;
}

void tm16xx_devices_remove(struct tm16xx_devices *devices)
{
	tm16xx_remove_device(devices->panel);
	tm16xx_remove_device(devices->bus);
	tm16xx_lookup_release(&devices->lookup);
	software_node_unregister_node_group((const struct software_node **)devices->desc->nodes);
	ida_free(&tm16xx_ids, devices->id);
}
