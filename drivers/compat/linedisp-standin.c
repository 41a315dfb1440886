// SPDX-License-Identifier: GPL-2.0-only
/*
 * As much of linedisp as the core uses, for kernels without it: a child device,
 * a segment map, and a timer that runs while the message is too long.
 */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/idr.h>
#include <linux/jiffies.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/timer.h>

#include "compat.h"
#include "linedisp.h"

static const SEG7_DEFAULT_MAP(standin_seg7);
static const SEG14_DEFAULT_MAP(standin_seg14);
static DEFINE_IDA(standin_ids);

static void standin_arm(struct linedisp *line)
{
	if (line->scroll_rate && line->message_len > line->num_chars)
		mod_timer(&line->timer, jiffies + line->scroll_rate);
}

static void standin_step(struct timer_list *timer)
{
	struct linedisp *line = container_of(timer, struct linedisp, timer);

	line->ops->update(line);
	standin_arm(line);
}

int tm16xx_linedisp_set_message(struct linedisp *line, const char *text, size_t len)
{
	tm16xx_timer_delete_sync(&line->timer);
	line->message_len = len - 1;
	standin_arm(line);

	return 0;
}

void tm16xx_linedisp_set_step(struct linedisp *line, unsigned int ms)
{
	tm16xx_timer_delete_sync(&line->timer);
	line->scroll_rate = msecs_to_jiffies(ms);
	standin_arm(line);
}

/* The stand-in has none. */
void tm16xx_linedisp_remove_files(struct linedisp *line)
{
}

static int standin_make_map(struct linedisp *line)
{
	struct linedisp_map *map = kmalloc(sizeof(*map), GFP_KERNEL);

	if (!map)
		return -ENOMEM;

	map->type = line->ops->get_map_type(line);
	if (map->type == LINEDISP_MAP_SEG14) {
		map->map.seg14 = standin_seg14;
		map->size = sizeof(standin_seg14);
	} else {
		map->map.seg7 = standin_seg7;
		map->size = sizeof(standin_seg7);
	}
	line->map = map;

	return 0;
}

static void standin_release(struct device *dev)
{
	struct linedisp *line = container_of(dev, struct linedisp, dev);

	ida_free(&standin_ids, line->id);
	kfree(line->map);
}

static const struct device_type standin_type = {
	.release = standin_release,
};

int linedisp_register(struct linedisp *line, struct device *parent, unsigned int num_chars,
		      const struct linedisp_ops *ops)
{
	int ret = ida_alloc(&standin_ids, GFP_KERNEL);

	if (ret < 0)
		return ret;

	memset(line, 0, sizeof(*line));
	line->id = ret;
	line->ops = ops;
	line->num_chars = num_chars;
	line->dev.parent = parent;
	line->dev.type = &standin_type;
	timer_setup(&line->timer, standin_step, 0);
	device_initialize(&line->dev);

	ret = dev_set_name(&line->dev, "linedisp.%u", line->id);
	if (!ret && ops->get_map_type)
		ret = standin_make_map(line);
	if (!ret)
		ret = device_add(&line->dev);
	if (ret)
		put_device(&line->dev);

	return ret;
}

void linedisp_unregister(struct linedisp *line)
{
	device_del(&line->dev);
	tm16xx_timer_delete_sync(&line->timer);
	put_device(&line->dev);
}
