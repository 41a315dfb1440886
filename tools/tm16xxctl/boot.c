// SPDX-License-Identifier: GPL-2.0-only
/* "enable", "disable" and "restore": what the system boots with. */
#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "bootfile.h"
#include "overlay.h"

#define BACKUP_SUFFIX ".tm16xx-backup"

struct system {
	const struct options *opts;
	bool pi;
	const char *dir;	/* NULL if the boot loader is unknown */
	const char *path;
	struct bytes file;
	bool changed;
};

/* A link on a mounted card may lead out of it, to this machine's own files. */
static char *inside_root(const struct options *opts, const char *path)
{
	char *real = realpath(path, NULL);

	if (!real)
		err(EXIT_FAILED, "%s", path);
	if (!starts_with(format("%s/", real), format("%s/", opts->root)))
		errx(EXIT_FAILED, "%s leads out of %s", path, opts->root);
	return real;
}

static struct system find_system(const struct options *opts)
{
	/* The last two are for a card's boot partition, mounted on its own. */
	static const char * const places[] = {
		"boot/firmware/config.txt", "boot/armbianEnv.txt", "boot/config.txt",
		"armbianEnv.txt", "config.txt",
	};
	struct system sys = { .opts = opts };

	for (size_t i = 0; i < ARRAY_SIZE(places) && !sys.dir; i++) {
		char *path = format("%s/%s", opts->root, places[i]);

		if (!exists(path))
			continue;
		sys.pi = strstr(places[i], "config.txt");
		sys.path = inside_root(opts, path);
		sys.dir = dirname(path);
		/* Held until exit: two runs at once would lose one's change. */
		if (flock(open(sys.dir, O_RDONLY | O_CLOEXEC), LOCK_EX))
			err(EXIT_FAILED, "cannot lock %s", sys.dir);
		sys.file = read_file(sys.path, BOOTFILE_MAX);
	}
	return sys;
}

/* The value of the last NAME= line, or NULL */
static char *setting(const struct system *sys, const char *name)
{
	struct line line = { };
	char *value = NULL;

	while (next_line(sys->file, &line))
		if (starts_with(line.text, name))
			value = format("%.*s", (int)(line.len - strlen(name)),
				       line.text + strlen(name));
	return value;
}

static char *overlay_dir(const struct system *sys)
{
	return format("%s/%s", sys->dir, sys->pi ? "overlays" : "overlay-user");
}

static char *overlay_file(const char *dir, const char *overlay)
{
	return format("%s/%s.dtbo", dir, overlay);
}

/* Returns the new file, and in @names our overlays in the old one. */
static struct bytes edit(const struct system *sys, const char *overlay, char * const *params,
			 char **names)
{
	struct bytes file, list;
	struct boot_edit change = { overlay, params, start_bytes(&file), start_bytes(&list), 0 };
	const char *problem = (sys->pi ? edit_config_txt : edit_armbian_env)(sys->file, &change);

	if (problem)
		errx(EXIT_FAILED, "%s%s: %s", sys->path,
		     change.line ? format(":%u", change.line) : "", problem);
	end_bytes(change.out);
	end_bytes(change.names);
	*names = list.data;
	return file;
}

/* Takes the next name off the list. What is no plain name is none of ours. */
static const char *next_name(char **names)
{
	const char *name;

	do
		name = strsep(names, " ");
	while (name && !is_name(name, strlen(OVERLAY_PREFIX) + MAX_BOARD_NAME));
	return name;
}

static void print_lines(char sign, const char *at, const char *end)
{
	for (; at < end; at = strchrnul(at, '\n') + 1)
		printf("%c%.*s\n", sign, (int)strcspn(at, "\r\n"), at);
}

/* The lines between what is the same at the start and at the end */
static void print_difference(struct bytes old, struct bytes new)
{
	size_t head = 0, tail = 0, shorter = old.len < new.len ? old.len : new.len;

	for (size_t i = 0; i < shorter && old.data[i] == new.data[i]; i++)
		if (old.data[i] == '\n')
			head = i + 1;
	shorter -= head;
	for (size_t i = 1; i <= shorter && old.data[old.len - i] == new.data[new.len - i]; i++)
		if ((i == old.len - head || old.data[old.len - i - 1] == '\n') &&
		    (i == new.len - head || new.data[new.len - i - 1] == '\n'))
			tail = i;
	print_lines('-', old.data + head, old.data + old.len - tail);
	print_lines('+', new.data + head, new.data + new.len - tail);
}

static void save_boot_file(struct system *sys, struct bytes file)
{
	const char *backup = format("%s" BACKUP_SUFFIX, sys->path);

	if (same_bytes(file, sys->file))
		return;
	sys->changed = true;
	if (sys->opts->dry_run) {
		printf("Would change %s:\n", sys->path);
	} else {
		replace_file(backup, sys->file);
		replace_file(sys->path, file);
		printf("Changed %s (the old one is %s):\n", sys->path, last_part(backup));
	}
	print_difference(sys->file, file);
}

static void make_dir(const struct options *opts, const char *dir)
{
	if (!exists(dir))
		make_dir(opts, dirname(format("%s", dir)));
	if (mkdir(dir, 0755) && errno != EEXIST)
		err(EXIT_FAILED, "cannot make %s%s", dir, errno == EACCES ? " (try sudo)" : "");
	if (dir[0] == '/')
		inside_root(opts, dir);
}

