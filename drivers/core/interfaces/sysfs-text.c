// SPDX-License-Identifier: GPL-2.0-only
/* The files for text. See Documentation/ABI/testing/sysfs-class-led-tm16xx. */

#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../text/layout.h"
#include "../text/text.h"
#include "sysfs.h"

static struct tm16xx_text *tm16xx_text_of(struct device *dev)
{
	return tm16xx_files_of(dev)->text;
}

static ssize_t message_read(struct file *file, struct kobject *kobj,
			    TM16XX_BIN_CONST struct bin_attribute *attr, char *buf, loff_t at,
			    size_t count)
{
	return tm16xx_text_read(tm16xx_text_of(kobj_to_dev(kobj)), at, buf, count);
}

/* UTF-16, as Windows may save it, would show with a blank after each character. */
static bool tm16xx_is_utf16(const char *bytes)
{
	return strstarts(bytes, "\xff\xfe") || strstarts(bytes, "\xfe\xff");
}

/* Only a binary attribute is told which open file a write comes through. */
static ssize_t message_write(struct file *file, struct kobject *kobj,
			     TM16XX_BIN_CONST struct bin_attribute *attr, char *buf, loff_t at,
			     size_t count)
{
	struct tm16xx_write write = { file, at, buf, count };

	/* sysfs cuts a longer write at a page, and its rest would replace the start. */
	if (count >= PAGE_SIZE || tm16xx_is_utf16(buf))
		return -EINVAL;

	return tm16xx_text_write(tm16xx_text_of(kobj_to_dev(kobj)), write) ?: count;
}

static TM16XX_BIN_CONST BIN_ATTR_RW(message, 0);

static ssize_t offer_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	size_t digits = strcspn(buf, " ");
	char number[sizeof("4294967295")];
	const char *line;
	u32 writes;

	if (count >= PAGE_SIZE || digits >= sizeof(number) || buf[digits] != ' ')
		return -EINVAL;

	strscpy(number, buf, digits + 1);
	line = buf + digits + 1;
	if (kstrtou32(number, 10, &writes) || tm16xx_is_utf16(line))
		return -EINVAL;

	return tm16xx_text_offer(tm16xx_text_of(dev), writes, line, buf + count - line) ?: count;
}
static DEVICE_ATTR_WO(offer);

static ssize_t fits_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	return tm16xx_text_fits(tm16xx_text_of(dev), buf, count) ?: count;
}
static DEVICE_ATTR_WO(fits);

struct tm16xx_number {
	struct device_attribute file;
	enum tm16xx_setting setting;
};

static ssize_t tm16xx_number_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct tm16xx_number *number = container_of(attr, struct tm16xx_number, file);

	return sysfs_emit(buf, "%u\n", READ_ONCE(tm16xx_text_of(dev)->settings[number->setting]));
}

static ssize_t tm16xx_number_store(struct device *dev, struct device_attribute *attr,
				   const char *buf, size_t count)
{
	const struct tm16xx_number *number = container_of(attr, struct tm16xx_number, file);
	u32 value;

	if (kstrtou32(buf, 10, &value) || value > INT_MAX)
		return -EINVAL;

	tm16xx_text_set(tm16xx_text_of(dev), number->setting, value);

	return count;
}

#define TM16XX_NUMBER(name, setting) \
	{ __ATTR(name, 0644, tm16xx_number_show, tm16xx_number_store), setting }

static struct tm16xx_number tm16xx_step_ms = TM16XX_NUMBER(scroll_step_ms, TM16XX_STEP_MS);
static struct tm16xx_number tm16xx_pause_ms = TM16XX_NUMBER(scroll_pause_ms, TM16XX_PAUSE_MS);
static struct tm16xx_number tm16xx_rounds = TM16XX_NUMBER(scroll_count, TM16XX_ROUNDS);

static ssize_t align_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	u32 align = READ_ONCE(tm16xx_text_of(dev)->settings[TM16XX_ALIGN]);

	return sysfs_emit(buf, "%s\n", tm16xx_align_names[align]);
}

static ssize_t align_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	int align = sysfs_match_string(tm16xx_align_names, buf);

	if (align < 0)
		return align;

	tm16xx_text_set(tm16xx_text_of(dev), TM16XX_ALIGN, align);

	return count;
}
static DEVICE_ATTR_RW(align);

