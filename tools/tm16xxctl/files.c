// SPDX-License-Identifier: GPL-2.0-only
/* Files and other programs. */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <libgen.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "tm16xxctl.h"

#define MAX_OUTPUT (1 << 20)

bool exists(const char *path)
{
	return !access(path, F_OK);
}

/* The paths, sorted, and then NULL */
char **matching(const char *pattern)
{
	static char *none[1];
	glob_t found;

	return glob(pattern, 0, NULL, &found) ? none : found.gl_pathv;
}

char *last_part(const char *path)
{
	const char *slash = strrchr(path, '/');

	return format("%s", slash ? slash + 1 : path);
}

/* The last part of where a link leads, or NULL */
char *link_name(const char *path)
{
	const char *target = realpath(path, NULL);

	return target ? last_part(target) : NULL;
}

/* Without the newline; NULL if the file cannot be read */
char *first_line(const char *path)
{
	FILE *file = fopen(path, "r");
	char line[4097];

	if (!file)
		return NULL;
	if (!fgets(line, sizeof(line), file))
		line[0] = '\0';
	fclose(file);
	return format("%.*s", (int)strcspn(line, "\n"), line);
}

static struct bytes read_all(int fd, const char *name, size_t max)
{
	struct bytes bytes;
	FILE *stream = start_bytes(&bytes);
	char block[4096];
	size_t total = 0;
	ssize_t len;

	while ((len = read(fd, block, sizeof(block))) > 0) {
		total += len;
		if (total > max)
			errx(EXIT_FAILED, "%s: too large, more than %zu bytes", name, max);
		fwrite(block, 1, len, stream);
	}
	if (len < 0)
		err(EXIT_FAILED, "%s", name);
	end_bytes(stream);
	return bytes;
}

/* "-" is standard input. */
struct bytes read_file(const char *path, size_t max)
{
	int fd = strcmp(path, "-") ? open(path, O_RDONLY) : dup(STDIN_FILENO);
	struct bytes bytes;

	if (fd < 0)
		err(EXIT_FAILED, "%s", path);
	bytes = read_all(fd, path, max);
	close(fd);
	return bytes;
}

/* FAT has no owners or modes of its own, and says so. */
static bool copy_attributes(int fd, const char *path)
{
	struct stat old = { .st_mode = 0644, .st_uid = -1, .st_gid = -1 };

	if (stat(path, &old) && errno != ENOENT)
		return false;
	return (!fchown(fd, old.st_uid, old.st_gid) || errno == EPERM) &&
	       (!fchmod(fd, old.st_mode & 0777) || errno == EPERM);
}

/* After a crash or on a full disk, the file is either the old one or the new. */
void replace_file(const char *path, struct bytes bytes)
{
	char *temporary = format("%s.XXXXXX", path);
	int fd = mkstemp(temporary);
	FILE *file = fd < 0 ? NULL : fdopen(fd, "w");

	if (!file)
		err(EXIT_FAILED, "cannot write %s%s", path, errno == EACCES ? " (try sudo)" : "");

	if (fwrite(bytes.data, 1, bytes.len, file) != bytes.len || fflush(file) ||
	    !copy_attributes(fd, path) || fsync(fd) || fclose(file) || rename(temporary, path)) {
		warn("cannot write %s", path);
		unlink(temporary);
		exit(EXIT_FAILED);
	}

	fd = open(dirname(temporary), O_RDONLY);
	if (fd < 0 || (fsync(fd) && errno != EINVAL))
		err(EXIT_FAILED, "cannot sync the directory of %s", path);
	close(fd);
}

/* Runs a program, without a shell, and returns its exit status. */
int run(const char * const *argv, struct bytes *output)
{
	posix_spawn_file_actions_t actions;
	int ends[2], status;
	pid_t child;

	if (pipe2(ends, O_CLOEXEC))
		err(EXIT_FAILED, "pipe");
	posix_spawn_file_actions_init(&actions);
	posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
	errno = posix_spawnp(&child, argv[0], &actions, NULL, (char * const *)argv, environ);
	if (errno)
		err(EXIT_FAILED, "cannot start %s", argv[0]);
	close(ends[1]);
	*output = read_all(ends[0], argv[0], MAX_OUTPUT);
	close(ends[0]);
	if (waitpid(child, &status, 0) < 0 || !WIFEXITED(status))
		errx(EXIT_FAILED, "%s crashed", argv[0]);
	return WEXITSTATUS(status);
}
