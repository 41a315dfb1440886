// SPDX-License-Identifier: GPL-2.0-only
/* The files that every panel has. See Documentation/ABI/testing/sysfs-class-led-tm16xx. */

#include <linux/bitops.h>
#include <linux/ctype.h>
#include <linux/device.h>
#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/kstrtox.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "panel.h"

/**
 * tm16xx_file_controller() - for the callbacks of &tm16xx_controller.files
 * @dev: the device that the callback was given
 *
 * Return: the controller whose panel has the file.
 */
struct tm16xx_controller *tm16xx_file_controller(struct device *dev)
{
	return tm16xx_file_panel(dev)->ctrl;
}
EXPORT_SYMBOL_NS_GPL(tm16xx_file_controller, TM16XX_NS);

/* @buf holds TM16XX_MODES_LEN bytes. */
void tm16xx_print_modes(struct tm16xx_panel *panel, const struct tm16xx_mode *marked, char *buf)
{
	const struct tm16xx_mode *mode = panel->ctrl->chip->modes;
	unsigned int i, len = 0;

	for (i = 0; i < panel->nr_modes; i++, mode++)
		len += scnprintf(buf + len, TM16XX_MODES_LEN - len,
				 mode == marked ? "%s[%ux%u]" : "%s%ux%u", i ? " " : "",
				 mode->grids, (unsigned int)hweight32(mode->segments));
}

static ssize_t mode_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct tm16xx_panel *panel = tm16xx_file_panel(dev);
	char list[TM16XX_MODES_LEN];

	tm16xx_print_modes(panel, READ_ONCE(panel->mode), list);

	return sysfs_emit(buf, "%s\n", list);
}

static ssize_t mode_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	struct tm16xx_panel *panel = tm16xx_file_panel(dev);
	char name[sizeof("255x32")];
	unsigned int i;

	for_each_set_bit(i, &panel->usable_modes, TM16XX_MAX_MODES) {
		const struct tm16xx_mode *mode = &panel->ctrl->chip->modes[i];

		scnprintf(name, sizeof(name), "%ux%u", mode->grids,
			  (unsigned int)hweight32(mode->segments));
		if (!sysfs_streq(buf, name))
			continue;

		spin_lock_irq(&panel->lock);
		WRITE_ONCE(panel->mode, mode);
		spin_unlock_irq(&panel->lock);
		tm16xx_changed(panel);

		return count;
	}

	return -EINVAL;
}
static DEVICE_ATTR_RW(mode);

/* A word's place is its grid's number, so only the last chip's unused grids are left out. */
static unsigned int tm16xx_frame_words(struct tm16xx_panel *panel, const struct tm16xx_mode *mode)
{
	return panel->nr_grids - panel->ctrl->chip_grids + mode->grids;
}

static ssize_t frame_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct tm16xx_panel *panel = tm16xx_file_panel(dev);
	int width = panel->segments > U16_MAX ? 8 : 4;
	struct tm16xx_state state;
	unsigned int grid, words;
	int len = 0;

	tm16xx_get_state(panel, &state);
	words = tm16xx_frame_words(panel, state.mode);
	for (grid = 0; grid < words; grid++)
		len += sysfs_emit_at(buf, len, "%0*x%c", width, state.lamps[grid],
				     grid + 1 < words ? ' ' : '\n');

	return len;
}

static int tm16xx_parse_frame(struct tm16xx_panel *panel, const char *text, u32 *lamps)
{
	const struct tm16xx_mode *mode = READ_ONCE(panel->mode);
	char word[sizeof("0x12345678")];
	unsigned int grid;

	for (grid = 0; *(text = skip_spaces(text)); grid++) {
		bool scanned = grid % panel->ctrl->chip_grids < mode->grids;
		size_t len = strcspn(text, " \t\r\n");

		if (grid == tm16xx_frame_words(panel, mode) || len >= sizeof(word))
			return -EINVAL;

		memcpy(word, text, len);
		word[len] = '\0';
		if (kstrtou32(word, 16, &lamps[grid]) ||
		    (lamps[grid] & ~(scanned ? mode->segments : 0)))
			return -EINVAL;
		text += len;
	}

	return 0;
}

static ssize_t frame_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	struct tm16xx_panel *panel = tm16xx_file_panel(dev);
	u32 lamps[TM16XX_MAX_GRIDS] = { };

	if (strlen(buf) != count || tm16xx_parse_frame(panel, buf, lamps))
		return -EINVAL;

	mutex_lock(&panel->draw_lock);
	tm16xx_take_picture(panel, TM16XX_FRAME);
	tm16xx_set_picture(panel, lamps);
	mutex_unlock(&panel->draw_lock);

	return count;
}
static DEVICE_ATTR_RW(frame);

static ssize_t rotation_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(tm16xx_file_panel(dev)->rotated) ? 180 : 0);
}

static ssize_t rotation_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	struct tm16xx_panel *panel = tm16xx_file_panel(dev);
	unsigned int degrees;
	int ret = 0;

	if (kstrtouint(buf, 10, &degrees) || (degrees != 0 && degrees != 180))
		return -EINVAL;

	mutex_lock(&panel->draw_lock);
	if (panel->rotated != !!degrees) {
		WRITE_ONCE(panel->rotated, degrees);
		if (panel->owner == TM16XX_TEXT)
			ret = tm16xx_text_redraw(panel);
		else if (panel->owner == TM16XX_FRAMEBUFFER)
			tm16xx_matrix_show(panel);
		if (ret)
			WRITE_ONCE(panel->rotated, !degrees);
	}
	mutex_unlock(&panel->draw_lock);

	return ret ?: count;
}
static DEVICE_ATTR_RW(rotation);

static ssize_t refresh_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(tm16xx_file_panel(dev)->refresh_ms));
}

static ssize_t refresh_ms_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	unsigned int ms;

	if (kstrtouint(buf, 10, &ms) || ms > INT_MAX)
		return -EINVAL;

	tm16xx_set_refresh(tm16xx_file_panel(dev), ms);

	return count;
}
static DEVICE_ATTR_RW(refresh_ms);

static struct attribute *tm16xx_panel_attrs[] = {
	&dev_attr_mode.attr,
	&dev_attr_frame.attr,
	&dev_attr_rotation.attr,
	&dev_attr_refresh_ms.attr,
	NULL
};

const struct attribute_group tm16xx_panel_files = {
	.attrs = tm16xx_panel_attrs,
};
