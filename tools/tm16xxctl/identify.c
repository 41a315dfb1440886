// SPDX-License-Identifier: GPL-2.0-only
/* "identify": asks about a panel's wiring, and writes it down as an overlay. */
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "identify.h"

char *read_answer(void)
{
	char line[1024];

	if (!fgets(line, sizeof(line), stdin))
		errx(EXIT_FAILED, "no answer; nothing was written");
	return format("%.*s", (int)strcspn(line, "\r\n"), line);
}

char *ask(const char *question)
{
	puts(question);
	fflush(stdout);
	return read_answer();
}

static int node_of(const void *tree, const char *panel)
{
	const char *path = realpath(format("%s/device/of_node", panel), NULL);
	int node = path ? fdt_path_offset(tree, path + strlen(RUNNING_TREE)) : -1;

	if (node < 0 || !chip_of_node(tree, node))
		errx(EXIT_FAILED, "%s has no devicetree node", panel);
	return node;
}

int cmd_identify(const struct options *opts, char **args)
{
	const char *panel = choose_panel(opts), *keypad = panel_keypad(panel);
	const char *file = args[0], *suffix = strrchr(file, '.');
	const void *tree = tree_from_dir(RUNNING_TREE);
	int node = node_of(tree, panel);
	static struct wiring wiring;

	/* Better now than after the questions */
	if (!suffix || strcmp(suffix, ".dts"))
		errx(EXIT_USAGE, "the file's name must end in .dts");
	if (exists(file))
		errx(EXIT_FAILED, "%s exists already", file);
	if (access(dirname(format("%s", file)), W_OK))
		err(EXIT_FAILED, "cannot write %s", file);

	/* The questions about keys wait on the descriptor, so nothing may hide in a buffer. */
	setvbuf(stdin, NULL, _IONBF, 0);
	if (!panel_number(panel, "brightness"))
		panel_put(panel, "brightness", panel_get(panel, "max_brightness"));

	identify_lamps(panel, &wiring);
	if (keypad)
		identify_keys(keypad, chip_of_node(tree, node)->key_shift, &wiring);

	replace_file(file, wiring_as_overlay(tree, node, &wiring));
	printf("Wrote %s. To use it in place of what is enabled now:\n"
	       "  sudo tm16xxctl disable && sudo tm16xxctl enable %s\n", file, file);
	return 0;
}
