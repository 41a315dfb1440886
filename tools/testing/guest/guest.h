/* SPDX-License-Identifier: GPL-2.0-only */
/* What the guest's test programs share. Any failure ends the program. */
#ifndef GUEST_H
#define GUEST_H

#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#define SIM "/sys/kernel/debug/tm16xx-sim"
#define LEDS "/sys/class/leds"

static inline int must_open(const char *path, int flags)
{
	int fd = open(path, flags);

	if (fd < 0)
		err(1, "%s", path);
	return fd;
}

static inline void put(const char *path, const char *value)
{
	int fd = must_open(path, O_WRONLY);

	if (dprintf(fd, "%s\n", value) < 0)
		err(1, "%s", path);
	close(fd);
}

static inline long long now_ns(void)
{
	struct timespec ts;

	clock_gettime(CLOCK_MONOTONIC, &ts);
	return ts.tv_sec * 1000000000LL + ts.tv_nsec;
}

#endif
