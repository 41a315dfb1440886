# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The guest's half of host/pins: dumps some traffic, and powers off with all panels lit.

SIM=/sys/kernel/debug/tm16xx-sim
cd /sys/class/leds || exit

echo "0,0 1,7" > $SIM/chip-a/keys
for n in a b; do
	echo 0 > $n/refresh_ms
	echo > $SIM/pins-$n/vcd
	echo > $SIM/chip-$n/log
done
echo "106 5b" > a/frame
echo "0 0 0 0 0 0 0 0 0 4" > b/frame
sleep 0.1
echo 3 > a/brightness
echo 8 > b/brightness
sleep 0.1
evscript /dev/input/event0 0 > /dev/null

for n in a b; do
	sed "s/^/vcd-$n /" $SIM/pins-$n/vcd
	sed "s/^/log-$n /" $SIM/chip-$n/log
done

echo 1 > c/frame
echo 1 > d/frame
echo 1 > e/frame
sleep 0.1
dmesg -n 8
