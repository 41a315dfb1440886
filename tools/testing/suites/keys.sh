# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Keys, from the simulated switches to evdev. The suite "chips" presses every position.

# shellcheck source=tools/testing/guest/panel.sh
. ./panel.sh

t "a press and a release, each with its scan code"
use pad
events "@0 +30 @0 -30" =0,0 =
for input in "$P"/device/input/input*; do
	reads "$input/name" pad
	reads "$input/poll" 20
done

t "TM1638: the datasheet's example"
events "@0 +30 @15 +33 held:30 held:33" "=0,0 1,7" held
reads "$C/last_keys" "04 00 00 20"
events "@0 -30 @15 -33" =

t "a chord builds up and falls apart key by key"
events "@0 +30 @8 +31 @16 +32 @8 -31 @0 -30 @16 -32" =0,0 "=0,0 1,0" "=0,0 1,0 2,0" "=0,0 2,0" =

t "a key without a code gives only its scan code"
events "@3 @3" =0,3 =

t "EVIOCSKEYCODE changes the keymap"
events "@3 +44 @3 -44 @0 +45 @0 -45" map:3:44 =0,3 = map:0:45 =0,0 = map:0:30

t "a key that is remapped while down does not stick"
events "@0 +30 @0 -30" map:3:30 =0,0 map:0:45 = held map:0:30

t "a bouncing contact is one press and one release"
for ms in 5 15 30 60; do
	sim fault "bounce $ms"
	events "@0 +30 @0 -30" =0,0 100 = 100
done
sim fault "bounce 0"

t "a glitch is no press, at whatever time between two polls it comes"
set --
for _ in $(seq 50); do
	set -- "$@" "$C/keys=0,0" 5 "$C/keys=" 36
done
events "" "$@"

t "no repeats unless asked for"
events "@0 +30 @0 -30" =0,0 600 =

t "keys work at brightness 0"
put message 88
put brightness 0
shows ""
events "@0 +30 @0 -30" =0,0 =
put brightness 8

t "a reading with impossible bits presses nothing"
events "" "$C/fault=noise 1" =0,0 = "$C/fault=noise 0"

t "a board that is unplugged releases its key and presses nothing"
events "@0 +30 @0 -30" =0,0 "$C/fault=unplug" 300 held
logged_before=$(dmesg | grep -c "pad: no valid keys")
holds "$logged_before" -ge 1

t "and has its picture back as soon as it answers again, even without refresh"
sim keys ""
sim fault plug
pause 0.2
shows "7f 7f"
is "$(dmesg | grep -c "pad: no valid keys")" "$logged_before"
restart

t "TM1668: the datasheet's example"
use ten
events "@0 +256 @25 +257" "=0,0 1,9"
reads "$C/last_keys" "01 00 00 00 10"
events "@0 -256 @25 -257" =

t "autorepeat"
keypad
like "$(evscript "$EVDEV" "$C/keys=0,0" 450 "$C/keys=" "$QUICK_KEY_MS")" "@0 +256 \*256 \*256 *@0 -256"

t "keys work after a change of mode, and with an all-ones reading none is down"
put mode 4x13
events "@25 +257 @25 -257" =1,9 "$C/fault=unplug" 100 held

t "a keypad that nobody has open is not polled"
forget
pause 0.5
counted key_reads 0

finish
