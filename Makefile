# SPDX-License-Identifier: GPL-2.0-only
# The project's commands. The modules themselves are described in Kbuild.

KDIR ?= /lib/modules/$(shell uname -r)/build
BOARD ?= led-key

modules:
	+@tools/packaging/run-kbuild $(KDIR)

install uninstall deb:
	@tools/packaging/manage $@

in-tree:
	@tools/packaging/in-tree "$$KSRC"

demo:
	@tools/testing/demo $(BOARD)

test:
	@tools/testing/run-tests tools/testing/quick.plan

# ONLY="NAME..." chooses kernels, groups or suites. AFRESH=1 also runs what has passed before.
test-all:
	@tools/testing/run-tests $(if $(filter-out 0,$(AFRESH)),,-c) -o "$$ONLY" \
		tools/testing/all.plan tools/testing/quick.plan

bench:
	@tools/testing/bench

clean:
	rm -rf .build
	[ ! -d $(KDIR) ] || $(MAKE) -C $(KDIR) M=$(CURDIR) clean

.PHONY: modules install uninstall deb in-tree demo test test-all bench clean
