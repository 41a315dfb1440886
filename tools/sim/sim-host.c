// SPDX-License-Identifier: GPL-2.0-only
/* The settings for a controller's pins, and for the levels at which its chips switch. */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/kstrtox.h>
#include <linux/string.h>

#include "sim.h"

const struct sim_host_pins sim_usual_host = {
	.ma = 8,
	.pin_mv = 1300,
	.low_percent = 30,
	.high_percent = 70,
};

static const struct sim_setting {
	const char *name;
	size_t offset;
	unsigned int min, max;
} sim_settings[] = {
	{ "ma", offsetof(struct sim_host_pins, ma), 0, 100 },
	{ "shifter", offsetof(struct sim_host_pins, shifter), 0, 1 },
	{ "pin", offsetof(struct sim_host_pins, pin_mv), 100, 3000 },
	{ "low", offsetof(struct sim_host_pins, low_percent), 10, 90 },
	{ "high", offsetof(struct sim_host_pins, high_percent), 10, 90 },
	{ "call", offsetof(struct sim_host_pins, call_ns), 0, 1000000 },
	{ "turn", offsetof(struct sim_host_pins, turn_ns), 0, 1000000 },
	{ "outputs", offsetof(struct sim_host_pins, outputs), 0, SIM_OUTPUTS_READ_0 },
};

static int sim_host_assign(struct sim_host_pins *host, char *word)
{
	const char *name = strsep(&word, "=");
	const struct sim_setting *setting;
	unsigned int value;

	if (!word || kstrtouint(word, 10, &value))
		return -EINVAL;

	for (setting = sim_settings; setting < sim_settings + ARRAY_SIZE(sim_settings); setting++) {
		if (strcmp(name, setting->name) || value < setting->min || value > setting->max)
			continue;

		*(unsigned int *)((char *)host + setting->offset) = value;
		return 0;
	}

	return -EINVAL;
}

/* Reads "name=value name=value ...". What it does not name is as usual. */
int sim_host_parse(struct sim_host_pins *result, char *text)
{
	struct sim_host_pins host = sim_usual_host;
	char *word;

	while ((word = strsep(&text, " ")))
		if (*word && sim_host_assign(&host, word))
			return -EINVAL;

	if (host.low_percent > host.high_percent)
		return -EINVAL;

	*result = host;

	return 0;
}
