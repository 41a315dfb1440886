// SPDX-License-Identifier: GPL-2.0-only
/*
 * Gives a device its pins, through a lookup table.
 *
 * A table names a GPIO chip by its label, and gpiolib takes the first chip that has it.
 * All expanders of one type have the same label, and their order changes as they come and
 * go. So before each probe this checks that the first is the one that was meant.
 */

#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/gpio/machine.h>
#include <linux/kernel.h>
#include <linux/notifier.h>
#include <linux/overflow.h>
#include <linux/platform_device.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../compat/gpiochip.h"
#include "lookup.h"

/* A key that is no chip's label, and so defers the probe */
#define TM16XX_NO_CHIP	"(withheld by tm16xx-attach)"

/**
 * struct tm16xx_census - the GPIO chips that have one label
 * @label: that label
 * @parent: the name of the parent of the one that is meant, or NULL if any is
 * @labelled: how many have the label
 * @meant: how many of those have that parent
 * @first: the parent of the one that a table finds, for put_device(); or NULL
 */
struct tm16xx_census {
	const char *label;
	const char *parent;
	unsigned int labelled;
	unsigned int meant;
	struct device *first;
};

static const char *tm16xx_parent_name(const struct device *parent)
{
	return parent ? dev_name(parent) : "";
}

static int tm16xx_count_chip(struct gpio_chip *chip, TM16XX_GPIOCHIP_CONST void *data)
{
	struct tm16xx_census *census = (struct tm16xx_census *)data;

	if (!chip->label || strcmp(chip->label, census->label))
		return 0;

	if (!census->labelled)
		census->first = get_device(chip->parent);
	census->labelled++;
	if (!census->parent || !strcmp(census->parent, tm16xx_parent_name(chip->parent)))
		census->meant++;

	return 0;
}

static struct tm16xx_census tm16xx_take_census(const char *label, const char *parent)
{
	struct tm16xx_census census = { .label = label, .parent = parent };

	tm16xx_for_each_gpiochip(tm16xx_count_chip, &census);

	return census;
}

static bool tm16xx_table_finds_it(const struct tm16xx_census *census)
{
	return census->meant == 1 &&
	       (!census->parent || !strcmp(census->parent, tm16xx_parent_name(census->first)));
}

static void tm16xx_explain_census(const struct tm16xx_census *census, char *error)
{
	if (!census->labelled)
		snprintf(error, TM16XX_ERROR_LEN, "no GPIO chip has the label %s", census->label);
	else if (!census->meant)
		snprintf(error, TM16XX_ERROR_LEN, "%s has no GPIO chip with the label %s",
			 census->parent, census->label);
	else if (census->meant > 1)
		snprintf(error, TM16XX_ERROR_LEN,
			 "several GPIO chips have the label %s, and no parent tells them apart",
			 census->label);
	else
		snprintf(error, TM16XX_ERROR_LEN,
			 "several GPIO chips have the label %s, and a panel can be attached only to that of %s",
			 census->label, tm16xx_parent_name(census->first));
}

/* Settles which chip each pin is on. Whatever it returns, tm16xx_lookup_release() follows. */
int tm16xx_lookup_init(struct tm16xx_lookup *lookup, const struct tm16xx_description *desc,
		       char *error)
{
	unsigned int i;

	*lookup = (struct tm16xx_lookup) { .desc = desc };
	for (i = 0; i < desc->nr_pins; i++) {
		struct tm16xx_census census;
		bool found;

		census = tm16xx_take_census(desc->pins[i].key, desc->parents[i]);
		found = tm16xx_table_finds_it(&census);
		if (found)
			lookup->parents[i] = kstrdup(tm16xx_parent_name(census.first), GFP_KERNEL);
		else
			tm16xx_explain_census(&census, error);
		put_device(census.first);
		if (!lookup->parents[i])
			return found ? -ENOMEM : -ENODEV;
	}

	return 0;
}

static int tm16xx_before_probe(struct notifier_block *notifier, unsigned long action, void *dev)
{
	struct tm16xx_lookup *lookup = container_of(notifier, struct tm16xx_lookup, notifier);
	const struct tm16xx_description *desc = lookup->desc;
	struct gpiod_lookup *entries = lookup->table->table;
	bool withhold = false;
	unsigned int i;

	if (action != BUS_NOTIFY_BIND_DRIVER || dev != lookup->dev)
		return NOTIFY_DONE;

	for (i = 0; i < desc->nr_pins && !withhold; i++) {
		struct tm16xx_census census;

		census = tm16xx_take_census(desc->pins[i].key, lookup->parents[i]);
		withhold = !tm16xx_table_finds_it(&census);
		put_device(census.first);
		if (withhold && census.labelled && strcmp(entries[i].key, TM16XX_NO_CHIP))
			dev_warn(lookup->dev, "waiting, as another GPIO chip has the label %s\n",
				 census.label);
	}
	for (i = 0; i < desc->nr_pins; i++)
		entries[i].key = withhold ? TM16XX_NO_CHIP : desc->pins[i].key;

	return NOTIFY_OK;
}

static int tm16xx_add_table(struct tm16xx_lookup *lookup, struct platform_device *pdev)
{
	const struct tm16xx_description *desc = lookup->desc;
	struct gpiod_lookup_table *table;
	unsigned int i;

	table = kzalloc(struct_size(table, table, desc->nr_pins + 1), GFP_KERNEL);
	if (!table)
		return -ENOMEM;

	for (i = 0; i < desc->nr_pins; i++) {
		table->table[i] = desc->pins[i];
		if (desc->on_i2c)
			table->table[i].flags |= GPIO_OPEN_DRAIN;
	}
	table->dev_id = kasprintf(GFP_KERNEL, "%s.%d", pdev->name, pdev->id);
	if (!table->dev_id) {
		kfree(table);
		return -ENOMEM;
	}

	gpiod_add_lookup_table(table);
	lookup->table = table;
	lookup->dev = &pdev->dev;
	lookup->notifier.notifier_call = tm16xx_before_probe;

	return bus_register_notifier(&platform_bus_type, &lookup->notifier);
}

/* A lookup table makes no device links, which unbind a user before its pins go away. */
static int tm16xx_link_pins(struct tm16xx_lookup *lookup)
{
	const struct tm16xx_description *desc = lookup->desc;
	unsigned int i;
	int ret = 0;

	for (i = 0; i < desc->nr_pins && !ret; i++) {
		struct tm16xx_census census;

		census = tm16xx_take_census(desc->pins[i].key, lookup->parents[i]);
		if (!tm16xx_table_finds_it(&census))
			ret = -ENODEV;
		else if (census.first && census.first->driver &&
			 !device_link_add(lookup->dev, census.first, DL_FLAG_AUTOPROBE_CONSUMER))
			ret = -ENOMEM;
		put_device(census.first);
	}

	return ret;
}

/* platform_device_add(), with the pins */
int tm16xx_lookup_add_device(struct tm16xx_lookup *lookup, struct platform_device *pdev)
{
	return tm16xx_add_table(lookup, pdev) ?: platform_device_add(pdev) ?:
	       tm16xx_link_pins(lookup);
}

/* The device must be gone. */
void tm16xx_lookup_release(struct tm16xx_lookup *lookup)
{
	unsigned int i;

	if (lookup->table) {
		bus_unregister_notifier(&platform_bus_type, &lookup->notifier);
		gpiod_remove_lookup_table(lookup->table);
		kfree(lookup->table->dev_id);
		kfree(lookup->table);
	}
	for (i = 0; i < lookup->desc->nr_pins; i++)
		kfree(lookup->parents[i]);
}