static void save_overlay(struct system *sys, const char *dir, const char *overlay, const void *fdt)
{
	const char *path = overlay_file(dir, overlay);
	struct bytes blob = tree_bytes(fdt);

	if (exists(path) && same_bytes(read_file(path, MAX_TREE), blob))
		return;
	sys->changed = true;
	if (!sys->opts->dry_run) {
		make_dir(sys->opts, dir);
		replace_file(path, blob);
	}
	printf("%s %s\n", sys->opts->dry_run ? "Would write" : "Wrote", path);
}

/* The tree that the overlay will meet: the running one, or one from the card */
static void *find_tree(const struct system *sys)
{
	const char *running = format("%s" RUNNING_TREE, sys->opts->root), *path = NULL;

	if (sys->opts->dtb)
		return tree_from_file(sys->opts->dtb);
	if (exists(running))
		return tree_from_dir(running);

	/* The card could go into any Pi; their trees have the same labels for the header. */
	if (sys->pi)
		path = matching(format("%s/bcm2*-rpi-*.dtb", sys->dir))[0];
	else if (sys->dir && setting(sys, "fdtfile="))
		path = format("%s/dtb/%s", sys->dir, setting(sys, "fdtfile="));
	if (!path || !exists(path))
		errx(EXIT_FAILED, "no devicetree to check against; name one with --dtb");
	return tree_from_file(path);
}

static void check_config_txt(const struct system *sys)
{
	if (starts_with(sys->file.data, "DO NOT EDIT"))
		errx(EXIT_FAILED, "%s is only a pointer to /boot/firmware; mount that", sys->path);
	if (setting(sys, "overlay_prefix="))
		errx(EXIT_FAILED, "%s sets overlay_prefix; copy the overlay there yourself",
		     sys->path);
}

static void conclude(const struct system *sys)
{
	if (!sys->changed)
		puts("Nothing to change.");
	else if (!sys->opts->dry_run)
		puts("This takes effect at the next boot.");
}

int cmd_enable(const struct options *opts, char **args)
{
	const struct param *params;
	struct system sys;
	struct board board;
	struct bytes file;
	const char *other;
	void *resolved;
	char *names;

	if (!args[0]) {
		list_boards(opts->root);
		return 0;
	}

	sys = find_system(opts);
	if (sys.pi)
		check_config_txt(&sys);
	board = load_board(opts->root, args[0]);
	params = parse_params(&board, args + 1, sys.pi);
	resolved = resolve_overlay(&board, params, find_tree(&sys));

	if (!sys.dir) {
		save_overlay(&sys, ".", board.overlay, resolved);
		printf("There is no config.txt or armbianEnv.txt to enable it in. Copy it to\n"
		       "the boot partition and name it in extlinux.conf (FDTOVERLAYS), or:\n"
		       "  fdtoverlay -i BOARD.dtb -o NEW.dtb %s.dtbo\n", board.overlay);
		return 0;
	}

	/* All is checked before anything is written, and the boot file comes last. */
	file = edit(&sys, board.overlay, firmware_params(params), &names);
	if (sys.pi && !board.shipped)
		save_overlay(&sys, format("%s" OWN_OVERLAYS, opts->root), board.overlay, board.fdt);
	save_overlay(&sys, overlay_dir(&sys), board.overlay, sys.pi ? board.fdt : resolved);
	save_boot_file(&sys, file);

	while ((other = next_name(&names)))
		if (strcmp(other, board.overlay))
			warnx("%s is enabled too; if it has the same pins, disable it",
			      other + strlen(OVERLAY_PREFIX));
	conclude(&sys);
	return 0;
}

int cmd_disable(const struct options *opts, char **args)
{
	const char *name, *overlay = args[0] ? overlay_name(args[0]) : NULL;
	struct system sys = find_system(opts);
	char *names;

	if (!sys.dir)
		errx(EXIT_FAILED, "there is no config.txt or armbianEnv.txt");
	save_boot_file(&sys, edit(&sys, overlay, NULL, &names));

	/* Only what can be had again is deleted: the user's own may exist nowhere else. */
	while ((name = next_name(&names))) {
		const char *path = overlay_file(overlay_dir(&sys), name);

		if ((overlay && strcmp(name, overlay)) || !find_overlay(opts->root, name) ||
		    !exists(path))
			continue;
		inside_root(opts, overlay_dir(&sys));
		if (!opts->dry_run && unlink(path))
			err(EXIT_FAILED, "%s", path);
		printf("%s %s\n", opts->dry_run ? "Would remove" : "Removed", path);
	}
	conclude(&sys);
	return 0;
}

int cmd_restore(const struct options *opts, char **args)
{
	struct system sys = find_system(opts);
	const char *name;
	char *names;
	int status = 0;

	(void)args;
	if (!sys.pi || !memmem(sys.file.data, sys.file.len, OVERLAY_PREFIX, strlen(OVERLAY_PREFIX)))
		return 0;

	/* No overlay has this name, so the edit only reads. */
	edit(&sys, OVERLAY_PREFIX, NULL, &names);
	while ((name = next_name(&names))) {
		const char *source = find_overlay(opts->root, name);

		if (exists(overlay_file(overlay_dir(&sys), name)))
			continue;
		if (source) {
			save_overlay(&sys, overlay_dir(&sys), name, tree_from_file(source));
		} else {
			warnx("%s names %s, which is gone", sys.path, name);
			status = EXIT_FAILED;
		}
	}
	return status;
}
