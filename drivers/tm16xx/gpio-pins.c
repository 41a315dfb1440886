// SPDX-License-Identifier: GPL-2.0-only
/*
 * Getting the pins. gpiolib gives a pin to one user, so a pin that panels share is
 * requested once, and counted here.
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/list.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/of_device.h>
#include <linux/pinctrl/pinconf-generic.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../compat/gpio-shared.h"
#include "gpio-pins.h"

/* Protects the list, and each pin's users. */
static DEFINE_MUTEX(tm16xx_pins_lock);
static LIST_HEAD(tm16xx_pins);

static int tm16xx_pin_error(struct device *dev, const char *name, int error)
{
	return dev_err_probe(dev, error, "%pfw: %s-gpios %s\n", dev_fwnode(dev), name,
			     error == -EBUSY ? "names a pin that is in use" :
			     error == -ENOENT ? "is missing" : "is not available");
}

/* Returns how many pins the property names, or an error. */
static int tm16xx_count_pins(struct device *dev, const char *name, int most)
{
	int count = max(gpiod_count(dev, name), 0);

	if (count > most)
		return dev_err_probe(dev, -EINVAL, "%pfw: %s-gpios has %d pins, at most %d\n",
				     dev_fwnode(dev), name, count, most);

	return count;
}

/* A pin as a device asks for it */
struct tm16xx_request {
	struct device *dev;
	const char *name;
	unsigned int index;
	enum gpiod_flags flags;
	void (*set_up)(struct tm16xx_pin *pin);	/* optional; for its first user */
	struct fwnode_reference_args place;
};

/* Has no fwnode if the pin is from a lookup table. */
static struct fwnode_reference_args tm16xx_read_place(struct device *dev,
						      const struct tm16xx_request *request)
{
	struct fwnode_reference_args place;
	char property[sizeof("clk-gpios")];

	snprintf(property, sizeof(property), "%s-gpios", request->name);
	if (fwnode_property_get_reference_args(dev_fwnode(dev), property, "#gpio-cells", 0,
					       request->index, &place))
		return (struct fwnode_reference_args) { };

	/* It is only compared, and outlives the pin. */
	fwnode_handle_put(place.fwnode);

	return place;
}

/* The last of two or more cells has the flags. */
static bool tm16xx_is_same_line(const struct fwnode_reference_args *a,
				const struct fwnode_reference_args *b)
{
	unsigned int cells = a->nargs > 1 ? a->nargs - 1 : a->nargs;

	return a->fwnode && a->fwnode == b->fwnode &&
	       !memcmp(a->args, b->args, cells * sizeof(*a->args));
}

static struct tm16xx_pin *tm16xx_find_line(const struct fwnode_reference_args *place)
{
	struct tm16xx_pin *pin;

	list_for_each_entry(pin, &tm16xx_pins, node)
		if (tm16xx_is_same_line(&pin->place, place))
			return pin;

	return NULL;
}

/* Gets the pin as @dev names it. It has no users yet. */
static struct tm16xx_pin *tm16xx_new_pin(struct device *dev, const struct tm16xx_request *request)
{
	struct gpio_desc *gpio;
	struct tm16xx_pin *pin;

	gpio = gpiod_get_index(dev, request->name, request->index, request->flags);
	if (IS_ERR(gpio))
		return ERR_CAST(gpio);

	pin = kzalloc(sizeof(*pin), GFP_KERNEL);
	if (!pin) {
		gpiod_put(gpio);
		return ERR_PTR(-ENOMEM);
	}

	pin->gpio = gpio;
	pin->place = tm16xx_read_place(dev, request);
	pin->level = TM16XX_RELEASED;
	pin->waited_ns = TM16XX_NEVER_RISES;
	mutex_init(&pin->lock);
	list_add(&pin->node, &tm16xx_pins);

	return pin;
}

static int tm16xx_is_panel_on_line(struct device *dev, const void *data)
{
	const struct tm16xx_request *request = data;
	struct fwnode_reference_args place;

	if (!of_driver_match_device(dev, request->dev->driver))
		return false;

	place = tm16xx_read_place(dev, request);

	return tm16xx_is_same_line(&place, &request->place);
}

/* A lookup table cannot lead to a proxy. So use that of a panel's node, bound or not. */
static struct tm16xx_pin *tm16xx_borrow_proxy(struct tm16xx_request *request,
					      struct gpio_desc *gpio)
{
	struct tm16xx_pin *pin;
	struct device *other;

	request->place = tm16xx_gpiod_reference(gpio);
	pin = tm16xx_find_line(&request->place);
	if (pin)
		return pin;

	other = bus_find_device(request->dev->bus, NULL, request, tm16xx_is_panel_on_line);
	if (!other)
		return ERR_PTR(-EBUSY);

	pin = tm16xx_new_pin(other, request);
	put_device(other);

	return pin;
}

/* For a pin that is in use, gpiolib answers with its descriptor, and changes nothing. */
static struct tm16xx_pin *tm16xx_find_held(struct tm16xx_request *request)
{
	struct gpio_desc *gpio;
	struct tm16xx_pin *pin;

