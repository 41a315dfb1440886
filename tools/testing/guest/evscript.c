// SPDX-License-Identifier: GPL-2.0-only
/*
 * evscript EVDEV STEP...: keeps an event device open through a series of steps
 * and prints on one line what it reported.
 *
 * Steps:  FILE=VALUE      write to a file
 *         MS              wait, collecting events
 *         map:SCAN:CODE   change the keymap
 *         held            print the keys that are down, as held:CODE
 * Events: @SCAN, +CODE (press), -CODE (release), *CODE (repeat)
 */
#include <linux/input.h>
#include <sys/ioctl.h>

#include "guest.h"

static void print(const char *prefix, int number)
{
	static const char *separator = "";

	printf("%s%s%d", separator, prefix, number);
	separator = " ";
}

static void collect(int fd, int ms)
{
	static const char * const actions[] = { "-", "+", "*" };
	struct input_event event;

	usleep(ms * 1000);
	while (read(fd, &event, sizeof(event)) == sizeof(event)) {
		if (event.type == EV_MSC && event.code == MSC_SCAN)
			print("@", event.value);
		else if (event.type == EV_KEY)
			print(actions[event.value], event.code);
	}
}

static void print_held(int fd)
{
	unsigned char down[KEY_CNT / 8];

	if (ioctl(fd, EVIOCGKEY(sizeof(down)), down) < 0)
		err(1, "EVIOCGKEY");
	for (int code = 0; code < KEY_CNT; code++)
		if (down[code / 8] >> code % 8 & 1)
			print("held:", code);
}

int main(int argc, char **argv)
{
	unsigned int map[2];
	int fd;

	if (argc < 3)
		errx(2, "usage: evscript EVDEV STEP...");
	fd = must_open(argv[1], O_RDONLY | O_NONBLOCK);

	for (int i = 2; i < argc; i++) {
		char *value = strchr(argv[i], '=');

		if (value) {
			*value = '\0';
			put(argv[i], value + 1);
		} else if (sscanf(argv[i], "map:%u:%u", &map[0], &map[1]) == 2) {
			if (ioctl(fd, EVIOCSKEYCODE, map))
				err(1, "%s", argv[i]);
		} else if (!strcmp(argv[i], "held")) {
			print_held(fd);
		} else {
			collect(fd, atoi(argv[i]));
		}
	}
	putchar('\n');
	return 0;
}
