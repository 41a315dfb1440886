# SPDX-License-Identifier: GPL-2.0-only
# Kbuild includes this for ONE_UNIT=y, which is how DKMS builds. Most of the compiler's time
# goes into reading the kernel's headers, once for each file. So each module of several files
# is compiled from one generated file that includes them all.

# $(1) is a module's name.
define tm16xx-unit
tm16xx-units += $(obj)/.build/units/$(1).c
$(1)-sources := $($(1)-y:.o=.c)
$(1)-y := .build/units/$(1).o
endef

$(foreach module,$(obj-m:.o=),$(if $(word 2,$($(module)-y)),$(eval $(call tm16xx-unit,$(module)))))

filechk_tm16xx_unit = printf '\043include "../../%s"\n' $($*-sources)

$(tm16xx-units): $(obj)/.build/units/%.c: FORCE
	$(call filechk,tm16xx_unit)
