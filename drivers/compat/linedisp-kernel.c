// SPDX-License-Identifier: GPL-2.0-only
/* Drives the kernel's linedisp, whose only controls are its sysfs attributes. */

#include <linux/device.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/module.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "compat.h"
#include "linedisp.h"

static int tm16xx_linedisp_store(struct linedisp *line, const char *name, const char *text,
				 size_t len)
{
	struct attribute **attr;

	for (attr = line->dev.type->groups[0]->attrs; *attr; attr++) {
		struct device_attribute *file = container_of(*attr, struct device_attribute, attr);

		if (!strcmp(file->attr.name, name) && file->store)
			return min_t(ssize_t, file->store(&line->dev, file, text, len), 0);
	}

	return -EOPNOTSUPP;
}

int tm16xx_linedisp_set_message(struct linedisp *line, const char *text, size_t len)
{
	return tm16xx_linedisp_store(line, "message", text, len);
}

void tm16xx_linedisp_set_step(struct linedisp *line, unsigned int ms)
{
	char text[12];

	tm16xx_linedisp_store(line, "scroll_step_ms", text, sprintf(text, "%u", ms));
}

void tm16xx_linedisp_remove_files(struct linedisp *line)
{
	device_remove_groups(&line->dev, line->dev.type->groups);
}

MODULE_IMPORT_NS(TM16XX_LINEDISP_NS);
