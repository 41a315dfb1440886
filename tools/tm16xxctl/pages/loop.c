// SPDX-License-Identifier: GPL-2.0-only
/* The one loop of "run" and "clock". */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "machine/machine.h"
#include "pages.h"

/* A time server that only nudges the clock gives no sign, so at first that is looked for often. */
#define EAGER_MS	(5 * MINUTE_MS)
/* "set" takes a panel away for a moment, and an editor the file. */
#define RETURN_MS	(10 * SECOND_MS)
#define EDITOR_MS	500

/**
 * struct visit - the loop's state while the panel is there
 * @claims: see claims.c
 * @pages: its text
 * @night: its brightness
 * @icons: its icons
 * @icons_due: something has changed for them
 */
struct visit {
	int claims;
	struct pages pages;
	struct night night;
	struct icon *icons;
	bool icons_due;
};

const struct error *read_settings(const char *path, struct settings *settings, FILE *complaints)
{
	struct bytes file = { }, bad_lines;
	FILE *out = start_bytes(&bad_lines);
	const struct error *error = read_file(path, MAX_SETTINGS_FILE, &file);
	const char *problem = error ? NULL : parse_settings(file, settings, out);

	end_bytes(out);
	for (char *rest = bad_lines.data, *line; *(line = strsep(&rest, "\n") ?: "");)
		fprintf(complaints, "%s:%s\n", path, line);
	free(bad_lines.data);
	free(file.data);
	return problem ? failure(FAILED, "%s: %s", path, problem) : error;
}

/* Returns when to look again whether the time can be trusted. */
static int64_t read_clocks(const struct settings *settings, struct moment *now)
{
	static int64_t first_ms;
	static bool trusted;

	now->ms = monotonic_ms();
	clock_gettime(CLOCK_REALTIME, &now->real);
	first_ms = first_ms ?: now->ms;

	trusted = trusted || (settings->trusted && time_is_trusted());
	now->trusted = trusted || !settings->trusted;
	if (now->trusted || (!shows_the_time(settings) && settings->night_from == NOT_SET))
		return NEVER;
	return next_tick(now, now->ms - first_ms < EAGER_MS ? SECOND_MS : MINUTE_MS);
}

static void apply_settings(struct loop *loop, struct visit *visit, const struct settings *old)
{
	struct settings *new = &loop->settings;

	apply_values(loop->dir, old, new);
	release_icons(visit->icons, old, new);
	visit->icons_due = true;
	visit->night.is_night = NOT_SET;

	for (unsigned int i = 0; i < new->nr_icons; i++) {
		const struct icon *icon = visit->icons;

		while (icon && !is_icon_called(icon, new->icons[i].name))
			icon = icon->next;
		if (!icon)
			fprintf(loop->complaints, "the panel has no icon %s\n", new->icons[i].name);
	}
	if (new->nr_pages && !get_number(loop->dir, "num_chars")) {
		fputs("the panel has no digits or matrix, and so shows no pages\n",
		      loop->complaints);
		new->nr_pages = 0;
	}
}

/* Returns false if the file is gone. One that cannot be read leaves the settings as they are. */
static bool reload(struct loop *loop, struct visit *visit)
{
	struct settings old = loop->settings, new = no_settings;
	const struct error *error = NULL;
	bool is_there;

	if (!exists(loop->path))
		usleep(EDITOR_MS * 1000);
	is_there = exists(loop->path);
	if (is_there)
		error = read_settings(loop->path, &new, loop->complaints);
	if (error) {
		fprintf(loop->complaints, "%s\n", error->text);
		return true;
	}

	loop->settings = new;
	apply_settings(loop, visit, &old);
	take_page_settings(&visit->pages);
	free(old.strings);
	return is_there;
}

/* Until when another program has the text to itself, or 0. The newest clock has it. */
static int64_t text_is_claimed(const struct loop *loop, int claims, const struct moment *now)
{
	if (is_claimed(claims, FOR_NOTICE, 0))
		return now->ms + SECOND_MS;
	return is_claimed(claims, FOR_CLOCK, loop->path ? 0 : getpid()) ? now->ms + MINUTE_MS : 0;
}

