// SPDX-License-Identifier: GPL-2.0-only
/* "show": text for a panel. */
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include "base/lines.h"
#include "command.h"

/* After this long without input, a line that a carriage return has begun is taken as whole. */
#define PAUSE_MS	200
#define READING_MS	2000
#define MAX_SECONDS	86400

/* Or until a signal comes */
static void wait_until_still(const char *dir, int signals)
{
	char *path = format("%s/scrolling", dir), state;
	struct pollfd fds[] = { { open(path, O_RDONLY), POLLPRI, 0 }, { signals, POLLIN, 0 } };

	while (!fds[1].revents) {
		if (pread(fds[0].fd, &state, 1, 0) != 1)
			err(EXIT_FAILED, "%s", path);
		if (state == '0')
			break;
		poll(fds, ARRAY_SIZE(fds), -1);
	}
	close(fds[0].fd);
	free(path);
}

/* The panel gets its own scroll_count back, also if the wait is cut short. */
static void show_once(const char *dir, const char *text)
{
	char *count = get_value(dir, "scroll_count");
	sigset_t stop = hold_stop_signals();
	int signals = signalfd(-1, &stop, 0);

	if (!get_number(dir, "scroll_step_ms"))
		errx(EXIT_FAILED, "--once: scroll_step_ms is 0, so the text would never end");

	or_exit(put_value(dir, "scroll_count", "1"));
	or_exit(put_value(dir, "message", text));
	if (get_number(dir, "scrolling"))
		wait_until_still(dir, signals);
	else if (*text)
		poll(&(struct pollfd){ signals, POLLIN, 0 }, 1, READING_MS);
	or_exit(put_value(dir, "scroll_count", count ?: "0"));
	close(signals);
	free(count);
	sigprocmask(SIG_UNBLOCK, &stop, NULL);
}

static int duration_ms(const char *seconds)
{
	char *end;
	double number = strtod(seconds, &end);

	if (*end || !(number >= 0.001 && number <= MAX_SECONDS))
		errx(EXIT_USAGE, "--for %s: must be seconds, more than 0 and at most %d", seconds,
		     MAX_SECONDS);
	return number * 1000;
}

/* Pages and clock wait meanwhile. What another has written by the end is not cleared. */
static void show_for(const char *dir, const char *text, int ms)
{
	sigset_t stop = hold_stop_signals();
	int signals = signalfd(-1, &stop, 0), claims = open_claims(dir);
	unsigned int writes;

	set_claim(claims, FOR_NOTICE, true);
	or_exit(put_value(dir, "message", text));
	writes = get_number(dir, "writes");
	poll(&(struct pollfd){ signals, POLLIN, 0 }, 1, ms);

	/* The write wakes whatever waits, which must then find no claim. */
	close(claims);
	errno = offer_text(dir, writes, "");
	if (errno && errno != EBUSY)
		err(EXIT_FAILED, "the text on %s could not be cleared", last_part(dir));
	close(signals);
	sigprocmask(SIG_UNBLOCK, &stop, NULL);
}

static void show(const struct options *opts, const char *dir, const char *text)
{
	char *shown = opts->round ? rounded_to_fit(dir, text) : format("%s", text);

	if (opts->seconds)
		show_for(dir, shown, duration_ms(opts->seconds));
	else if (opts->once)
		show_once(dir, shown);
	else
		or_exit(put_value(dir, "message", shown));
	free(shown);
}

struct stream {
	const struct options *opts;
	const char *dir;
	struct input_line line;
	bool shown_early;	/* the line, as far as it has come */
	bool any_shown, any_skipped;
};

static void skip_line(struct stream *stream, enum line_event why)
{
	if (why == LINE_TOO_LONG)
		warnx("a line is longer than %d bytes, and is skipped", MAX_TEXT);
	else
		warnx("a line is UTF-16 or binary, and is skipped");
	stream->any_skipped = true;
}

static void show_line(struct stream *stream)
{
	struct input_line *line = &stream->line;

	if (is_utf16_mark(line->text)) {
		skip_line(stream, LINE_NOT_TEXT);
	} else if (!stream->shown_early) {
		show(stream->opts, stream->dir, line->text);
		stream->any_shown = true;
	}
}

static void take_byte(struct stream *stream, char byte)
{
	enum line_event event = add_to_line(&stream->line, byte);

	if (event == LINE_ENDS)
		show_line(stream);
	else if (event != LINE_GOES_ON)
		skip_line(stream, event);
	stream->shown_early = false;
}

/* A progress meter puts its carriage return first, and the panel must not be a value behind. */
static void show_if_input_pauses(struct stream *stream)
{
	if (!has_open_line(&stream->line) || !stream->line.after_return ||
	    poll(&(struct pollfd){ STDIN_FILENO, POLLIN, 0 }, 1, PAUSE_MS))
		return;
	show_line(stream);
	stream->shown_early = true;
}

/* It may run for months, so a bad line ends nothing. It fails only if all were bad. */
static int show_lines(const struct options *opts, const char *dir)
{
	struct stream stream = { .opts = opts, .dir = dir };
	char block[BUFSIZ];
	bool first = true;
	ssize_t len;

	while ((len = read(STDIN_FILENO, block, sizeof(block))) > 0) {
		if (first && len > 1 && is_utf16_mark(block))
			errx(EXIT_FAILED, "the text is UTF-16; save it as UTF-8");
		first = false;
		for (ssize_t i = 0; i < len; i++)
			take_byte(&stream, block[i]);
		show_if_input_pauses(&stream);
	}
	if (len < 0)
		err(EXIT_FAILED, "standard input");
	if (has_open_line(&stream.line))
		show_line(&stream);
	return stream.any_skipped && !stream.any_shown ? EXIT_FAILED : 0;
}

static int run_show(const struct options *opts, char **args)
{
	const char *dir = text_panel(opts);
	char *text;

	if (opts->seconds && opts->once)
		errx(EXIT_USAGE, "give --for or --once, but not both");
	if (opts->seconds)
		duration_ms(opts->seconds);
	if (opts->round)
		need_file(dir, "fits");
	if (opts->once)
		need_file(dir, "scroll_count");
	if (!args[0])
		return show_lines(opts, dir);

	text = joined(args, " ");
	drop_escapes(text);
	if (is_utf16_mark(text))
		errx(EXIT_FAILED, "the text is UTF-16; save it as UTF-8");
	if (strlen(text) > MAX_TEXT)
		errx(EXIT_FAILED, "the text is longer than %d bytes", MAX_TEXT);
	show(opts, dir, text);
	return 0;
}

const struct command show_command = {
	.name = "show",
	.arguments = "[TEXT...]",
	.summary = "Show a text.",
	.help = "  tm16xxctl show 12:34\n"
		"  some-program | tm16xxctl show --round\n"
		"\n"
		"Shows the text. Without one, it shows each line of its input as that comes. An\n"
		"empty line clears the panel. Put -- before a text that looks like an option.\n",
	.options = "panel align once for round",
	.max_args = INT_MAX,
	.run = run_show,
};
