# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
# The simulator on its own: a script plays the host, and each rule is shown to
# catch a host that just breaks it and to pass one that just keeps it.

# shellcheck source=tools/testing/guest/drive.sh
. ./drive.sh

DARK7="00 00 00 00 00 00 00"
DARK8="00 $DARK7"

lit_tm1638() {
	fresh tm1638
	send "[40] [C0 06 00*15] [8F] $SCAN"
}

lit_cascade() {
	fresh e6 e4
	send "[E4 80 A0] [E6 80 A0] [E4 9A] [E6 90] [E4 81] [E6 81]" \
		"[E4 00 10 00*31] [E6 00 20 00*31] [E4 83] [E6 83]"
}

# The datasheets' examples

t "TM1638 shows 12 and SEG9"
fresh tm1638 tm1628
chip=tm1638
send "[40] [C0 06 01 5B 00*13]"
has lamps "$DARK8"
send "[8F]"
has lamps "106 5b 00 00 00 00 00 00"
has state "on=1 level=8 mode=8x10"
has log "[40] [C0 06 01 5B 00 00 00 00 00 00 00 00 00 00 00 00 00] [8F]"
reads "$SIM/tm1628/log" ""

t "TM1638 reports K1/KS1 and K2/KS8, outside the log"
put log ""
put keys "1,7 0,0"
has keys "0,0 1,7"
answers "$SCAN [42 r*4] [40]" "04 00 00 20"
has last_keys "04 00 00 20"
has log "[40]"
get "$SIM/tm1638/stats"
like "$got" "clocks=8 frames=1 bytes=1 key_reads=1 key_clocks=40 blanks=0 last_write_ns=[1-9]*"

t "LED&KEY: third LED and S6"
lit_tm1638
answers "[44] [C5 01] key=2,3 $SCAN [42 r*4]" "00 10 00 00"
has lamps "06 00 100 00 00 00 00 00"

t "QYF: a 1 at the far left and S10"
answers "[40] [C0 00 00 80 00 80 00*11] key=1,1 $SCAN [42 r*4]" "20 00 00 00"
has lamps "00 80 80 00 00 00 00 00"

for model in tm1628 tm1667 tm1668; do
	t "$model shows SEG1 and SEG12 of GRID2, and reports K1/KS1 and K2/KS10"
	fresh $model
	has state "on=0 level=1 mode=7x10"
	put keys "0,0 1,9"
	answers "[00] [40] [C0 00 00 01 08 00*10] [8A] $SCAN [42 r*5]" "01 00 00 00 10"
	has lamps "00 801 00 00"
	has state "on=1 level=3 mode=4x13"
done

t "a new mode blanks the display and masks the RAM; the same mode does nothing"
fresh tm1668
send "[00] [40] [C0 FF 3B 00*11 01] [88] [00]"
has lamps "3bff 00 00 00"
send "[01]"
has lamps "00 00 00 00 00"
send "[88]"
has lamps "1bff 00 00 00 00"
send "[02] [88]"
has lamps "bff 00 00 00 00 00"
send "[03] [88]"
has lamps "3ff 00 00 00 00 00 100"
field "$SIM/tm1668/stats" blanks
is "$got" 3

t "TM1680 shows ROW2/COM9"
fresh e6 e4
has state "on=0 level=16 mode=8x32 osc=0 com=nmos clock=unset blink=off"
answers "[E4 80 A4 98 81] [E4 00 00*48] [E4 BF 88 83]" ""
put log ""
send "[E4 0A 20]"
has lamps "$DARK8 00 04 00 00 00 00 00 00"
has state "on=1 level=16 mode=16x24 osc=1 com=nmos clock=rc blink=off"
has log "[E4 0A 20]"
reads "$SIM/e6/log" ""
get "$SIM/e4/stats"
like "$got" "clocks=27 frames=1 bytes=3 *"

t "CoreMatrix: two corners"
send "[E4 0A 00] [E4 00 10] [E4 3E 08]"
has lamps "01 $DARK7 $DARK7 8000"

t "TM1680 shows ROW3/COM6 and ROW31/COM0 at half duty"
fresh e7
send "[E7 80 A8 98 81] [E7 00 00*31 10] [E7 8B 83] [E7 B7 06 04]"
has lamps "80000000 00 00 00 00 00 08 00"
has state "on=1 level=8 mode=8x32 osc=1 com=pmos clock=rc blink=0.5"

t "only a chip's own address is acknowledged"
fresh e7
answers "[E7] [E6] [E5]" "nack nack"
has log "[E7]"

