// SPDX-License-Identifier: GPL-2.0-only
/*
 * failnth DRIVER DEVICE: binds the device again and again, with the kernel's first
 * allocation failing, then its second, and so on until one bind meets no failure.
 * Prints the number of binds and of those that failed. The device ends up bound.
 */
#include <stdbool.h>

#include "chip.h"

/* Returns whether the failure was injected. */
static bool bind_failing(int nth, int bind, const char *device, unsigned int n, bool *bound)
{
	char left[16] = "";

	dprintf(nth, "%u", n);
	*bound = pwrite(bind, device, strlen(device), 0) > 0;
	if (pread(nth, left, sizeof(left) - 1, 0) < 1 || write(nth, "0", 1) < 0)
		err(1, "fail-nth");
	return left[0] == '0';
}

int main(int argc, char **argv)
{
	int nth = must_open("/proc/thread-self/fail-nth", O_RDWR), bind;
	unsigned int n = 0, failed = 0;
	bool bound = true;

	if (argc != 3)
		errx(2, "usage: failnth DRIVER DEVICE");
	bind = must_open(path_of(argv[1], ".", "bind"), O_WRONLY);
	do {
		if (bound)
			put(path_of(argv[1], ".", "unbind"), argv[2]);
		else
			failed++;
	} while (bind_failing(nth, bind, argv[2], ++n, &bound));

	printf("%u %u\n", n, failed);
	return !bound;
}
