# SPDX-License-Identifier: GPL-2.0-only
# Chooses the kernel's linedisp or the stand-in. Add a kernel to the list only
# after comparing its drivers/auxdisplay/line-display.h with linedisp.h.

tm16xx-known-linedisp := 6.12 6.13 6.14 6.15 6.16 6.17 6.18 6.19 7.0 7.1 7.2 7.3

ifneq ($(and $(CONFIG_LINEDISP),$(filter $(VERSION).$(PATCHLEVEL),$(tm16xx-known-linedisp))),)
tm16xx-core-y += drivers/compat/linedisp-kernel.o
else
tm16xx-core-y += drivers/compat/linedisp-standin.o
endif
