// SPDX-License-Identifier: GPL-2.0-only
/* Gives each page its turn, and what anyone else writes the time to be read. */
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "pages.h"

#define NOTICE_MS	5000
#define BLINK_MS	500

/* Reading it also readies the file for the next poll(). Returns 0 or an errno. */
static int count_writes(const struct pages *pages, unsigned long *count)
{
	char text[32] = "";

	if (pages->writes >= 0 && pread(pages->writes, text, sizeof(text) - 1, 0) < 0)
		return errno;
	*count = strtoul(text, NULL, 10);
	return 0;
}

void take_page_settings(struct pages *pages)
{
	const struct settings *settings = pages->settings;
	struct time_style style = { settings->format, settings->twelve_hours, settings->blink };

	free_time_face(&pages->time);
	free_time_face(&pages->date);
	pages->time = time_face(pages->dir, &style);
	pages->date = date_face(pages->dir, settings->date_format);
	pages->index = 0;
	pages->page_ends = 0;
}

void open_pages(struct pages *pages, const char *dir, const struct settings *settings)
{
	char *path = format("%s/writes", dir);

	*pages = (struct pages){ .dir = dir, .settings = settings,
				 .writes = open(path, O_RDONLY | O_CLOEXEC) };
	free(path);
	count_writes(pages, &pages->writes_seen);
	take_page_settings(pages);
}

/* An empty line is nothing to read. It is also how "show --for" ends its notice. */
static bool is_cleared(const struct pages *pages)
{
	char *text = get_value(pages->dir, "message");
	bool cleared = text && !*text;

	free(text);
	return cleared;
}

/* Sees whether another has written. Returns 0, or ENODEV if the panel has gone. */
int watch_pages(struct pages *pages, const struct moment *now)
{
	unsigned long count = 0;
	unsigned int round_ms;
	int error = count_writes(pages, &count);

	if (error || count == pages->writes_seen)
		return error;

	pages->writes_seen = count;
	give_way(pages);
	if (is_cleared(pages))
		return 0;
	round_ms = get_number(pages->dir, "round_ms");
	pages->notice_ends = now->ms + (round_ms ?: NOTICE_MS);
	return 0;
}

/* The picture is another's. Afterwards the page whose turn it was has a whole turn. */
void give_way(struct pages *pages)
{
	pages->has_picture = false;
	pages->page_ends = 0;
	pages->notice_ends = 0;
}

/* Returns 0, EBUSY if another has written since watch_pages() looked, or an errno. */
static int write_text(struct pages *pages, const char *text)
{
	int error;

	if (pages->writes < 0) {
		char line[MAX_PAGE_TEXT + 1];

		snprintf(line, sizeof(line), "%s\n", text);
		return write_value(pages->dir, "message", line);
	}

	error = offer_text(pages->dir, pages->writes_seen, text);
	if (!error)
		pages->writes_seen = (uint32_t)(pages->writes_seen + 1);
	return error;
}

/* The driver keeps the digits in place only if the dark text follows the lit one. */
static int show_text(struct pages *pages, char *text, bool dark)
{
	bool is_shown = pages->has_picture && !strcmp(text, pages->shown);
	int error = 0;

	if (!is_shown || (pages->dark && !dark))
		error = write_text(pages, text);
	strcpy(pages->shown, text);
	if (!error && dark && (!is_shown || !pages->dark)) {
		hide_separators(text);
		error = write_text(pages, text);
	}
	pages->has_picture = !error;
	pages->dark = dark;
	return error;
}

/* A page that scrolls gets whole rounds. One that is alone and needs no reading stays for good. */
static int64_t end_of_turn(const struct pages *pages, const struct moment *now)
{
	const struct settings *settings = pages->settings;
	enum page_kind kind = settings->pages[pages->index].kind;
	int64_t round_ms, dwell_ms = settings->dwell * 1000LL;

	if (settings->nr_pages == 1)
		return kind == TIME_PAGE || kind == DATE_PAGE || kind == TEXT_PAGE ? NEVER :
		       now->ms + dwell_ms;

	round_ms = get_number(pages->dir, "round_ms");
	return now->ms + (round_ms ? (dwell_ms + round_ms - 1) / round_ms * round_ms : dwell_ms);
}

/* Returns 0 or an errno. @due gets when to call it again. */
int turn_pages(struct pages *pages, const struct moment *now, int64_t *due)
{
	const struct settings *settings = pages->settings;
	char text[MAX_PAGE_TEXT];
	const struct page *page;
	bool blinks;
	int error;

	*due = NEVER;
	if (!settings->nr_pages) {
		error = pages->has_picture ? write_text(pages, "") : 0;
		pages->has_picture = false;
		return error;
	}
	if (now->ms < pages->notice_ends) {
		*due = pages->notice_ends;
		return 0;
	}

	if (pages->page_ends && now->ms >= pages->page_ends) {
		pages->index = (pages->index + 1) % settings->nr_pages;
		pages->page_ends = 0;
	}
	page = &settings->pages[pages->index];
	blinks = page->kind == TIME_PAGE && settings->blink && now->trusted;

	*due = page_text(pages, page, now, text);
	error = show_text(pages, text, blinks && now->real.tv_nsec >= BLINK_MS * 1000000L);
	if (!pages->page_ends)
		pages->page_ends = end_of_turn(pages, now);
	*due = earlier(earlier(*due, pages->page_ends), blinks ? next_tick(now, BLINK_MS) : NEVER);
	return error;
}

/* A clock that has stopped would lie, so the text goes too. */
void close_pages(struct pages *pages)
{
	if (pages->has_picture)
		write_text(pages, "");
	if (pages->writes >= 0)
		close(pages->writes);
	free_time_face(&pages->time);
	free_time_face(&pages->date);
}
