# SPDX-License-Identifier: GPL-2.0-only
# The programs that run in the guest. Takes TOP, O and CC.

CFLAGS := -std=gnu11 -D_GNU_SOURCE -O2 -Wall -Wextra -Werror -static -s
GUEST := $(TOP)/tools/testing/guest

all: $(patsubst $(GUEST)/%.c,$(O)/bin/%,$(wildcard $(GUEST)/*.c)) $(O)/bin/tm16xx-view

$(O)/bin/%: $(GUEST)/%.c $(wildcard $(GUEST)/*.h)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) -o $@ $(filter %.c,$^)

$(O)/bin/tm16xx-view: $(wildcard $(TOP)/tools/sim/viewer/*.[ch])
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) -o $@ $(filter %.c,$^)

$(O)/bin/model: $(TOP)/tools/sim/viewer/board.c
