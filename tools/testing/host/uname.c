// SPDX-License-Identifier: GPL-2.0-only
/* Preloaded in a throwaway root, whose programs then take /etc/release for the running kernel. */
#include <stdio.h>
#include <sys/syscall.h>
#include <sys/utsname.h>
#include <unistd.h>

int uname(struct utsname *system)
{
	FILE *file = fopen("/etc/release", "r");
	int failed;

	if (!file)
		return -1;
	failed = syscall(SYS_uname, system) || fscanf(file, "%64s", system->release) != 1;
	fclose(file);
	return failed ? -1 : 0;
}
