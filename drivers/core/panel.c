// SPDX-License-Identifier: GPL-2.0-only
/* A panel's life: probe, unbind, shutdown, suspend and resume. */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/module.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include "panel.h"

static int tm16xx_power_on(struct tm16xx_panel *panel)
{
	int ret;

	if (!panel->vdd)
		return 0;

	ret = regulator_enable(panel->vdd);
	if (ret)
		return dev_err_probe(panel->dev, ret, "cannot switch vdd-supply on\n");

	panel->powered = true;
	msleep(panel->ctrl->chip->power_on_ms);

	return 0;
}

static void tm16xx_switch_off(void *data)
{
	struct tm16xx_panel *panel = data;

	tm16xx_stop(panel, true);
	if (panel->powered)
		regulator_disable(panel->vdd);
	panel->powered = false;
}

static int tm16xx_switch_on(struct tm16xx_panel *panel)
{
	struct tm16xx_controller *ctrl = panel->ctrl;
	struct device *dev = panel->dev;
	int ret;

	if (device_property_present(dev, "vdd-supply")) {
		panel->vdd = devm_regulator_get(dev, "vdd");
		if (IS_ERR(panel->vdd))
			return dev_err_probe(dev, PTR_ERR(panel->vdd), "cannot get vdd-supply\n");
	}

	ret = devm_add_action_or_reset(dev, tm16xx_switch_off, panel);
	if (ret)
		return ret;

	ret = tm16xx_power_on(panel);
	if (ret)
		return ret;

	/* The driver core would keep quiet about -ENXIO and -ENODEV. */
	ret = tm16xx_start(panel);
	if (ret)
		return dev_err_probe(dev, ret,
				     "%s (chip %u of %u) does not answer: check its supply, wires and address\n",
				     ctrl->chip->name, ctrl->failed_chip + 1, ctrl->nr_chips);

	return 0;
}

/**
 * devm_tm16xx_register() - make a panel of the chips that a driver has found
 * @ctrl: the chips; must stay allocated until the device is unbound
 *
 * Reads the wiring from the device's node, starts the chips and creates all that
 * user space sees. At unbind the panel is blanked through @ctrl's callbacks, so
 * the driver must have acquired its bus before this call.
 *
 * Return: 0, or an error that has been logged.
 */
int devm_tm16xx_register(struct tm16xx_controller *ctrl)
{
	struct tm16xx_panel *panel;
	struct input_dev *keypad;
	int ret;

	panel = devm_kzalloc(ctrl->dev, sizeof(*panel), GFP_KERNEL);
	if (!panel)
		return -ENOMEM;

	panel->ctrl = ctrl;
	panel->dev = ctrl->dev;
	mutex_init(&panel->draw_lock);
	tm16xx_flush_init(panel);
	dev_set_drvdata(ctrl->dev, panel);

	/* A wrong description is refused before anything is sent or registered. */
	ret = tm16xx_read_wiring(panel);
	if (ret)
		return ret;

	ret = tm16xx_read_led(panel);
	if (ret)
		return ret;

	keypad = tm16xx_read_keypad(panel);
	if (IS_ERR(keypad))
		return PTR_ERR(keypad);

	ret = tm16xx_switch_on(panel);
	if (ret)
		return ret;

	ret = tm16xx_text_register(panel);
	if (ret)
		return ret;

	ret = tm16xx_fb_register(panel);
	if (ret)
		return ret;

	ret = tm16xx_leds_register(panel);
	if (ret)
		return ret;

	return keypad ? tm16xx_keypad_register(panel, keypad) : 0;
}
EXPORT_SYMBOL_NS_GPL(devm_tm16xx_register, TM16XX_NS);

/**
 * tm16xx_shutdown() - leave the panel as it is to look while the system is down
 * @dev: the bound device
 */
void tm16xx_shutdown(struct device *dev)
{
	tm16xx_stop(dev_get_drvdata(dev), !device_property_present(dev, "retain-state-shutdown"));
}
EXPORT_SYMBOL_NS_GPL(tm16xx_shutdown, TM16XX_NS);

static int tm16xx_suspend(struct device *dev)
{
	tm16xx_switch_off(dev_get_drvdata(dev));

	return 0;
}

static int tm16xx_resume(struct device *dev)
{
	struct tm16xx_panel *panel = dev_get_drvdata(dev);
	int ret = tm16xx_power_on(panel);

	/* A chip that is slow to wake is no reason to fail: the transfer is retried. */
	if (!ret)
		tm16xx_start(panel);

	return ret;
}

const struct dev_pm_ops tm16xx_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(tm16xx_suspend, tm16xx_resume)
};
EXPORT_SYMBOL_NS_GPL(tm16xx_pm_ops, TM16XX_NS);

MODULE_AUTHOR("The tm16xx project");
MODULE_DESCRIPTION("Core for Titan Micro LED and keypad controllers");
MODULE_LICENSE("GPL");
