// SPDX-License-Identifier: GPL-2.0-only
/*
 * Writes the parameters into an overlay, as the Raspberry Pi's firmware would from
 * __overrides__, and checks the result against a tree. U-Boot knows no parameters.
 */
#include <stdlib.h>
#include <string.h>

#include "overlay.h"

#define UNRESOLVED 0xffffffff

static int fixups(const void *fdt)
{
	return fdt_path_offset(fdt, "/__fixups__");
}

/* Makes the reference at "path:property:offset" mean @label, whatever it meant. */
static void set_reference(void *fdt, const char *place, const char *label)
{
	int property = fdt_first_property_offset(fdt, fixups(fdt));

	for (; property >= 0; property = fdt_next_property_offset(fdt, property)) {
		const char *name;
		int len;
		const char *places = fdt_getprop_by_offset(fdt, property, &name, &len);
		struct bytes rest;
		FILE *stream;

		if (!places || !fdt_stringlist_contains(places, len, place))
			continue;
		stream = start_bytes(&rest);
		for (const char *at = places; at < places + len; at += strlen(at) + 1)
			if (strcmp(at, place))
				fwrite(at, 1, strlen(at) + 1, stream);
		end_bytes(stream);
		name = format("%s", name);
		must(rest.len ? fdt_setprop(fdt, fixups(fdt), name, rest.data, rest.len) :
				fdt_delprop(fdt, fixups(fdt), name));
		break;
	}
	must(fdt_appendprop_string(fdt, fixups(fdt), label, place));
}

static int need_label(const void *tree, const char *label)
{
	int node = tree_labelled(tree, label);

	if (node >= 0)
		return node;
	if (fdt_path_offset(tree, "/__symbols__") < 0)
		errx(EXIT_FAILED, "the devicetree has no labels, so no overlay can refer to it");
	errx(EXIT_FAILED, "the devicetree has no label '%s'", label);
}

static const char *gpio_controllers(const void *tree)
{
	const char *labels = "";

	for (int node = 0; node >= 0; node = fdt_next_node(tree, node, NULL))
		if (fdt_getprop(tree, node, "gpio-controller", NULL) && tree_label_of(tree, node))
			labels = format("%s %s", labels, tree_label_of(tree, node));
	return *labels ? labels : " none with a label";
}

static void set_pin(void *fdt, const struct param *param, const void *tree)
{
	const char *property = format("%s-gpios", param->name);
	int controller = tree_labelled(tree, param->text), node = panel_node(fdt), len;
	const fdt32_t *old = fdt_getprop(fdt, node, property, &len);
	uint32_t count, lines, flags;

	if (!tree_cell(tree, controller, "#gpio-cells", 0, &count))
		errx(EXIT_FAILED, "%s: no GPIO controller '%s'; the devicetree has%s", param->name,
		     param->text, gpio_controllers(tree));
	if (count != param->count + 1)
		errx(EXIT_FAILED, "%s: a pin of %s is %s", param->name, param->text,
		     count > 2 ? "CONTROLLER:BANK:LINE" : "CONTROLLER:LINE");
	if (count == 2 && tree_cell(tree, controller, "ngpios", 0, &lines) &&
	    param->cells[0] >= lines)
		errx(EXIT_FAILED, "%s: %s has only %u lines", param->name, param->text, lines);
	if (!old || len < 12 || len > 16)
		errx(EXIT_FAILED, "%s: the overlay's %s is not one pin", param->name, property);

	flags = fdt32_ld(&old[len / 4 - 1]);
	must(fdt_setprop_u32(fdt, node, property, UNRESOLVED));
	for (unsigned int i = 0; i < param->count; i++)
		must(fdt_appendprop_u32(fdt, node, property, param->cells[i]));
	must(fdt_appendprop_u32(fdt, node, property, flags));
	set_reference(fdt, format("%s:%s:0", tree_path(fdt, node), property), param->text);
}

/* Moves all fragments that have a target to the bus. */
static void set_bus(void *fdt, const char *label, const void *tree)
{
	const char *path = tree_path(tree, need_label(tree, label));
	const char *fragment;

	if (!strstr(path, "i2c") && !strstr(label, "i2c"))
		errx(EXIT_FAILED, "bus: '%s' is %s, not an I2C bus", label, path);
	for (int n = 0; fdt_path_offset(fdt, fragment = format("/fragment@%d", n)) >= 0; n++)
		if (fdt_getprop(fdt, fdt_path_offset(fdt, fragment), "target", NULL))
			set_reference(fdt, format("%s:target:0", fragment), label);
}

static void set_cell(void *fdt, int node, const char *name, unsigned int offset, uint32_t value)
{
	int len;
	char *cells = fdt_getprop_w(fdt, node, name, &len);

	if (cells && offset + 4 <= (unsigned int)len)
		fdt32_st(cells + offset, value);
	else
		must(offset ? -FDT_ERR_BADVALUE : fdt_setprop_u32(fdt, node, name, value));

	if (!strcmp(name, "reg")) {
		const char *old = fdt_get_name(fdt, node, NULL);

		must(fdt_set_name(fdt, node,
				  format("%.*s@%x", (int)strcspn(old, "@"), old, value)));
	}
}