/* Does what is due. Returns 0 or an errno, which is ENODEV if the panel has gone. */
static int step(const struct loop *loop, struct visit *visit, int64_t *due)
{
	struct pages *pages = &visit->pages;
	bool waited = pages->waiting;
	int64_t text_due;
	struct moment now;
	int error;

	*due = read_clocks(&loop->settings, &now);
	error = watch_pages(pages, &now);
	if (error)
		return error;

	text_due = is_claimed(visit->claims, FOR_ALL, 0) ? now.ms + SECOND_MS : 0;
	if (!text_due) {
		*due = earlier(*due, follow_night(&visit->night, loop->dir, &loop->settings, &now));
		set_claim(visit->claims, FOR_NIGHT, visit->night.by_day != NOT_SET);
		if (visit->icons_due)
			follow_icons(visit->icons, &loop->settings, loop->complaints);
		visit->icons_due = false;
		text_due = text_is_claimed(loop, visit->claims, &now);
	}

	/* What that program wrote last, to tidy up, is no notice. */
	pages->waiting = text_due;
	if (pages->waiting || waited)
		give_way(pages);
	if (!pages->waiting)
		error = turn_pages(pages, &now, &text_due);
	set_claim(visit->claims, FOR_PAGE, pages->has_picture);
	*due = earlier(*due, text_due);
	/* A notice has come first, and wakes us. */
	if (error == EBUSY)
		return 0;
	return error == ENOENT ? ENODEV : error;
}

/* Until it is asked to stop, or an errno */
static int visit_panel(struct loop *loop, struct events *events)
{
	enum claim claim = loop->path ? FOR_SETTINGS : FOR_CLOCK;
	struct visit visit = { .claims = open_claims(loop->dir), .night = { NOT_SET, NOT_SET },
			       .icons = list_icons(loop->dir) };
	unsigned int happened = 0;
	int64_t due;
	int error;

	set_claim(visit.claims, claim, true);
	open_pages(&visit.pages, loop->dir, &loop->settings);
	apply_settings(loop, &visit, &no_settings);
	do {
		watch_system(events, loop->settings.auto_icons || loop->settings.nr_icons);
		error = step(loop, &visit, &due);
		/* A kernel without a network has no uevents that would tell of the panel's end. */
		if (events->devices < 0)
			due = earlier(due, monotonic_ms() + RETURN_MS);
		fflush(loop->complaints);
		if (!error)
			happened = wait_for_event(events, visit.pages.writes, due);
		visit.icons_due |= happened & SYSTEM_CHANGED;
		if (!error && (happened & SETTINGS_CHANGED) && !reload(loop, &visit))
			happened |= STOP_ASKED;
	} while (!error && !(happened & STOP_ASKED));

	/* Whoever waits for the claim is woken by the write that follows. */
	close(visit.claims);
	if (error == ENODEV)
		visit.pages.has_picture = false;
	else
		end_night(&visit.night, loop->dir);
	close_pages(&visit.pages);
	free_icons(visit.icons);
	return error;
}

/* With systemd, udev starts the unit again whenever the panel appears; without, nothing does. */
static bool panel_returns(const struct loop *loop, struct events *events, unsigned int *happened)
{
	bool for_ever = loop->path && !exists(SYSTEMD_RUNS), is_back = false;
	char *path = format("%s/refresh_ms", loop->dir);
	int64_t expected_by = monotonic_ms() + RETURN_MS, now;

	do {
		now = monotonic_ms();
		*happened |= wait_for_event(events, -1,
					    now + (now < expected_by ? EDITOR_MS : RETURN_MS));
		is_back = !access(path, W_OK);
	} while (!is_back && !(*happened & STOP_ASKED) && (for_ever || now < expected_by));
	free(path);
	return is_back;
}

/* Returns NULL when it is asked to stop, or its file is removed. */
const struct error *run_loop(struct loop *loop)
{
	struct events events;
	int error;

	open_events(&events, loop->path);
	if (loop->path && events.files < 0)
		fputs("inotify is not available, so new settings need a restart\n",
		      loop->complaints);
	while ((error = visit_panel(loop, &events)) == ENODEV) {
		unsigned int happened = 0;
		bool is_back = panel_returns(loop, &events, &happened);

		if ((happened & STOP_ASKED) || (loop->path && !exists(loop->path)))
			return NULL;
		if (!is_back)
			return failure(NO_SUCH_PANEL, "the panel has gone");
		/* Its first file appears before its text and icons do. */
		usleep(SECOND_MS * 1000);
		if (loop->path) {
			free(loop->settings.strings);
			loop->settings = no_settings;
			read_settings(loop->path, &loop->settings, loop->complaints);
		}
	}
	errno = error;
	return error ? system_failure("%s/message", loop->dir) : NULL;
}