	gpio = gpiod_get_index(request->dev, request->name, request->index,
			       GPIOD_FLAGS_BIT_NONEXCLUSIVE);
	if (IS_ERR(gpio))
		return ERR_CAST(gpio);

	list_for_each_entry(pin, &tm16xx_pins, node)
		if (pin->gpio == gpio)
			return pin;

	return request->place.fwnode ? ERR_PTR(-EBUSY) : tm16xx_borrow_proxy(request, gpio);
}

/*
 * Returns a pin that another panel has, or a new one without users. Two nodes must not
 * both ask gpiolib: it might give each a proxy, and let those vote.
 */
static struct tm16xx_pin *tm16xx_find_pin(struct tm16xx_request *request)
{
	struct tm16xx_pin *pin = tm16xx_find_line(&request->place);

	if (pin) {
		size_t size = pin->place.nargs * sizeof(*pin->place.args);

		return memcmp(pin->place.args, request->place.args, size) ? ERR_PTR(-EBUSY) : pin;
	}

	pin = tm16xx_new_pin(request->dev, request);

	return pin == ERR_PTR(-EBUSY) ? tm16xx_find_held(request) : pin;
}

static void tm16xx_put_pin(void *data)
{
	struct tm16xx_pin *pin = data;

	mutex_lock(&tm16xx_pins_lock);
	if (!--pin->users) {
		list_del(&pin->node);
		gpiod_put(pin->gpio);
		kfree(pin);
	}
	mutex_unlock(&tm16xx_pins_lock);
}

/*
 * Some modules have no pull-up, and many pins start pulled down. Not every controller takes
 * this request. A bias in the description wins: gpiolib sets it whenever it makes an input.
 */
static void tm16xx_pull_up(struct tm16xx_pin *pin)
{
	gpiod_set_config(pin->gpio, pinconf_to_config_packed(PIN_CONFIG_BIAS_PULL_UP, 1));
	pin->readable = !gpiod_direction_input(pin->gpio);
}

/* CLK may be a mere output, or lead to an inverter; its line then cannot be timed. */
static void tm16xx_try_releasing(struct tm16xx_pin *clk)
{
	if (!gpiod_is_active_low(clk->gpio))
		tm16xx_pull_up(clk);
	if (!gpiod_direction_output(clk->gpio, 1))
		clk->level = 1;
}

/*
 * Panels share a pin if they name the same partner for it: none for a CLK, and their
 * CLK for a DIO. A pin that is its own partner is not shared.
 */
static struct tm16xx_pin *tm16xx_get_pin(struct tm16xx_request *request,
					 const struct tm16xx_pin *clk, bool shared)
{
	struct tm16xx_pin *pin;
	int ret;

	request->place = tm16xx_read_place(request->dev, request);

	mutex_lock(&tm16xx_pins_lock);
	pin = tm16xx_find_pin(request);
	ret = PTR_ERR_OR_ZERO(pin);
	if (!ret && !pin->users) {
		pin->partner = shared ? clk : pin;
		if (request->set_up)
			request->set_up(pin);
	} else if (!ret && (!shared || pin->partner != clk)) {
		ret = -EBUSY;
	}
	if (!ret)
		pin->users++;
	mutex_unlock(&tm16xx_pins_lock);

	if (ret)
		return ERR_PTR(tm16xx_pin_error(request->dev, request->name, ret));

	ret = devm_add_action_or_reset(request->dev, tm16xx_put_pin, pin);

	return ret ? ERR_PTR(ret) : pin;
}

struct tm16xx_pin *devm_tm16xx_get_clk(struct device *dev)
{
	struct tm16xx_request request = {
		.dev = dev, .name = "clk", .flags = GPIOD_OUT_HIGH, .set_up = tm16xx_try_releasing,
	};
	int ret = tm16xx_count_pins(dev, request.name, 1);

	return ret < 0 ? ERR_PTR(ret) : tm16xx_get_pin(&request, NULL, true);
}

/* Without a strobe, a chip takes all that comes on its DIO. */
struct tm16xx_pin *devm_tm16xx_get_dio(struct device *dev, const struct tm16xx_pin *clk,
				       bool has_strobe)
{
	struct tm16xx_request request = {
		.dev = dev, .name = "dio", .flags = GPIOD_IN, .set_up = tm16xx_pull_up,
	};
	int ret = tm16xx_count_pins(dev, request.name, 1);

	return ret < 0 ? ERR_PTR(ret) : tm16xx_get_pin(&request, clk, has_strobe);
}

/* Returns how many there are, each inactive; or an error. */
int devm_tm16xx_get_strobes(struct device *dev, struct gpio_desc **strobes, unsigned int most)
{
	int i, count = tm16xx_count_pins(dev, "stb", most);

	if (!count)
		return tm16xx_pin_error(dev, "stb", -ENOENT);

	for (i = 0; i < count; i++) {
		struct tm16xx_request request = {
			.dev = dev, .name = "stb", .index = i, .flags = GPIOD_OUT_LOW,
		};
		struct tm16xx_pin *pin = tm16xx_get_pin(&request, NULL, false);

		if (IS_ERR(pin))
			return PTR_ERR(pin);
		strobes[i] = pin->gpio;
	}

	return count;
}
