// SPDX-License-Identifier: GPL-2.0-only
/*
 * model LABEL SEED WRITES SETTLE_US: makes random writes to a panel. After each, the
 * lamps of LABEL-chip must be those of a naive model, and the clocks the fewest possible.
 * Prints nothing unless they are not.
 */
#include "../../sim/viewer/viewer.h"
#include "chip.h"

#define MAX_TEXT 24

struct model {
	const char *label;
	struct board board;
	char text[MAX_TEXT + 1];
	bool text_shown, turned, icon_on[MAX_ICONS];
	uint32_t frame[GRIDS];
};

static void light(uint32_t *lamps, struct lamp lamp)
{
	lamps[lamp.grid] |= lamp.mask;
}

/* The lamp for '.' or ':' between the reader's cells @pos and @pos + 1 */
static struct lamp mark_lamp(const struct model *m, unsigned int pos, char mark)
{
	int digit = m->turned ? (int)m->board.nr_digits - 2 - (int)pos : (int)pos;

	if (digit < 0 || digit >= (int)m->board.nr_digits || (mark != '.' && mark != ':'))
		return (struct lamp){ };
	return mark == '.' ? m->board.digits[digit].dot : m->board.digits[digit].colon;
}

static void draw_glyph(const struct model *m, unsigned int pos, char ch, uint32_t *lamps)
{
	static const char chars[] = "0123456789-.: ";
	static const char * const glyphs[] = {
		"abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg",
		"abcdfg", "g", "e", "dg", "",
	};
	unsigned int place = m->turned ? m->board.nr_digits - 1 - pos : pos;
	const struct digit *digit = &m->board.digits[place];

	for (const char *s = glyphs[strcspn(chars, (char[]){ ch, '\0' })]; *s; s++)
		light(lamps, digit->segments[(m->turned ? "defabcg"[*s - 'a'] : *s) - 'a']);
}

/* Returns false if the text does not fit. */
static bool draw_text(const struct model *m, uint32_t *lamps)
{
	unsigned int cells = 0;

	for (const char *ch = m->text; *ch; ch++) {
		struct lamp before = cells ? mark_lamp(m, cells - 1, *ch) : (struct lamp){ };

		if (before.mask && !(lamps[before.grid] & before.mask)) {
			light(lamps, before);
			continue;
		}
		if (cells == m->board.nr_digits)
			return false;
		if (mark_lamp(m, cells, *ch).mask)
			light(lamps, mark_lamp(m, cells, *ch));
		else
			draw_glyph(m, cells, *ch, lamps);
		cells++;
	}
	return true;
}

static bool draw_all(const struct model *m, uint32_t *lamps)
{
	memset(lamps, 0, GRIDS * sizeof(*lamps));
	if (!m->text_shown)
		memcpy(lamps, m->frame, sizeof(m->frame));
	else if (!draw_text(m, lamps))
		return false;
	for (unsigned int i = 0; i < m->board.nr_icons; i++)
		if (m->icon_on[i])
			light(lamps, m->board.icons[i].lamp);
	return true;
}

/* Flips a few lamps, so that the changes have gaps of all sizes between them. */
static void change_frame(struct model *m, unsigned int grids, char *value)
{
	for (int flips = rand() % 12; flips >= 0; flips--) {
		const struct digit *digit = &m->board.digits[rand() % m->board.nr_digits];
		struct lamp lamp = digit->segments[rand() % 7];

		m->frame[lamp.grid] ^= lamp.mask;
	}
	for (unsigned int grid = 0; grid < grids; grid++)
		value += sprintf(value, "%x ", m->frame[grid]);
	m->text_shown = false;
}

/* Changes the model, and says in @file and @value which write does the same. */
static void change(struct model *m, unsigned int grids, char *file, char *value)
{
	int kind = rand() % 8;

	if (kind < 4) {
		int len = rand() % MAX_TEXT % (2 * m->board.nr_digits + 1);

		for (m->text[len] = '\0'; len--;)
			m->text[len] = "0123456789- ....::"[rand() % 18];
		m->text_shown = true;
		sprintf(file, "message");
		sprintf(value, "%s", m->text);
	} else if (kind < 6) {
		change_frame(m, grids, value);
		sprintf(file, "frame");
	} else if (kind == 6) {
		unsigned int icon = rand() % m->board.nr_icons;

		m->icon_on[icon] = rand() % 2;
		sprintf(file, "../%s::icon-%u/brightness", m->label, m->board.icons[icon].number);
		sprintf(value, "%d", m->icon_on[icon]);
	} else {
		m->turned = rand() % 2;
		sprintf(file, "rotation");
		sprintf(value, "%d", m->turned ? 180 : 0);
	}
}

int main(int argc, char **argv)
{
	uint32_t before[GRIDS], after[GRIDS], want[GRIDS];
	char chip[64], file[128], value[256];
	static struct model m, next;
	unsigned int grids;
	bool tm1680;

	if (argc != 5)
		errx(2, "usage: model LABEL SEED WRITES SETTLE_US");
	m.label = argv[1];
	srand(atoi(argv[2]));
	snprintf(chip, sizeof(chip), "%s-chip", m.label);
	board_read(&m.board, strdup(path_of(LEDS, m.label, "device/of_node")));
	tm1680 = strstr(sim_line(chip, "state"), "osc=");
	grids = sim_lamps(chip, before);

	for (int writes = atoi(argv[3]); writes > 0; writes--) {
		unsigned int clocks, fewest;

		/* Text that scrolls has cases of its own. */
		do {
			next = m;
			change(&next, grids, file, value);
		} while (!draw_all(&next, want));
		m = next;

		put(path_of(SIM, chip, "stats"), "");
		put(path_of(LEDS, m.label, file), value);
		usleep(atoi(argv[4]));
		sim_lamps(chip, after);
		for (unsigned int grid = 0; grid < grids; grid++)
			if (after[grid] != want[grid])
				errx(1, "%s '%s': grid %u is %x, not %x", file, value, grid,
				     after[grid], want[grid]);

		clocks = sim_stat(chip, "clocks=");
		fewest = fewest_clocks(before, after, grids, tm1680);
		if (clocks != fewest)
			errx(1, "%s '%s': %u clocks, not %u", file, value, clocks, fewest);
		memcpy(before, after, sizeof(before));
	}
	return 0;
}
