// SPDX-License-Identifier: GPL-2.0-only
/*
 * Text, and the files of the linedisp ABI.
 *
 * linedisp counts bytes, knows no dots and differs between kernels in how it pads
 * and where it resumes. So it is given the message as one byte a cell, which makes
 * it scroll exactly when the text is too long, and the window is drawn here.
 */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/spinlock.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../compat/linedisp.h"
#include "panel.h"

#define TM16XX_STEP_MS	500

struct tm16xx_text {
	struct linedisp line;
	struct tm16xx_panel *panel;
	unsigned int step_ms;		/* under draw_lock */

	/* Keeps the scroll timer off the map and these fields. Writers hold draw_lock too. */
	spinlock_t lock;
	struct tm16xx_message *message;
	unsigned int first_cell;
	bool rotated;			/* what @message was laid out for */
	bool stepping;			/* a call of update() is a scroll step */
};

static void tm16xx_text_draw(struct tm16xx_text *text)
{
	const struct tm16xx_face *face = text->panel->face;
	const struct tm16xx_message *msg = text->message;
	unsigned int pos, cell = text->first_cell;
	u32 lamps[TM16XX_MAX_GRIDS] = { };

	lockdep_assert_held(&text->lock);

	for (pos = 0; pos < min(face->nr_cells, msg->nr_cells); pos++) {
		face->draw(face, text->rotated, pos, text->line.map, msg->chars[cell],
			   msg->marks[cell], lamps);
		if (++cell == msg->nr_cells)
			cell = 0;
	}
	tm16xx_set_picture(text->panel, lamps);
}

static void tm16xx_text_step(struct linedisp *line)
{
	struct tm16xx_text *text = container_of(line, struct tm16xx_text, line);

	spin_lock_bh(&text->lock);
	if (text->stepping) {
		text->first_cell = (text->first_cell + 1) % text->message->nr_cells;
		tm16xx_text_draw(text);
	}
	spin_unlock_bh(&text->lock);
}

/* Off around calls into linedisp, which may call update() without meaning a step */
static void tm16xx_text_allow_steps(struct tm16xx_text *text, bool allow)
{
	spin_lock_bh(&text->lock);
	text->stepping = allow && text->panel->owner == TM16XX_TEXT &&
			 text->message->nr_cells > text->panel->face->nr_cells;
	spin_unlock_bh(&text->lock);
}

static void tm16xx_text_set_step(struct tm16xx_text *text, unsigned int ms)
{
	WRITE_ONCE(text->step_ms, ms);
	tm16xx_text_allow_steps(text, false);
	tm16xx_linedisp_set_step(&text->line, ms);
	tm16xx_text_allow_steps(text, true);
}

static int tm16xx_text_show(struct tm16xx_text *text, const char *buf, size_t len)
{
	struct tm16xx_panel *panel = text->panel;
	struct tm16xx_message *msg;
	int ret;

	lockdep_assert_held(&panel->draw_lock);

	msg = tm16xx_lay_out(panel->face, panel->rotated, buf, len);
	if (!msg)
		return -ENOMEM;

	tm16xx_text_allow_steps(text, false);
	ret = tm16xx_linedisp_set_message(&text->line, (char *)msg->chars, msg->nr_cells + 1);
	if (ret) {
		/* linedisp has kept the old message but stopped its timer. */
		if (text->message)
			tm16xx_text_set_step(text, text->step_ms);
		kfree(msg);
		return ret;
	}

	panel->owner = TM16XX_TEXT;
	spin_lock_bh(&text->lock);
	swap(text->message, msg);
	text->first_cell = 0;
	text->rotated = panel->rotated;
	tm16xx_text_draw(text);
	spin_unlock_bh(&text->lock);
	tm16xx_text_allow_steps(text, true);
	kfree(msg);

	return 0;
}

/* Shows the message again from its start, after the panel was turned. */
int tm16xx_text_redraw(struct tm16xx_panel *panel)
{
	struct tm16xx_text *text = panel->text;

	return text ? tm16xx_text_show(text, text->message->text, text->message->len) : 0;
}

/* Makes @owner the one who draws, and stops the text from scrolling over it. */
void tm16xx_take_picture(struct tm16xx_panel *panel, enum tm16xx_owner owner)
{
	lockdep_assert_held(&panel->draw_lock);

	if (panel->text && panel->owner == TM16XX_TEXT) {
		tm16xx_text_allow_steps(panel->text, false);
		tm16xx_linedisp_set_message(&panel->text->line, "\n", 1);
	}
	panel->owner = owner;
}

static ssize_t message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct tm16xx_panel *panel = tm16xx_file_panel(dev);
	size_t len;

	mutex_lock(&panel->draw_lock);
	len = panel->text->message->len;
	memcpy(buf, panel->text->message->text, len);
	mutex_unlock(&panel->draw_lock);

	if ((!len || buf[len - 1] != '\n') && len < PAGE_SIZE - 1)
		buf[len++] = '\n';

	return len;
}