/* @target is "property", "property:offset" or, without a node, "+fragment". */
static void set_target(void *fdt, uint32_t phandle, char *target, const struct param *param)
{
	const char *name = strsep(&target, ":");
	int node = fdt_node_offset_by_phandle(fdt, phandle);
	unsigned int number;

	if (!phandle && name[0] == '+' && parse_number(name + 1, &number)) {
		node = fdt_path_offset(fdt, format("/fragment@%u/__dormant__", number));
		must(fdt_set_name(fdt, must(node), "__overlay__"));
	} else if (param->kind == PARAM_TEXT && !target) {
		must(fdt_setprop_string(fdt, must(node), name, param->text));
	} else if (param->kind != PARAM_TEXT && target && parse_number(target, &number) &&
		   number < MAX_TREE) {
		set_cell(fdt, must(node), name, number, param->cells[0]);
	} else {
		errx(EXIT_FAILED, "the overlay declares %s in a way that tm16xxctl does not know",
		     param->name);
	}
}

static void override(void *fdt, const void *original, const struct param *param)
{
	int len;
	const char *at = fdt_getprop(original, fdt_path_offset(original, "/__overrides__"),
				     param->name, &len);
	const char *end = at + len;

	while (end - at > 4 && !end[-1]) {
		set_target(fdt, fdt32_ld((const fdt32_t *)at), format("%s", at + 4), param);
		at += 4 + strlen(at + 4) + 1;
	}
}

static bool is_pi(const void *tree)
{
	const char *compatible = tree_string(tree, 0, "compatible");

	return compatible && starts_with(compatible, "raspberrypi,");
}

/* Elsewhere, a Raspberry Pi's pin numbers and labels would mean some other pins. */
static void check_nothing_is_left_to_a_pi(const struct board *board, const struct param *params)
{
	bool for_pi = !fdt_node_check_compatible(board->fdt, 0, "brcm,bcm2835");
	int node = panel_node(board->fdt);
	const char *needed = "";

	for (size_t i = 0; i < ARRAY_SIZE(pin_properties); i++)
		if (for_pi && fdt_getprop(board->fdt, node, pin_properties[i], NULL))
			needed = format("%s %.3s=CONTROLLER:LINE", needed, pin_properties[i]);
	if (for_pi && board->chip->i2c_module)
		needed = " bus=LABEL";

	for (const char *word = needed; (word = strchr(word, ' ')); word++) {
		const struct param *param = params;

		while (param->name && !(param->text && starts_with(word + 1, param->name)))
			param++;
		if (!param->name)
			errx(EXIT_USAGE, "this is no Raspberry Pi, so %s needs%s", board->overlay,
			     needed);
	}
}

static void delete_node(void *fdt, const char *path)
{
	if (fdt_path_offset(fdt, path) >= 0)
		must(fdt_del_node(fdt, fdt_path_offset(fdt, path)));
}

/* Applying resolves the overlay's own references too, so they can be compared afterwards. */
static void check_pins_differ(const void *merged, int node)
{
	struct pin pins[ARRAY_SIZE(pin_properties)];

	for (size_t i = 0; i < ARRAY_SIZE(pins); i++) {
		if (!tree_pin(merged, node, pin_properties[i], 0, &pins[i]))
			return;
		for (size_t j = 0; j < i; j++)
			if (pins[i].controller == pins[j].controller &&
			    !memcmp(pins[i].cells, pins[j].cells, 4 * (pins[i].count - 1)))
				errx(EXIT_USAGE, "%.3s and %.3s are the same pin",
				     pin_properties[j], pin_properties[i]);
	}
}

static void check_applies(const void *fdt, const void *tree)
{
	void *merged = tree_from_bytes(tree_bytes(tree), "the tree");
	void *copy = tree_from_bytes(tree_bytes(fdt), "the overlay");
	int ret, property = fdt_first_property_offset(fdt, fixups(fdt));
	const char *label;

	for (; property >= 0; property = fdt_next_property_offset(fdt, property))
		if (fdt_getprop_by_offset(fdt, property, &label, NULL))
			need_label(tree, label);

	must(fdt_setprop_empty(copy, panel_node(copy), "being-checked"));
	ret = fdt_overlay_apply(merged, copy);
	if (ret)
		errx(EXIT_FAILED, "the overlay does not apply to the devicetree: %s",
		     fdt_strerror(ret));

	ret = fdt_node_offset_by_prop_value(merged, -1, "being-checked", "", 0);
	if (ret < 0)
		errx(EXIT_FAILED, "the file is not an overlay: it adds no panel to the devicetree");
	check_pins_differ(merged, ret);
}

void *resolve_overlay(const struct board *board, const struct param *params, const void *tree)
{
	void *fdt = tree_from_bytes(tree_bytes(board->fdt), board->overlay);

	if (!is_pi(tree))
		check_nothing_is_left_to_a_pi(board, params);

	for (; params->name; params++) {
		if (params->kind == PARAM_BUS)
			set_bus(fdt, params->text, tree);
		else if (params->kind == PARAM_PIN && params->text)
			set_pin(fdt, params, tree);
		else
			override(fdt, board->fdt, params);
	}

	/* The firmware keeps an overlay's labels private; U-Boot would let them hide the tree's. */
	delete_node(fdt, "/__symbols__");
	delete_node(fdt, "/__overrides__");
	delete_node(fdt, "/__local_fixups__/__overrides__");
	check_applies(fdt, tree);
	return fdt;
}