t "a cascade lights both chips, and a refresh does not blank them"
lit_cascade
send "[E4 A0 9A 81 83] [E6 A0 90 81 83]"
has lamps "01 $DARK7"
reads "$SIM/e6/lamps" "00 01 00 00 00 00 00 00"
field "$SIM/e6/stats" blanks
is "$got" 0

t "a single-chip master gives its slave no clock"
send "[E6 80] [E4 80 98 81] [E6 81]"
has lamps "01 $DARK7"
reads "$SIM/e6/lamps" "$DARK8"

t "an external-clock mode needs the clock"
send "[E4 A0] [E6 80] [E4 80 9E 81] [E6 81]"
has lamps "$DARK8"
reads "$SIM/e6/lamps" "$DARK8"
fresh e6 e4 e7
send "[E7 A0 9C 81] [E7 00 10 00*31] [E7 83]"
has lamps "01 $DARK7"

# The 3-wire bus and its commands

rule tm1638 clk_low=8 "low=499 [40]" "low=500 [40]"
rule tm1638 clk_high=7 "high=499 [40]" "high=500 [40]"
rule tm1638 data_setup=3 "setup=99 [40]" "setup=100 [40]"
rule tm1638 data_hold=1 "[40 +99 dio=1]" "[40 +100 dio=1]"
rule tm1638 stb_high=1 "gap=999 [40] [40]" "gap=1000 [40] [40]"
rule tm1638 clk_to_stb=1 "tail=999 [40]" "tail=1000 [40]"
rule tm1638 read_wait=1 "wait=1999 [42 r]" "wait=2000 [42 r]"
rule tm1638 clk_idle=2 "clk=0 [] clk=1" "clk=1 []"
rule tm1638 contention=1 "[42 r dio=0]" "[42 r] dio=0 dio=z"
rule tm1638 contention=1 "high=2000 [42 00]" "high=2000 [42 r]"
rule tm1638 partial_byte=1 "[40 .0]" "[.0 .0 .0 .0 .0 .0 .1 .0]"
rule tm1638 bad_command=1 "[00]" "[80]"
rule tm1628 bad_command=1 "[04]" "[03]"
rule tm1628 bad_command=4 "[41] [43] [90] [D0]" "[40] [44] [87] [C0]"
rule tm1628 test_mode=1 "[48]" "[40]"
rule tm1628 extra_byte=3 "[40 00] [03 00] [80 00]" "[40] [03] [80]"
rule tm1628 no_write_mode=1 "[C0 00]" "[40] [C0 00]"
rule tm1628 no_write_mode=1 "[40] [42 r] [C0 00]" "[42 r] [40] [C0 00]"
rule tm1628 fixed_burst=1 "[44] [C0 00 00]" "[44] [C0 00]"
rule tm1628 unused_bits=2 "[40] [C1 04 FF 40]" "[40] [C1 3B FF]"
rule tm1638 unused_bits=1 "[40] [C1 04]" "[40] [C1 03]"
rule tm1628 past_end=1 "[40] [CE]" "[40] [CD]"
rule tm1638 past_end=1 "[40] [C0 00*17]" "[40] [C0 00*16]"
rule tm1638 key_overrun=1 "[42 r*5]" "[42 r*4]"
rule tm1628 key_overrun=1 "[42 r*6]" "[42 r*5]"
rule tm1628 ram_unwritten=1 "[00] [40] [C0 00*7] [88]" "[00] [40] [C0 00*8] [88]"

t "the RAM is garbage at power-on"
fresh tm1638
counts "[88]" ram_unwritten=1
get "$SIM/tm1638/lamps"
holds "$got" != "$DARK8"

t "DIO falls 300 ns after the clock, and rises 1200 ns later than that"
lit_tm1638
send "key=1,0 $SCAN"
answers "[42 dio=z +2000 clk=0 +299 ? +1 ? +200 clk=1 +500 clk=0 +1499 ? +1 ? clk=1 +1000 stb=1" \
	"1 0 0 1"
counts "" partial_byte=1
answers "sample=1499 [42 r] sample=1500 [42 r]" "00 02"

t "the chip lets go of DIO when STB rises"
answers "[42 r] +1199 ? +1 ?" "02 0 1"

t "an open-drain host is too slow for the clock"
counts "[40 +500 clk=0 dio=z +500 clk=1 +1000 stb=1" "data_setup=1 partial_byte=1"

t "a key shows after one scan, and not while the display is off"
lit_tm1638
answers "key=2,0 +4600000 [42 r] +100000 [42 r]" "00 01"
answers "[80] $SCAN [42 r] [88] [42 r] $SCAN [42 r]" "00 00 01"
put keys ""
answers "$SCAN [42 r]" 00

# I2C and the TM1680's commands