static ssize_t message_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct tm16xx_panel *panel = tm16xx_file_panel(dev);
	int ret;

	/* sysfs cuts a longer write at a page, and its rest would replace the start. */
	if (count >= PAGE_SIZE)
		return -EINVAL;

	/* UTF-16, as Windows may save it, would show with a blank after each character. */
	if (strstarts(buf, "\xff\xfe") || strstarts(buf, "\xfe\xff"))
		return -EINVAL;

	mutex_lock(&panel->draw_lock);
	ret = tm16xx_text_show(panel->text, buf, count);
	mutex_unlock(&panel->draw_lock);

	return ret ?: count;
}
static DEVICE_ATTR_RW(message);

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(tm16xx_file_panel(dev)->text->step_ms));
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct tm16xx_panel *panel = tm16xx_file_panel(dev);
	unsigned int ms;

	if (kstrtouint(buf, 10, &ms) || ms > INT_MAX)
		return -EINVAL;

	mutex_lock(&panel->draw_lock);
	tm16xx_text_set_step(panel->text, ms);
	mutex_unlock(&panel->draw_lock);

	return count;
}
static DEVICE_ATTR_RW(scroll_step_ms);

static ssize_t num_chars_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", tm16xx_file_panel(dev)->face->nr_cells);
}
static DEVICE_ATTR_RO(num_chars);

static ssize_t tm16xx_map_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct tm16xx_panel *panel = tm16xx_file_panel(dev);
	const struct linedisp_map *map = panel->text->line.map;

	mutex_lock(&panel->draw_lock);
	memcpy(buf, &map->map, map->size);
	mutex_unlock(&panel->draw_lock);

	return map->size;
}

static ssize_t tm16xx_map_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	struct tm16xx_panel *panel = tm16xx_file_panel(dev);
	struct tm16xx_text *text = panel->text;

	if (count != text->line.map->size)
		return -EINVAL;

	mutex_lock(&panel->draw_lock);
	spin_lock_bh(&text->lock);
	memcpy(&text->line.map->map, buf, count);
	if (panel->owner == TM16XX_TEXT)
		tm16xx_text_draw(text);
	spin_unlock_bh(&text->lock);
	mutex_unlock(&panel->draw_lock);

	return count;
}

static struct device_attribute dev_attr_map_seg7 =
	__ATTR(map_seg7, 0644, tm16xx_map_show, tm16xx_map_store);
static struct device_attribute dev_attr_map_seg14 =
	__ATTR(map_seg14, 0644, tm16xx_map_show, tm16xx_map_store);

static struct attribute *tm16xx_text_attrs[] = {
	&dev_attr_message.attr,
	&dev_attr_scroll_step_ms.attr,
	&dev_attr_num_chars.attr,
	&dev_attr_map_seg7.attr,
	&dev_attr_map_seg14.attr,
	NULL
};

static umode_t tm16xx_text_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct tm16xx_face *face = tm16xx_file_panel(kobj_to_dev(kobj))->face;

	if (!face || (attr == &dev_attr_map_seg7.attr && face->nr_segments != 7) ||
	    (attr == &dev_attr_map_seg14.attr && face->nr_segments != 14))
		return 0;

	return attr->mode;
}

const struct attribute_group tm16xx_text_files = {
	.attrs = tm16xx_text_attrs,
	.is_visible = tm16xx_text_visible,
};

static int tm16xx_text_map_type(struct linedisp *line)
{
	struct tm16xx_text *text = container_of(line, struct tm16xx_text, line);

	return text->panel->face->nr_segments == 14 ? LINEDISP_MAP_SEG14 : LINEDISP_MAP_SEG7;
}

static const struct linedisp_ops tm16xx_text_ops = {
	.get_map_type = tm16xx_text_map_type,
	.update = tm16xx_text_step,
};

/* The linedisp is a device, which may outlive the panel. */
static void tm16xx_text_release(struct device *dev)
{
	struct tm16xx_text *text = container_of(dev, struct tm16xx_text, line.dev);

	dev->type->release(dev);
	kfree(text->message);
	kfree(text);
}

static void tm16xx_text_unregister(void *line)
{
	linedisp_unregister(line);
}

int tm16xx_text_register(struct tm16xx_panel *panel)
{
	static const struct attribute_group *files[] = { &tm16xx_text_files, NULL };
	struct tm16xx_text *text;
	int ret;

	if (!panel->face)
		return 0;

	text = kzalloc(sizeof(*text), GFP_KERNEL);
	if (!text)
		return -ENOMEM;

	spin_lock_init(&text->lock);
	text->panel = panel;

	ret = linedisp_register(&text->line, panel->dev, panel->face->nr_cells, &tm16xx_text_ops);
	if (ret) {
		kfree(text);
		return ret;
	}

	text->line.dev.release = tm16xx_text_release;
	tm16xx_linedisp_remove_files(&text->line);
	panel->text = text;

	ret = devm_add_action_or_reset(panel->dev, tm16xx_text_unregister, &text->line);
	if (ret)
		return ret;

	/* A panel starts blank, not with the banner that the kernel's linedisp scrolls. */
	mutex_lock(&panel->draw_lock);
	ret = tm16xx_text_show(text, "", 0);
	if (!ret)
		tm16xx_text_set_step(text, TM16XX_STEP_MS);
	mutex_unlock(&panel->draw_lock);

	return ret ?: device_add_groups(&text->line.dev, files);
}
