// SPDX-License-Identifier: GPL-2.0-only
/* The command set: brings each chip from its shadow to the wanted state, and reads keys. */

#include <linux/bitops.h>
#include <linux/container_of.h>
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/string.h>

#include "chips.h"

/* The codes of a chip that names one key: they count down through two rows of eight. */
#define TM16XX_CODE_NONE	0xff
#define TM16XX_CODE_FIRST	0xf7

#define TM16XX_MAX_TRIES	8

static int tm16xx_command(struct tm16xx_link *link, unsigned int chip, u8 command)
{
	return link->transfer(link, chip, &command, 1, NULL, 0);
}

static void tm16xx_encode(const struct tm16xx_model *model, const u32 *lamps, unsigned int grids,
			  u8 *ram)
{
	while (grids--) {
		u32 word = *lamps++;
		u32 low = word & (BIT(model->gap_at) - 1);

		word = low | (word - low) << model->gap;
		*ram++ = word;
		if (model->grid_bytes == 2)
			*ram++ = word >> 8;
	}
}

static int tm16xx_select_writing(struct tm16xx_link *link, unsigned int chip)
{
	int ret = link->shadow[chip].writing ? 0 : tm16xx_command(link, chip, TM16XX_CMD_WRITE);

	link->shadow[chip].writing = !ret;

	return ret;
}

static int tm16xx_write_run(struct tm16xx_link *link, unsigned int chip, const u8 *ram,
			    unsigned int start, unsigned int len)
{
	struct tm16xx_shadow *shadow = &link->shadow[chip];
	u8 frame[1 + TM16XX_MAX_RAM];
	int ret;

	ret = tm16xx_select_writing(link, chip);
	if (ret)
		return ret;

	frame[0] = TM16XX_CMD_ADDRESS + start;
	memcpy(frame + 1, ram + start, len);
	memcpy(shadow->ram + start, ram + start, len);

	return link->transfer(link, chip, frame, 1 + len, NULL, 0);
}

static int tm16xx_write_ram(struct tm16xx_link *link, unsigned int chip, const u8 *ram)
{
	struct tm16xx_shadow *shadow = &link->shadow[chip];
	unsigned int len, start = 0, size = link->model->ram_bytes;
	int ret = 0;

	if (!shadow->ram_known) {
		shadow->ram_known = true;
		return tm16xx_write_run(link, chip, ram, 0, size);
	}

	/* Each run is in the shadow once sent, so the next search steps over it. */
	while (!ret && (len = tm16xx_next_run(shadow->ram, ram, size, 1, &start)))
		ret = tm16xx_write_run(link, chip, ram, start, len);

	return ret;
}

static int tm16xx_show_chip(struct tm16xx_link *link, unsigned int chip,
			    const struct tm16xx_state *state)
{
	struct tm16xx_shadow *shadow = &link->shadow[chip];
	u8 ram[TM16XX_MAX_RAM] = { };
	u8 control = TM16XX_CMD_OFF;
	int ret;

	if (state->brightness) {
		control = TM16XX_CMD_ON + state->brightness - 1;
		tm16xx_encode(link->model, &state->lamps[chip * link->ctrl.chip_grids],
			      state->mode->grids, ram);
	} else if (state->scan_keys) {
		/* No datasheet promises a key scan with the display off: show zeros instead. */
		control = max_t(u8, shadow->control, TM16XX_CMD_ON);
	}

	if (link->model->has_mode_command && shadow->mode != state->mode) {
		ret = tm16xx_command(link, chip, state->mode->command);
		if (ret)
			return ret;
		shadow->mode = state->mode;
		/* A change of mode switches the display off. */
		shadow->control = 0;
	}

	if (control != TM16XX_CMD_OFF) {
		ret = tm16xx_write_ram(link, chip, ram);
		if (ret)
			return ret;
	}

	if (shadow->control == control)
		return 0;
	shadow->control = control;

	return tm16xx_command(link, chip, control);
}

static int tm16xx_show_chips(struct tm16xx_link *link, const struct tm16xx_state *state,
			     bool resend)
{
	unsigned int chip;
	int ret;

	link->try_again = false;
	if (resend) {
		memset(link->shadow, 0, sizeof(link->shadow));
		link->wires_known = false;
	}

	for (chip = 0; chip < link->ctrl.nr_chips; chip++) {
		ret = tm16xx_show_chip(link, chip, state);
		if (ret) {
			link->ctrl.failed_chip = chip;
			return ret;
		}
	}

	return 0;
}

