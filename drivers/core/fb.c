// SPDX-License-Identifier: GPL-2.0-only
/* A matrix as a 1-bit framebuffer. It lives on after unbind until its last user is gone. */

#include <linux/atomic.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/fb.h>
#include <linux/fs.h>
#include <linux/math.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/vmalloc.h>

#include "matrix.h"

struct tm16xx_fb {
	struct fb_deferred_io defio;
	bool console_refused;

	/* Keeps @panel from going away, and write()s whole. Taken before draw_lock. */
	struct mutex lock;
	struct tm16xx_panel *panel;
};

static void tm16xx_fb_show(struct tm16xx_panel *panel)
{
	mutex_lock(&panel->draw_lock);
	atomic_set(&panel->new_frame, 1);
	tm16xx_matrix_show(panel);
	mutex_unlock(&panel->draw_lock);
}

static void tm16xx_fb_stored(struct fb_info *info, struct list_head *pages)
{
	struct tm16xx_fb *fb = info->par;

	mutex_lock(&fb->lock);
	if (fb->panel && !list_empty(pages))
		tm16xx_fb_show(fb->panel);
	mutex_unlock(&fb->lock);
}

/* The console is the only user within the kernel, and would fill the panel with a cursor. */
static int tm16xx_fb_open(struct fb_info *info, int user)
{
	struct tm16xx_fb *fb = info->par;

	if (user)
		return 0;

	fb->console_refused = true;

	return -EBUSY;
}

static ssize_t tm16xx_fb_read(struct fb_info *info, char __user *buf, size_t count, loff_t *pos)
{
	return simple_read_from_buffer(buf, count, pos, info->screen_buffer, info->fix.smem_len);
}

/* Unlike fb_sys_write(), this stores nothing of a write that is too long or faults. */
static ssize_t tm16xx_fb_write(struct fb_info *info, const char __user *buf, size_t count,
			       loff_t *pos)
{
	struct tm16xx_fb *fb = info->par;
	ssize_t ret = -ENODEV;
	void *data;

	if (!count)
		return 0;
	if (*pos < 0 || *pos > info->fix.smem_len || count > info->fix.smem_len - *pos)
		return -ENOSPC;

	data = memdup_user(buf, count);
	if (IS_ERR(data))
		return PTR_ERR(data);

	mutex_lock(&fb->lock);
	if (fb->panel) {
		memcpy(info->screen_buffer + *pos, data, count);
		tm16xx_fb_show(fb->panel);
		*pos += count;
		ret = count;
	}
	mutex_unlock(&fb->lock);
	kfree(data);

	return ret;
}

static int tm16xx_fb_blank(int blank, struct fb_info *info)
{
	struct tm16xx_fb *fb = info->par;

	mutex_lock(&fb->lock);
	if (fb->panel) {
		spin_lock_irq(&fb->panel->lock);
		fb->panel->blanked = blank != FB_BLANK_UNBLANK;
		spin_unlock_irq(&fb->panel->lock);
		tm16xx_changed(fb->panel);
	}
	mutex_unlock(&fb->lock);

	return 0;
}

static void tm16xx_fb_destroy(struct fb_info *info)
{
	fb_deferred_io_cleanup(info);
	vfree(info->screen_buffer);
	framebuffer_release(info);
}

/* No drawing operations: only the console would call them. */
static const struct fb_ops tm16xx_fb_ops = {
	.owner = THIS_MODULE,
	.fb_open = tm16xx_fb_open,
	.fb_read = tm16xx_fb_read,
	.fb_write = tm16xx_fb_write,
	.fb_blank = tm16xx_fb_blank,
	.fb_mmap = fb_deferred_io_mmap,
	.fb_destroy = tm16xx_fb_destroy,
};

static void tm16xx_fb_unregister(void *data)
{
	struct fb_info *info = data;
	struct tm16xx_fb *fb = info->par;

	mutex_lock(&fb->lock);
	fb->panel = NULL;
	mutex_unlock(&fb->lock);

	unregister_framebuffer(info);
}

static void tm16xx_fb_describe(struct fb_info *info, const struct tm16xx_matrix *matrix)
{
	strscpy(info->fix.id, "tm16xx", sizeof(info->fix.id));
	info->fix.type = FB_TYPE_PACKED_PIXELS;
	info->fix.visual = FB_VISUAL_MONO10;
	info->fix.line_length = DIV_ROUND_UP(matrix->width, BITS_PER_BYTE);
	info->fix.smem_len = info->fix.line_length * matrix->height;

	info->var.xres = matrix->width;
	info->var.xres_virtual = matrix->width;
	info->var.yres = matrix->height;
	info->var.yres_virtual = matrix->height;
	info->var.bits_per_pixel = 1;
	info->var.red.length = 1;
	info->var.green.length = 1;
	info->var.blue.length = 1;

	info->fbops = &tm16xx_fb_ops;
	info->flags = FBINFO_VIRTFB;
	info->skip_vt_switch = true;
}

int tm16xx_fb_register(struct tm16xx_panel *panel)
{
	struct tm16xx_fb *fb;
	struct fb_info *info;
	int ret;

	if (!panel->matrix)
		return 0;

	info = framebuffer_alloc(sizeof(*fb), panel->dev);
	if (!info)
		return -ENOMEM;

	fb = info->par;
	mutex_init(&fb->lock);
	fb->panel = panel;
	fb->defio.deferred_io = tm16xx_fb_stored;
	/* The shortest wait, and long enough for a process to finish storing its frame */
	fb->defio.delay = 1;

	tm16xx_fb_describe(info, panel->matrix);
	info->fbdefio = &fb->defio;
	info->screen_buffer = vzalloc(PAGE_ALIGN(info->fix.smem_len));
	panel->matrix->bitmap = (u8 *)info->screen_buffer;

	ret = info->screen_buffer ? fb_deferred_io_init(info) : -ENOMEM;
	if (ret) {
		vfree(info->screen_buffer);
		framebuffer_release(info);
		return ret;
	}

	/* The console's failure comes back as an error, though the framebuffer is registered. */
	ret = register_framebuffer(info);
	if (ret && !fb->console_refused) {
		tm16xx_fb_destroy(info);
		return dev_err_probe(panel->dev, ret, "cannot register the framebuffer\n");
	}

	return devm_add_action_or_reset(panel->dev, tm16xx_fb_unregister, info);
}
