// SPDX-License-Identifier: GPL-2.0-only
/* An overlay's source: the running node's bus and settings, with the wiring that was found. */
#include <string.h>

#include "identify.h"

#define IN "\t\t\t\t"

static const char *pins_text(const void *tree, int node, const char *property)
{
	const char *text = "";
	struct pin pin;

	for (int n = 0; tree_pin(tree, node, property, n, &pin); n++) {
		/* Without labels, the node can only have come with the tree, and keeps its pins. */
		if (!tree_label_of(tree, pin.controller))
			return "";
		text = format("%s%s<&%s", text, n ? ", " : "", tree_label_of(tree, pin.controller));
		for (uint32_t i = 0; i < pin.count; i++)
			text = format("%s %u", text, pin.cells[i]);
		text = format("%s>", text);
	}
	return text;
}

static void write_strings(FILE *out, const void *tree, int node, const char *name)
{
	int count = fdt_stringlist_count(tree, node, name);

	for (int i = 0; i < count; i++) {
		fputs(i ? ", \"" : format(IN "%s = \"", name), out);
		for (const char *c = fdt_stringlist_get(tree, node, name, i, NULL); *c; c++)
			fprintf(out, *c < ' ' || strchr("\"\\", *c) ? "\\x%02x" : "%c", *c & 0xff);
		fputs(i + 1 < count ? "\"" : "\";\n", out);
	}
}

static void write_settings(FILE *out, const void *tree, int node)
{
	/* Not rotation: the user has described the panel the way up that it stands. */
	static const char * const copied[] = {
		"reg", "clock-frequency", "spi-max-frequency", "spi-3wire", "spi-lsb-first",
		"titanmec,straps", "titanmec,com-pmos", "titanmec,external-clock",
		"default-brightness", "max-brightness", "retain-state-shutdown", "poll-interval",
		"autorepeat",
	};
	uint32_t cell;

	write_strings(out, tree, node, "compatible");
	write_strings(out, tree, node, "label");
	for (size_t i = 0; i < ARRAY_SIZE(pin_properties); i++)
		if (*pins_text(tree, node, pin_properties[i]))
			fprintf(out, IN "%s = %s;\n", pin_properties[i],
				pins_text(tree, node, pin_properties[i]));

	for (size_t i = 0; i < ARRAY_SIZE(copied); i++) {
		if (!fdt_getprop(tree, node, copied[i], NULL))
			continue;
		fprintf(out, IN "%s", copied[i]);
		for (int n = 0; tree_cell(tree, node, copied[i], n, &cell); n++)
			fprintf(out, "%s<%u>", n ? ", " : " = ", cell);
		fputs(";\n", out);
	}

	if (tree_cell(tree, node, "vdd-supply", 0, &cell)) {
		int supply = fdt_node_offset_by_phandle(tree, cell);

		if (supply >= 0 && tree_label_of(tree, supply))
			fprintf(out, IN "vdd-supply = <&%s>;\n", tree_label_of(tree, supply));
	}
}

static void open_list(FILE *out, const char *name, unsigned int cells)
{
	fprintf(out, "\n" IN "%s {\n" IN "\t#address-cells = <%u>;\n" IN "\t#size-cells = <0>;\n",
		name, cells);
}

static void write_lamps(FILE *out, const char *name, const struct lamp *lamps, unsigned int count)
{
	if (!lamps->found)
		return;
	fprintf(out, IN "\t\t%s =", name);
	for (unsigned int i = 0; i < count; i++)
		fprintf(out, " <%u %u>%c", lamps[i].grid, lamps[i].segment,
			i + 1 < count ? ',' : ';');
	fputc('\n', out);
}

static void write_digits(FILE *out, const struct wiring *wiring)
{
	open_list(out, "digits", 1);
	for (unsigned int i = 0; i < wiring->nr_digits; i++) {
		fprintf(out, "\n" IN "\tdigit@%x {\n" IN "\t\treg = <%u>;\n", i, i);
		write_lamps(out, "segments", wiring->digits[i], PART_DOT);
		write_lamps(out, "titanmec,dot", &wiring->digits[i][PART_DOT], 1);
		write_lamps(out, "titanmec,colon", &wiring->digits[i][PART_COLON], 1);
		fputs(IN "\t};\n", out);
	}
	fputs(IN "};\n", out);
}

static void write_icons(FILE *out, const struct wiring *wiring)
{
	open_list(out, "leds", 2);
	for (unsigned int i = 0; i < wiring->nr_icons; i++) {
		const struct lamp *lamp = &wiring->icons[i];

		if (!lamp->found)
			continue;
		fprintf(out, "\n" IN "\tled@%x,%x {\n", lamp->grid, lamp->segment);
		write_lamps(out, "reg", lamp, 1);
		fprintf(out, IN "\t\tfunction = \"%s\";\n" IN "\t};\n", wiring->icon_names[i]);
	}
	fputs(IN "};\n", out);
}

static void write_matrix(FILE *out, const struct wiring *wiring)
{
	fprintf(out, "\n" IN "matrix {\n" IN "\ttitanmec,width = <%u>;\n"
		IN "\ttitanmec,height = <%u>;\n", wiring->width, wiring->height);
	fprintf(out, "%s%s%s" IN "};\n", wiring->swap_xy ? IN "\ttitanmec,swap-xy;\n" : "",
		wiring->mirror_x ? IN "\ttitanmec,mirror-x;\n" : "",
		wiring->mirror_y ? IN "\ttitanmec,mirror-y;\n" : "");
}

/* The node keeps its path, so the overlay also completes one that came with the tree. */
struct bytes wiring_as_overlay(const void *tree, int node, const struct wiring *wiring)
{
	int parent = fdt_parent_offset(tree, node);
	struct bytes text;
	FILE *out = start_bytes(&text);

	fputs("/dts-v1/;\n/plugin/;\n\n/ {\n\tfragment@0 {\n", out);
	if (parent && tree_label_of(tree, parent))
		fprintf(out, "\t\ttarget = <&%s>;\n", tree_label_of(tree, parent));
	else
		fprintf(out, "\t\ttarget-path = \"%s\";\n", tree_path(tree, parent));
	fputs("\n\t\t__overlay__ {\n", out);
	if (fdt_getprop(tree, node, "reg", NULL))
		fputs("\t\t\t#address-cells = <1>;\n\t\t\t#size-cells = <0>;\n"
		      "\t\t\tstatus = \"okay\";\n\n", out);
	fprintf(out, "\t\t\t%s {\n", fdt_get_name(tree, node, NULL));

	write_settings(out, tree, node);
	for (unsigned int i = 0; i < wiring->nr_keys; i++)
		fprintf(out, "%s<0x%08x>%s", i ? IN "\t       " : IN "linux,keymap = ",
			wiring->keys[i], i + 1 < wiring->nr_keys ? ",\n" : ";\n");
	if (wiring->nr_digits)
		write_digits(out, wiring);
	if (wiring->nr_icons)
		write_icons(out, wiring);
	if (wiring->width)
		write_matrix(out, wiring);

	fputs("\t\t\t};\n\t\t};\n\t};\n};\n", out);
	end_bytes(out);
	return text;
}
