// SPDX-License-Identifier: GPL-2.0-only
/*
 * keywalk EVDEV KEYS-FILE ROWS COLUMNS: holds each key of a simulated chip in turn, until
 * it is reported. Prints what went wrong, if anything did. Key n must have the code BTN_0 + n.
 */
#include <linux/input.h>
#include <poll.h>
#include <stdbool.h>

#include "guest.h"

#define PATIENCE_MS	2000
#define NO_KEY		(-1)

/* From one key to the next, the keypad must report these two changes and no other. */
static bool reports(int fd, int released, int pressed)
{
	struct pollfd keypad = { .fd = fd, .events = POLLIN };
	struct input_event event;

	while (released != NO_KEY || pressed != NO_KEY) {
		int *awaited;

		if (poll(&keypad, 1, PATIENCE_MS) != 1 || read(fd, &event, sizeof(event)) < 0) {
			printf("key %d is not reported\n", pressed == NO_KEY ? released : pressed);
			return false;
		}
		if (event.type != EV_KEY)
			continue;

		awaited = event.value ? &pressed : &released;
		if (*awaited == NO_KEY || event.code != BTN_0 + *awaited) {
			printf("key %d is reported by mistake\n", event.code - BTN_0);
			return false;
		}
		*awaited = NO_KEY;
	}
	return true;
}

int main(int argc, char **argv)
{
	int fd, keys, columns, held = NO_KEY;
	char name[32];

	if (argc != 5)
		errx(2, "usage: keywalk EVDEV KEYS-FILE ROWS COLUMNS");
	fd = must_open(argv[1], O_RDONLY);
	columns = atoi(argv[4]);
	keys = atoi(argv[3]) * columns;

	for (int key = 0; key < keys; key++) {
		snprintf(name, sizeof(name), "%d,%d", key / columns, key % columns);
		put(argv[2], name);
		if (!reports(fd, held, key))
			return 1;
		held = key;
	}
	put(argv[2], "");
	return !reports(fd, held, NO_KEY);
}