rule e7 clk_low=1 "[E7 high=1201 80 low=1299]" "[E7 high=1201 80 low=1300]"
rule e7 clk_high=9 "low=1901 sample=1901 high=599 [E7]" "low=1900 sample=1900 high=600 [E7]"
rule e7 clk_period=9 "high=1199 [E7]" "high=1200 [E7]"
rule e7 data_setup=3 "setup=99 [E7 setup=100]" "setup=100 [E7]"
rule e7 bus_free=1 "gap=1299 [E7] [E7]" "gap=1300 [E7] [E7]"
rule e7 start_hold=1 "lead=599 [E7]" "lead=600 [E7]"
rule e7 start_setup=1 "tail=599 [E7 [E7 tail=600]" "tail=600 [E7 [E7]"
rule e7 stop_setup=1 "tail=599 [E7]" "tail=600 [E7]"
rule e7 contention=1 "[E7 dio=1 dio=z]" "[E7 dio=0 dio=z]"
rule e7 partial_byte=1 "[E7 .1]" "[E7]"
rule e7 bad_command=4 "[E7 84] [E7 99] [E7 A1] [E7 C0]" "[E7 82] [E7 98] [E7 AC] [E7 BF]"
rule e7 odd_address=1 "[E7 01 00]" "[E7 02 00]"
rule e7 past_end=1 "[E7 A0 00 00*33]" "[E7 A0 00 00*32]"
rule e7 past_end=1 "[E7 A4 60]" "[E7 A4 5E 00]"
rule e7 read=1 "[E7 r]" "[E7 00 FF]"
rule e4 read=1 "[E5]" "[E4]"
rule e7 start_order=1 "[E7 A0 81]" "[E7 A0 98 81]"
rule e7 start_order=1 "[E7 98 81]" "[E7 98 A0 81]"
rule e7 live_change=3 "[E7 A0 98 81 A4 AC 9C]" "[E7 A0 98 81 A0 98 80 A4 AC 9C]"
rule e7 ram_unwritten=1 "[E7 A4 00 00*47] [E7 83]" "[E7 A4 00 00*48] [E7 83]"
rule e7 ram_unwritten=1 "[E7 00 00*32] [E7 83 A4 98 81]" "[E7 00 00*32] [E7 83 A0 98 81]"

t "a slave starts after its master"
fresh e4 e6
counts "[E4 A0 9A] [E6 A0 90] [E6 81] [E4 81]" cascade_order=1
counts "[E6 81]" ""

t "a master stops after its slaves"
chip=e4
counts "[E4 80]" cascade_order=1
counts "[E4 81] [E6 80] [E4 80]" ""

t "two masters darken each other"
lit_cascade
chip=e6
counts "[E6 80 9A]" ""
counts "[E6 81]" osc_conflict=1
reads "$SIM/e4/lamps" "$DARK8"

# Faults

t "after a power cycle, writes are ignored and excused until the chip is set up"
lit_tm1638
put fault power-cycle
has lamps "$DARK8"
counts "[C0 5B 00*15] [8F]" after_fault=2
has state "on=0 level=1 mode=8x10"
counts "[48]" test_mode=1
counts "[40] [C0 5B 00*15] [8F]" ""
has lamps "5b $DARK7"
counts "[42 r] [C0 00]" no_write_mode=1

t "a TM1680 comes back from a power cycle stopped and with 8 COMs"
fresh e7
put fault power-cycle
counts "[E7 81] [E7 40 00]" after_fault=2
counts "[E7 60]" past_end=1
counts "[E7 A0 98 81 00 10 00*31] [E7 83]" ""
has lamps "01 $DARK7"
counts "[E7 40 00]" past_end=1

t "a slave goes dark with its master's power"
lit_cascade
put fault power-cycle
reads "$SIM/e6/lamps" "$DARK8"
chip=e6
counts "[E6 80 81]" after_fault=1

t "scramble changes RAM, mode, brightness and on/off"
fresh tm1628
send "[40] [C0 00*14]"
seen='' tries=40
while [ $((tries -= 1)) -ge 0 ]; do
	put fault scramble
	get "$SIM/tm1628/state"
	seen="$seen $got"
	get "$SIM/tm1628/lamps"
	seen="$seen lamps=$got"
done
for want in on=0 on=1 "level=[5-8]" "mode=[45]" "mode=[67]" "lamps=[1-9]"; do
	like "$seen" "*$want*"
done
counts "[03] [40] [C0 06 00*13] [88]" ""
has lamps "06 00 00 00 00 00 00"

