# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The guest's half of host/raspi: the real BCM2835 GPIO driver, with nothing on its pins.

echo 12.34 > /sys/class/leds/display/message
sleep 1
tm16xxctl list
cat /sys/class/leds/display/frame /sys/kernel/debug/gpio
echo "taint $(($(cat /proc/sys/kernel/tainted) & 0x2a0))"
echo "the end"