static ssize_t scrolling_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(tm16xx_text_of(dev)->scrolling));
}
static DEVICE_ATTR_RO(scrolling);

static ssize_t round_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%llu\n", tm16xx_text_round_ms(tm16xx_text_of(dev)));
}
static DEVICE_ATTR_RO(round_ms);

static void tm16xx_wake_pollers(void *kobj)
{
	sysfs_notify(kobj, NULL, dev_attr_scrolling.attr.name);
}

static void tm16xx_stop_watching(void *text)
{
	tm16xx_text_watch(text, NULL, NULL);
}

/* Lets poll() on the file "scrolling" of @dev wake. */
int devm_tm16xx_notify_scrolling(struct device *dev)
{
	tm16xx_text_watch(tm16xx_text_of(dev), tm16xx_wake_pollers, &dev->kobj);

	return devm_add_action_or_reset(dev->parent, tm16xx_stop_watching, tm16xx_text_of(dev));
}

static ssize_t cells_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct tm16xx_text *text = tm16xx_text_of(dev);
	const struct tm16xx_face *face = text->face;
	unsigned int pos, rotation = READ_ONCE(text->picture->rotation);
	int len = 0;

	for (pos = 0; pos < face->nr_cells; pos++) {
		unsigned int marks = face->marks ? face->marks(face, rotation, pos) : 0;

		len += sysfs_emit_at(buf, len, "%c%s%s", face->marks ? '8' : '#',
				     marks & TM16XX_DOT ? "." : "",
				     marks & TM16XX_COLON ? ":" : "");
	}

	return len + sysfs_emit_at(buf, len, "\n");
}
static DEVICE_ATTR_RO(cells);

static ssize_t num_chars_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", tm16xx_text_of(dev)->face->nr_cells);
}
static DEVICE_ATTR_RO(num_chars);

static ssize_t num_lines_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", tm16xx_text_of(dev)->face->nr_rows);
}
static DEVICE_ATTR_RO(num_lines);

static ssize_t tm16xx_map_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct tm16xx_text *text = tm16xx_text_of(dev);

	tm16xx_text_get_map(text, buf);

	return text->face->map_size;
}

static ssize_t tm16xx_map_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	struct tm16xx_text *text = tm16xx_text_of(dev);

	if (count != text->face->map_size)
		return -EINVAL;

	tm16xx_text_set_map(text, buf);

	return count;
}

static struct device_attribute dev_attr_map_seg7 =
	__ATTR(map_seg7, 0644, tm16xx_map_show, tm16xx_map_store);
static struct device_attribute dev_attr_map_seg14 =
	__ATTR(map_seg14, 0644, tm16xx_map_show, tm16xx_map_store);

static umode_t tm16xx_text_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct tm16xx_text *text = tm16xx_text_of(kobj_to_dev(kobj));

	if (attr == &dev_attr_map_seg7.attr)
		return text->face->map_size == sizeof(struct seg7_conversion_map) ? attr->mode : 0;
	if (attr == &dev_attr_map_seg14.attr)
		return text->face->map_size == sizeof(struct seg14_conversion_map) ? attr->mode : 0;

	return attr->mode;
}

static struct attribute *tm16xx_linedisp_attrs[] = {
	&tm16xx_step_ms.file.attr,
	&dev_attr_num_chars.attr,
	&dev_attr_map_seg7.attr,
	&dev_attr_map_seg14.attr,
	NULL
};

static TM16XX_BIN_CONST struct bin_attribute *tm16xx_linedisp_bin_attrs[] = {
	&bin_attr_message,
	NULL
};

const struct attribute_group tm16xx_linedisp_files = {
	.bin_attrs = tm16xx_linedisp_bin_attrs,
	.attrs = tm16xx_linedisp_attrs,
	.is_visible = tm16xx_text_visible,
};

static struct attribute *tm16xx_text_attrs[] = {
	&dev_attr_align.attr,
	&dev_attr_cells.attr,
	&dev_attr_fits.attr,
	&dev_attr_num_lines.attr,
	&dev_attr_offer.attr,
	&tm16xx_pause_ms.file.attr,
	&tm16xx_rounds.file.attr,
	&dev_attr_round_ms.attr,
	&dev_attr_scrolling.attr,
	NULL
};

const struct attribute_group tm16xx_text_files = {
	.attrs = tm16xx_text_attrs,
};