/* After an error the shadow is wrong, but the next call is a resend. */
static int tm16xx_show(struct tm16xx_controller *ctrl, const struct tm16xx_state *state,
		       bool resend)
{
	struct tm16xx_link *link = container_of(ctrl, struct tm16xx_link, ctrl);
	int tries = TM16XX_MAX_TRIES, ret = tm16xx_show_chips(link, state, resend);

	while (ret && link->try_again && --tries)
		ret = tm16xx_show_chips(link, state, true);

	return ret;
}

/* A bit that is no key's is never set by a chip. An unplugged board reads all ones. */
static int tm16xx_decode_keys(const struct tm16xx_model *model, u8 *bytes, u16 *rows)
{
	unsigned int row, column;

	if (!memchr_inv(bytes, 0xff, model->key_bytes))
		return -EIO;

	for (row = 0; row < ARRAY_SIZE(model->key_bit); row++) {
		unsigned long columns = model->chip.keys[row];

		for_each_set_bit(column, &columns, 2 * model->key_bytes) {
			u8 bit = BIT(model->key_bit[row] + column % 2 * model->key_stride);

			if (bytes[column / 2] & bit)
				rows[row] |= BIT(column);
			bytes[column / 2] &= ~(bit | model->key_noise);
		}
	}

	return memchr_inv(bytes, 0, model->key_bytes) ? -EIO : 0;
}

static int tm16xx_decode_code(const struct tm16xx_model *model, u8 code, u16 *rows)
{
	unsigned int key = TM16XX_CODE_FIRST - code;

	if (code == TM16XX_CODE_NONE)
		return 0;
	if (key >= 16 || !(model->chip.keys[key / 8] & BIT(key % 8)))
		return -EIO;

	rows[key / 8] = BIT(key % 8);

	return 0;
}

static int tm16xx_read_bytes(struct tm16xx_link *link, unsigned int chip, u8 *bytes)
{
	u8 command = TM16XX_CMD_READ;
	int ret;

	/* Such a chip reports no key if one read follows another directly. */
	ret = link->model->key_is_code ? tm16xx_select_writing(link, chip) : 0;
	if (ret)
		return ret;

	/* The read command takes the place of the write command. */
	link->shadow[chip].writing = false;

	return link->transfer(link, chip, &command, 1, bytes, link->model->key_bytes);
}

static int tm16xx_read_keys(struct tm16xx_controller *ctrl, unsigned int chip, u16 *rows)
{
	struct tm16xx_link *link = container_of(ctrl, struct tm16xx_link, ctrl);
	const struct tm16xx_model *model = link->model;
	u8 bytes[TM16XX_MAX_KEY_BYTES];
	int ret;

	ret = tm16xx_read_bytes(link, chip, bytes);
	if (ret)
		return ret;

	ret = model->key_is_code ? tm16xx_decode_code(model, bytes[0], rows) :
				   tm16xx_decode_keys(model, bytes, rows);
	if (link->judge_keys)
		link->judge_keys(link, chip, !ret);

	return ret;
}

static enum tm16xx_answer tm16xx_ask(struct tm16xx_controller *ctrl, unsigned int chip)
{
	struct tm16xx_link *link = container_of(ctrl, struct tm16xx_link, ctrl);
	unsigned int len = link->model->key_bytes;
	u8 bytes[TM16XX_MAX_KEY_BYTES];

	link->wires_known = false;
	if (link->model->bus == TM16XX_2WIRE_ACK) {
		link->shadow[chip].writing = false;
		return tm16xx_select_writing(link, chip) ? TM16XX_NO : TM16XX_YES;
	}

	/* A chip with keys pulls DIO low for most bits, even if none is wired. */
	if (!link->hears_dio(link) || !len || tm16xx_read_bytes(link, chip, bytes))
		return TM16XX_CANNOT_TELL;

	return memchr_inv(bytes, 0xff, len) ? TM16XX_YES : TM16XX_NO;
}

static const struct tm16xx_ops tm16xx_link_ops = {
	.show = tm16xx_show,
	.read_keys = tm16xx_read_keys,
	.ask = tm16xx_ask,
};

/**
 * devm_tm16xx_link_register() - make a panel of the chips on a bus
 * @link: the chips, with their bus ready for use
 *
 * Return: as devm_tm16xx_register().
 */
int devm_tm16xx_link_register(struct tm16xx_link *link)
{
	link->ctrl.chip = &link->model->chip;
	link->ctrl.ops = &tm16xx_link_ops;

	return devm_tm16xx_register(&link->ctrl);
}
EXPORT_SYMBOL_NS_GPL(devm_tm16xx_link_register, TM16XX_NS);

MODULE_AUTHOR("The tm16xx project");
MODULE_DESCRIPTION("Chip table and command set of the TM1628 family");
MODULE_LICENSE("GPL");
MODULE_IMPORT_NS(TM16XX_NS);
