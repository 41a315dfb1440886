// SPDX-License-Identifier: GPL-2.0-only
/* Keeps the board at the top of the terminal, with a command running below it. */
#include <err.h>
#include <poll.h>
#include <pty.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

#include "viewer.h"

#define ESC		0x1b
#define FRAME_MS	40
/* A terminal reports no release, so a button is held for this long. */
#define PRESS_MS	200

struct terminal {
	const struct board *board;
	struct picture shown;
	int pty;
	bool escaped;
	long long release_at;
};

static long long now_ms(void)
{
	struct timespec ts;

	clock_gettime(CLOCK_MONOTONIC, &ts);
	return ts.tv_sec * 1000LL + ts.tv_nsec / 1000000;
}

static void redraw(struct terminal *term, bool always)
{
	struct picture picture;

	chip_look(term->board, &picture);
	if (!always && !memcmp(&picture, &term->shown, sizeof(picture)))
		return;
	term->shown = picture;
	/* Save the cursor, and leave origin mode to reach the lines above the command's. */
	fputs("\0337\033[?6l\033[H", stdout);
	draw(stdout, term->board, &picture, true);
	fputs("\0338", stdout);
	fflush(stdout);
}

static void pass_on(struct terminal *term, char key)
{
	if (write(term->pty, &key, 1) != 1)
		warn("a key was lost");
}

static void handle_key(struct terminal *term, char key)
{
	static const char keys[] = BUTTON_KEYS;
	const char *button = memchr(keys, key, term->board->nr_buttons);

	if (term->escaped && button) {
		chip_hold(term->board, button - keys);
		term->release_at = now_ms() + PRESS_MS;
	} else {
		if (term->escaped)
			pass_on(term, ESC);
		if (key != ESC)
			pass_on(term, key);
	}
	term->escaped = key == ESC;
}

/* Returns when the command or the terminal is gone. */
static void relay(struct terminal *term)
{
	struct pollfd fds[] = { { STDIN_FILENO, POLLIN, 0 }, { term->pty, POLLIN, 0 } };
	bool overwritten = false;
	char buf[4096];
	ssize_t len;

	for (;;) {
		/* Drawing waits for a pause, so as not to cut into an escape sequence. */
		if (!poll(fds, 2, FRAME_MS)) {
			redraw(term, overwritten);
			overwritten = false;
		}
		if (fds[0].revents) {
			len = read(STDIN_FILENO, buf, sizeof(buf));
			if (len <= 0)
				return;
			for (ssize_t i = 0; i < len; i++)
				handle_key(term, buf[i]);
		}
		if (fds[1].revents) {
			len = read(term->pty, buf, sizeof(buf));
			if (len <= 0)
				return;
			fwrite(buf, 1, len, stdout);
			fflush(stdout);
			overwritten = true;
		}
		if (term->release_at && now_ms() > term->release_at) {
			chip_hold(term->board, -1);
			term->release_at = 0;
		}
	}
}

int run_terminal(const struct board *board, char **command)
{
	struct terminal term = { .board = board };
	struct termios cooked, raw;
	struct winsize size;
	unsigned int top;
	pid_t child;

	if (tcgetattr(STDIN_FILENO, &cooked) || ioctl(STDIN_FILENO, TIOCGWINSZ, &size))
		err(1, "no terminal");

	fputs("\033[H\033[2J", stdout);
	top = draw(stdout, board, &term.shown, true);
	if (size.ws_row < top + 4)
		errx(1, "the terminal needs %u lines", top + 4);
	printf("\033[%u;%ur\033[?6h", top + 1, size.ws_row);
	fflush(stdout);
	size.ws_row -= top;

	child = forkpty(&term.pty, NULL, &cooked, &size);
	if (child < 0)
		err(1, "forkpty");
	if (!child) {
		execvp(command[0], command);
		err(127, "%s", command[0]);
	}

	raw = cooked;
	cfmakeraw(&raw);
	tcsetattr(STDIN_FILENO, TCSADRAIN, &raw);
	relay(&term);
	printf("\033[?6l\033[r\033[%uH\r\n", size.ws_row + top);
	fflush(stdout);
	tcsetattr(STDIN_FILENO, TCSADRAIN, &cooked);
	close(term.pty);
	waitpid(child, NULL, 0);
	return 0;
}
