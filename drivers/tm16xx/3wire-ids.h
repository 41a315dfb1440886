/* SPDX-License-Identifier: GPL-2.0-only */
/* Rows of struct of_device_id, for the table of each bus that carries the 3-wire chips. */

{ .compatible = "titanmec,tm1628", .data = &tm16xx_tm1628 },
{ .compatible = "titanmec,tm1638", .data = &tm16xx_tm1638 },
{ .compatible = "titanmec,tm1667", .data = &tm16xx_tm1667 },
{ .compatible = "titanmec,tm1668", .data = &tm16xx_tm1668 },
