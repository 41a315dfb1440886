// SPDX-License-Identifier: GPL-2.0-only
/* The running panels, and their files. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "sysfs.h"

/* Of all LEDs, only a panel of ours has this file. */
#define PANEL_FILE "refresh_ms"

/* Ends with NULL. */
char **panel_dirs(void)
{
	char **dirs = matching(LEDS "/*/" PANEL_FILE);

	for (char **dir = dirs; *dir; dir++)
		*strrchr(*dir, '/') = '\0';
	return dirs;
}

/* NULL if none of our drivers has the device */
const char *panel_dir_of(const char *device)
{
	const char *file = matching(format("%s/leds/*/" PANEL_FILE, device))[0];

	return file ? format(LEDS "/%s", last_part(parent_of(file))) : NULL;
}

char **icon_dirs(const char *dir)
{
	char **leds = matching(format("%s/device/leds/*", dir)), **icon = leds;

	for (char **led = leds; *led; led++)
		if (strcmp(last_part(*led), last_part(dir)))
			*icon++ = format(LEDS "/%s", last_part(*led));
	*icon = NULL;
	return leds;
}

const struct error *put_value(const char *dir, const char *file, const char *line)
{
	char *text = format("%s\n", line);
	int error = write_value(dir, file, text);

	free(text);
	if (error == EACCES)
		return failure(NEEDS_ROOT, "%s/%s: %s (join the group tm16xx, or use sudo)", dir,
			       file, strerror(error));
	return error ? failure(FAILED, "%s/%s: %s", dir, file, strerror(error)) : NULL;
}

/* Shows @line if the file "writes" still reads @writes. Returns 0, EBUSY if not, or an errno. */
int offer_text(const char *dir, unsigned int writes, const char *line)
{
	char *offer = format("%u %s\n", writes, line);
	int error = write_value(dir, "offer", offer);

	/* An older driver lacks the file, and udev may not have handed it out yet. */
	if (error == ENOENT || error == EACCES)
		error = get_number(dir, "writes") != writes ? EBUSY :
			write_value(dir, "message", strchr(offer, ' ') + 1);
	free(offer);
	return error;
}

/* Whether it would stand still. A driver that cannot tell is taken to say yes. */
bool text_fits(const char *dir, const char *text)
{
	return write_value(dir, "fits", text) != EMSGSIZE;
}

static char *device_node(const char *folder, const char *pattern)
{
	const char *found = matching(pattern)[0];

	return found ? format("%s/%s", folder, last_part(found)) : NULL;
}

char *framebuffer_of(const char *dir)
{
	return device_node(DEV, format("%s/device/graphics/fb*", dir));
}

char *keypad_of(const char *dir)
{
	return device_node(DEV "/input", format("%s/device/input/input*/event*", dir));
}