t "an unplugged chip is deaf, dumb and dark, and comes back freshly powered"
lit_tm1638
put fault unplug
put log ""
answers "[8F] [42 r*4]" "FF FF FF FF"
has log ""
has lamps "$DARK8"
put fault plug
answers "[42 r]" 00
has state "on=0 level=1 mode=8x10"
fresh e7
put fault unplug
answers "[E7]" nack

t "nack refuses one byte and the rest of its transfer"
fresh e7
put fault "nack 3"
answers "[E7 B1 B2 B3] [E7 88]" "nack nack"
has log "[E7 B1] [E7 88]"
field "$SIM/e7/state" level
is "$got" 2

t "bounce makes a change chatter for a while"
lit_tm1638
put fault "bounce 20"
answers "key=2,0 $SCAN [42 r] [42 r] [42 r] +20000000 [42 r] [42 r]" "01 00 01 01 01"
put fault "bounce 0"
answers "key= $SCAN [42 r] [42 r]" "00 00"

t "noise sets the unspecified bits"
put fault "noise 1"
answers "[42 r]" 88
put fault "noise 0"
answers "[42 r]" 00
fresh tm1628
put fault "noise 1"
answers "[42 r]" 24

t "with DIO shorted, both sides read zeros"
fresh tm1638
put fault "dio-low 1"
counts "dio=1 ? [8F]" after_fault=1
reads "$SIM/pins/drive" 0
has log "[00]"
put fault "dio-low 0"
answers "+1200 ?" 1

t "bad input is refused and changes nothing"
put keys 2,7
for text in 3,0 0,8 1 "1," x,1 1,1,1 "0,0 -1,0"; do
	refuses tm1638/keys "$text"
done
has keys 2,7
refuses e7/keys 0,0
for text in "" melt "nack 1" bounce "noise 2" "plug 1"; do
	refuses tm1638/fault "$text"
done
refuses pins/fault "error 1"
refuses pins/drive "nobody [40]"
refuses pins/drive "e7 stb=0"

# Recording

t "a full log says so"
fresh e7
burst="[E7 88*63]"
burst="$burst $burst $burst $burst $burst $burst $burst $burst"
for _ in 1 2 3 4; do
	send "$burst $burst $burst $burst"
done
is "$(tail -c 4 "$SIM/e7/log")" "88]"
send "[E7]"
is "$(tail -c 6 "$SIM/e7/log")" "] ..."

t "the dump has exact times, but short pauses"
chip=tm1638
echo > "$SIM/pins/vcd"
send "+1000000 dio=0 +250 dio=z +1000000 dio=0 dio=z"
dump=$(tr '\n' ' ' < "$SIM/pins/vcd")
like "$dump" "?timescale 1 ns * B line1 * #100000 0B #101450 1B #201450 0B #202650 1B #203650 "

t "the plain I2C adapter has its own devices"
set -- /sys/devices/platform/i2c-plain/i2c-*/*-0072
holds -d "$1"

# The GPIO controller

# claim CONTROLLER LINE: exports it, and sets $gpio to its directory.
claim() {
	for gpio in /sys/class/gpio/gpiochip*; do
		get "$gpio/label"
		[ "$got" = "$1" ] && break
	done
	get "$gpio/base"
	echo $((got + $2)) > /sys/class/gpio/export
	gpio=/sys/class/gpio/gpio$((got + $2))
}

sleeps() {
	while read -r name got; do
		[ "$name" = voluntary_ctxt_switches: ] && break
	done < /proc/$$/status
}

t "GPIO calls reach the line and are counted"
fresh tm1638
claim pins 1
echo > "$SIM/pins/stats"
echo low > "$gpio/direction"
answers "?" 0
echo in > "$gpio/direction"
get "$SIM/pins/stats"
like "$got" "gpio_calls=2 last_edge_ns=[1-9]*"
reads "$gpio/value" 1

t "an injected error fails the calls that it names, and excuses one frame"
echo "error 1 2" > "$SIM/pins/fault"
failed=
for direction in high low in; do
	echo $direction 2> /dev/null > "$gpio/direction" || failed="$failed $direction"
done
is "$failed" " low in"
reads "$gpio/value" 1
counts "[48] [48]" "test_mode=1 after_fault=1"
echo "error 0 9" > "$SIM/pins/fault"
echo "error 0 0" > "$SIM/pins/fault"
reads "$gpio/value" 1

t "access-ns passes for the chips, and can-sleep sleeps"
pins="pins-slow"
fresh slow
claim pins-slow 1
answers "[40] [C0 00*16] [88] $SCAN key=2,0 [42 r]" 00
sleeps
before=$got
echo in > "$gpio/direction"
sleeps
holds "$got" -gt "$before"
answers "[42 r]" 01

finish
