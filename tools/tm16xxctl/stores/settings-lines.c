// SPDX-License-Identifier: GPL-2.0-only
/* The lines of a settings file, as people save them; and changing one without harm to the rest. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "settings.h"

#define BLANKS " \t"

/* Word processors and phones put the last two in place of the first. */
static const char * const quotes[][2] = {
	{ "\"", "\"" }, { "'", "'" }, { "\u201c", "\u201d" }, { "\u2018", "\u2019" },
};

const char *check_settings_text(struct bytes file)
{
	if (is_utf16(file))
		return "it is UTF-16; save it as UTF-8";
	return strlen(file.data) == file.len ? NULL : "it has NUL bytes, and may be damaged";
}

static bool is_end_or_comment(const struct setting_line *line, const char *at)
{
	at += strspn(at, BLANKS);
	return at == line->end || *at == '#';
}

static void read_quoted(struct setting_line *line, const char *open, const char *close)
{
	line->value = line->written + strlen(open);
	for (const char *at = line->value; at < line->end; at++) {
		if (starts_with(at, close) && is_end_or_comment(line, at + strlen(close))) {
			line->value_len = at - line->value;
			line->written_len = at + strlen(close) - line->written;
			return;
		}
	}
	line->problem = "the value starts with a quote, and does not end with it";
}

static void read_value(struct setting_line *line)
{
	const char *end = line->written;

	for (size_t i = 0; i < ARRAY_SIZE(quotes); i++) {
		if (starts_with(line->written, quotes[i][0])) {
			read_quoted(line, quotes[i][0], quotes[i][1]);
			return;
		}
	}

	/* A comment starts with a # that has a blank before it. */
	for (const char *at = end; at < line->end && !(*at == '#' && strchr(BLANKS, at[-1])); at++)
		if (!strchr(BLANKS, *at))
			end = at + 1;
	line->value = line->written;
	line->value_len = end - line->written;
	line->written_len = line->value_len;
}

/* @line starts out as zeros. */
bool next_setting_line(struct bytes file, struct setting_line *line)
{
	const char *at = line->number ? line->next : file.data;

	/* Files that were joined have the mark on later lines too. */
	while (starts_with(at, UTF8_BOM))
		at += strlen(UTF8_BOM);
	if (!*at)
		return false;

	*line = (struct setting_line){ .start = at, .end = at + strcspn(at, "\r\n"),
				       .number = line->number + 1 };
	line->next = line->end + (starts_with(line->end, "\r\n") ? 2 : !!*line->end);
	at += strspn(at, BLANKS);
	if (at == line->end || *at == '#' || *at == ';')
		return true;

	line->name = at;
	line->name_len = strcspn(at, BLANKS "=\r\n");
	at += line->name_len + strspn(at + line->name_len, BLANKS);
	if (line->end - line->start > MAX_SETTINGS_LINE) {
		line->problem = "the line is longer than 1024 bytes";
	} else if (*at != '=') {
		line->problem = "a setting is written as NAME=VALUE";
	} else {
		line->written = at + 1 + strspn(at + 1, BLANKS);
		read_value(line);
	}
	return true;
}

static int plain(char letter)
{
	return letter == '_' ? '-' : tolower((unsigned char)letter);
}

/* The letter case does not matter, and _ is as good as -. */
bool same_setting_name(const char *a, size_t len, const char *b)
{
	for (; len; len--)
		if (!*b || plain(*a++) != plain(*b++))
			return false;
	return !*b;
}

static bool sets(const struct setting_line *line, const char *name)
{
	return line->name && !line->problem && same_setting_name(line->name, line->name_len, name);
}

/* As it must be written to be read back the same, whatever comment follows; or NULL */
static char *as_written(const char *name, const char *value)
{
	static const char * const marks[] = { "", "\"", "'" };

	for (size_t i = 0; i < ARRAY_SIZE(marks); i++) {
		char *text = format("%s = %s%s%s", name, marks[i], value, marks[i]);
		struct setting_line line = { };
		bool same = next_setting_line((struct bytes){ text, strlen(text) }, &line) &&
			    sets(&line, name) && line.value_len == strlen(value) &&
			    !memcmp(line.value, value, line.value_len);

		free(text);
		if (same)
			return format("%s%s%s", marks[i], value, marks[i]);
	}
	return NULL;
}

static void write_edited(FILE *out, struct bytes file, const char *name, const char *written)
{
	const char *eol = file.data[strcspn(file.data, "\r\n")] == '\r' ? "\r\n" : "\n";
	struct setting_line line = { };
	const char *copied = file.data;
	unsigned int last = 0;

	while (next_setting_line(file, &line))
		if (sets(&line, name))
			last = line.number;

	for (line = (struct setting_line){ }; next_setting_line(file, &line);) {
		const char *rest;

		if (!sets(&line, name) || (written && line.number != last))
			continue;

		rest = line.written + line.written_len;
		fwrite(copied, 1, (written ? line.written : line.start) - copied, out);
		if (written)
			fprintf(out, *rest == '#' ? "%s " : "%s", written);
		else
			rest += strspn(rest, BLANKS);
		copied = !written && rest == line.end ? line.next : rest;
	}
	fputs(copied, out);

	if (written && !last)
		fprintf(out, "%s%s=%s%s", line.number && line.end == line.next ? eol : "", name,
			written, eol);
}

/*
 * Replaces @file with one that has this value, or no such setting if the value is empty.
 * Every comment stays. Returns NULL, or why that cannot be done.
 */
const char *edit_settings(struct bytes *file, const char *name, const char *value)
{
	char *written = *value ? as_written(name, value) : NULL;
	struct setting_line line = { };
	const char *problem = NULL;
	struct bytes new;
	FILE *out;

	if (*value && !written)
		return "the value is too long, or has a line break or both kinds of quote";

	out = start_bytes(&new);
	write_edited(out, *file, name, written);
	end_bytes(out);
	free(written);

	while (next_setting_line(new, &line))
		if (line.name && same_setting_name(line.name, line.name_len, name) &&
		    line.end - line.start > MAX_SETTINGS_LINE)
			problem = "its line would be longer than 1024 bytes";
	if (is_utf16(new))
		problem = "the line after it is UTF-16; remove that first";
	if (new.len > MAX_SETTINGS_FILE)
		problem = "the file would be larger than 64 KiB";
	if (problem)
		free(new.data);
	else
		*file = new;
	return problem;
}
