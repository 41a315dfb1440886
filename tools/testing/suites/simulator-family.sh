# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
# The simulator's models beyond the TM1628, TM1638 and TM1680, without a driver.

# shellcheck source=tools/testing/guest/drive.sh
. ./drive.sh

SLOW_SCAN=+160000000
# The TM1637's fastest legal key read
READ="high=3001"
CLEAR4="[68 00] [6A 00] [6C 00] [6E 00]"

# shows MODE-COMMAND SIZE LAMPS
shows() {
	send "[$1] [88]"
	has state "on=1 level=1 mode=$2"
	has lamps "$3"
}

# lacks KEY...
lacks() {
	for key; do
		refuses "$chip/keys" "$key"
	done
}

# readings SCRIPT: sets $ones and $zeros to the bits seen so in 40 runs, which read a byte each.
readings() {
	ones=0 zeros=0
	for _ in 1 2 3 4 5 6 7 8; do
		send "$1 $1 $1 $1 $1"
		get "$SIM/$pins/drive"
		for byte in $got; do
			ones=$((ones | 0x$byte)) zeros=$((zeros | 0x$byte ^ 0xff))
		done
	done
}

# The 3-wire chips

t "tm1616 is dark until it has had a mode command"
fresh tm1616
send "[44] [C0 06] [C2 5B] [C4 4F] [C6 7F] [88]"
has lamps "00 00 00 00"
shows 00 4x7 "06 5b 4f 7f"
lacks 0,0

for model in tm1618 aip1618; do
	t "$model has four modes, and K2 on KS1-5"
	fresh $model
	has state "on=0 level=1 mode=7x5"
	send "[40] [C0 1F 38 00*10 01 00]"
	shows 00 4x8 "381f 00 00 00"
	shows 01 5x7 "181f 00 00 00 00"
	shows 02 6x6 "81f 00 00 00 00 00"
	shows 03 7x5 "1f 00 00 00 00 00 01"
	put keys "1,4 1,0 1,3"
	has keys "1,0 1,3 1,4"
	answers "$SCAN [42 r*3]" "02 10 02"
	lacks 0,0 2,0 1,5
done

t "tm1620 has three modes and no keys"
fresh tm1620
has state "on=0 level=1 mode=6x8"
send "[40] [C0 FF 30 00*8 01 00]"
shows 00 4x10 "30ff 00 00 00"
shows 01 5x9 "10ff 00 00 00 00"
shows 02 6x8 "ff 00 00 00 00 01"
lacks 0,0

t "tm1630 has two modes, and K2 on KS2-8"
fresh tm1630
has state "on=0 level=1 mode=5x7"
send "[40] [C0 FE 20 00*6 02 00]"
shows 00 4x8 "20fe 00 00 00"
shows 01 5x7 "fe 00 00 00 02"
put keys "1,1 1,2 1,7"
answers "$SCAN [42 r*4]" "10 02 00 10"
lacks 0,1 1,0 1,8

t "fd620 has two modes, and one row of seven keys"
fresh fd620
has state "on=0 level=1 mode=4x8"
send "[40] [C0 7F 20 00*6 01 00]"
shows 00 4x8 "207f 00 00 00"
shows 01 5x7 "7f 00 00 00 01"
put keys "0,1 0,6"
answers "$SCAN [42 r*4]" "08 00 00 01"
lacks 1,0 0,7

for model in fd628 aip1628 pt6964; do
	t "$model shows SEG1 and SEG12 of GRID2, and reports K1/KS1 and K2/KS10"
	fresh $model
	has state "on=0 level=1 mode=7x10"
	send "[40] [C0 00 00 01 08 00*10]"
	shows 00 4x13 "00 801 00 00"
	put keys "0,0 1,9"
	send "$SCAN [42 r*5]"
	get "$SIM/pins/drive"
	if [ $model = pt6964 ]; then
		like "$got" "[048C]1 [048C]0 [048C]0 [048C]0 [159D]0"
	else
		is "$got" "01 00 00 00 10"
	fi
done

t "pt6964 scans while off, and its bits 6 and 7 are random"
send "[80] $SCAN"
readings "[42 r]"
is "$ones $zeros" "$((0xc1)) $((0xfe))"

for model in fd620 fd628; do
	t "$model scans while off, but not from a mode change until display-on"
	fresh $model
	answers "key=0,0 [00] [40] [C0 00*10] [88] [80] $SCAN [42 r]" 01
	answers "[01] $SCAN [42 r] [88] $SCAN [42 r]" "00 01"
	rule $model bad_command=1 "[44]" "[40]"
done

rule tm1616 bad_command=2 "[01] [42]" "[00] [40]"
rule tm1616 unused_bits=3 "[40] [C0 80 01] [C8 01]" "[40] [C0 7F 00] [C6 7F 00*7]"
rule tm1616 ram_unwritten=1 "[00] [40] [C0 00*6] [88]" "[00] [40] [C0 00*7] [88]"
rule tm1618 unused_bits=2 "[40] [C0 20 04]" "[40] [C0 1F 38]"
rule tm1618 key_overrun=1 "[42 r*4]" "[42 r*3]"
rule tm1620 bad_command=2 "[03] [42]" "[02] [44]"
rule tm1620 unused_bits=1 "[40] [C1 03]" "[40] [C1 30]"
rule tm1620 past_end=1 "[40] [C0 00*13]" "[40] [C0 00*12]"
rule tm1630 bad_command=2 "[02] [03]" "[00] [01]"
rule tm1630 unused_bits=1 "[40] [C0 01]" "[40] [C0 FE]"
rule tm1630 past_end=1 "[40] [CA]" "[40] [C9]"
rule tm1630 key_overrun=1 "[42 r*5]" "[42 r*4]"
rule fd620 unused_bits=1 "[40] [C0 80]" "[40] [C0 7F 20]"
rule fd620 past_end=1 "[40] [CA]" "[40] [C9]"
rule fd620 key_overrun=1 "[42 r*5]" "[42 r*4]"

# The TM1637 and TM1640

t "tm1637 shows 12:34, and 123456"
fresh tm1637
answers "[40] [C0 06 DB 4F 66 00 00] [8F]" ""
has lamps "06 db 4f 66 00 00"
has state "on=1 level=8 mode=6x8"
has log "[40] [C0 06 DB 4F 66 00 00] [8F]"
send "[C0 4F 5B 06 7D 6D 66]"
has lamps "4f 5b 06 7d 6d 66"

t "tm1637 reports one key, and only once without another command"
put log ""
answers "$READ $SCAN [42 r] [40] key=0,0 $SCAN [42 r] [42 r] [40] [42 r]" "FF F7 FF F7"
answers "$READ [40] key=1,7 $SCAN [42 r]" E8
has last_keys E8
put keys "0,7 1,0"
answers "$READ [40] $SCAN [42 r]" F0
has log "[40] [40] [40] [40]"
lacks 2,0 0,8

t "tm1637 misses a STOP in place of the key byte's ninth clock"
fresh tm1637
bit="clk=0 +2001 clk=1 +2000"
counts "$READ [42 +3001 $bit $bit $bit $bit $bit $bit $bit $bit] ? [40] [44]" key_overrun=1
reads "$SIM/pins/drive" "0 nack"
has log "[44]"

t "tm1637 refuses the byte that nack names"
fresh tm1637
put fault "nack 3"
answers "[40] [C0 06 5B] [40]" "nack nack"
has log "[40] [C0] [40]"

t "tm1637 takes the low bit first, and pulls DIO for the ninth clock"
fresh tm1637
answers "[.0 .0 .1 .0 .0 .0 .1 .0 +1000 clk=0 dio=z +1000 clk=1 ? +1000 clk=0 +600 ?]" "0 1"
has log "[44]"

t "tm1640 shows 16 grids, in eight clocks a byte"
fresh tm1640
answers "[40] [C0 06 00*14 80] [8B]" ""
has lamps "06 00 00 00 00 00 00 00 00 00 00 00 00 00 00 80"
has state "on=1 level=4 mode=16x8"
get "$SIM/tm1640/stats"
like "$got" "clocks=152 frames=3 bytes=19 *"
answers "[.0 .0 .0 .0 .0 .0 .1 .0 +500 clk=0 dio=z +1000 ?]" 1
lacks 0,0
refuses tm1640/fault "nack 1"

rule tm1637 clk_period=9 "high=999 [40]" "high=1000 [40]"
rule tm1637 key_rate=1 "high=3000 [42 r]" "$READ [42 r]"
rule tm1637 key_rate=1 "[42 $READ r]" "[40] $READ [42 r]"
rule tm1637 key_overrun=1 "$READ [42 r*2]" "$READ [42 r]"
rule tm1637 contention=1 "[40 dio=1 dio=z]" "[40 dio=0 dio=z]"
rule tm1637 contention=1 "$READ [42 FE]" "$READ [42 r]"
rule tm1637 past_end=1 "[40] [C0 00*7]" "[40] [C0 00*6]"
rule tm1637 ram_unwritten=1 "[40] [C0 00*5] [88]" "[40] [C0 00*6] [88]"
rule tm1640 clk_low=9 "low=499 [40]" "low=500 [40]"
rule tm1640 clk_high=8 "high=499 [40]" "high=500 [40]"
rule tm1640 data_setup=2 "setup=99 [40]" "setup=100 [40]"
rule tm1640 partial_byte=1 "[.0 .0 .0 .0 .0 .0 .1]" "[40]"
rule tm1640 bad_command=1 "[42]" "[44]"
rule tm1640 past_end=1 "[40] [C0 00*17]" "[40] [C0 00*16]"
for model in tm1637 tm1640; do
	rule $model bad_command=1 "[00]" "[80]"
	rule $model partial_byte=1 "[40 .0]" "[40]"
	rule $model no_stop=1 "[40 [80]" "[40] [80]"
	rule $model bus_free=1 "gap=999 [40] [40]" "gap=1000 [40] [40]"
	rule $model start_hold=1 "lead=499 [40]" "lead=500 [40]"
	rule $model stop_setup=1 "tail=499 [40]" "tail=500 [40]"
done

t "10 nF delay a released level by 120 us"
fresh sluggish
answers "clk=0 dio=0 ? dio=z +119999 ? +1 ? dio=0 dio=1 ? dio=z clk=z +120000" "0 0 1 1"

# open_drain NS: a script for [44] from a host that only pulls low, in phases of that length.
open_drain() {
	script="dio=0 +$1"
	for level in 0 0 z 0 0 0 z 0 z 0; do
		script="$script clk=0 dio=$level +$1 clk=z +$1"
	done
	script="$script dio=z +$1 +200000"
}

t "with such edges, phases of 150 us work and phases of 50 us do not"
open_drain 150000
counts "$script" ""
has log "[44]"
fresh sluggish
open_drain 50000
counts "$script" "clk_high=9 data_setup=1"
has log ""

# The I2C-like chips

for model in tm1650 fd650 aip650; do
	t "$model shows a 1 at level 4, and reports KI5/DIG2"
	fresh $model
	answers "[68 06] [6A 00] [6C 00] [6E 80] [48 41] [49 r]" 2E
	has lamps "06 00 00 80"
	has state "on=1 level=4 mode=4x8"
	answers "key=4,1 $SLOW_SCAN [49 r] [4F r]" "65 65"
	has log "[68 06] [6A 00] [6C 00] [6E 80] [48 41]"
	send "[48 09]"
	has lamps "06 00 00 00"
	has state "on=1 level=8 mode=4x7"
	send "[48 15]"
	has state "on=0 level=1 mode=4x8"
	lacks 7,0 0,4

	rule $model ram_unwritten=1 "[68 00] [6A 00] [6C 00] [48 01]" "$CLEAR4 [48 01]"
done

t "tm1650 needs two slow scans and the display on to see a key"
fresh tm1650
answers "$CLEAR4 key=6,3 $SLOW_SCAN [4F r] [48 01] +159000000 [4F r] +1000000 [4F r]" "2E 2E 77"
answers "key=0,0 +159000000 [4F r] +1000000 [4F r]" "77 44"

t "tm1650 reports one key, or KI1 and KI2 on one DIG"
put keys "0,2 1,2"
answers "$SLOW_SCAN [4F r]" 7E
put keys "0,2 1,3"
answers "$SLOW_SCAN [4F r]" 46

t "after a release, only bit 6 is dependable"
send "key= $SLOW_SCAN"
readings "[4F r]"
is "$ones $zeros" "$((0xbf)) $((0xff))"

for fault in power-cycle plug; do
	t "tm1650 is deaf for 60 ms after $fault"
	fresh tm1650
	put fault $fault
	answers "+58000000 [68 06] +2000000 [6A 5B]" "nack nack"
	has log "[6A 5B]"
	counts "[48 01]" after_fault=1
	counts "$CLEAR4 [48 01]" ""
	field "$SIM/tm1650/state" on
	is "$got" 1
done

t "a refused byte does not make a frame short"
put fault "nack 2"
answers "[68 06]" nack
has lamps "00 00 00 00"

t "fd655 has DIG0 and three levels, and takes data only while on"
fresh fd655
answers "[48 21] [66 01] $CLEAR4 [6E 7F]" ""
has state "on=1 level=1 mode=5x7"
counts "[48 00] [66 02] [48 41]" data_while_off=1
has lamps "01 00 00 00 7f"
has state "on=1 level=2 mode=5x7"
send "[48 81]"
has state "on=0 level=3 mode=5x7"

t "fd655 scans keys only with its key-scan bit and the display on"
answers "key=4,1 [48 01] $SLOW_SCAN [4F r] [48 02] $SLOW_SCAN [4F r]" "2E 2E"
answers "[48 03] $SLOW_SCAN [4F r]" 65
lacks 0,4

t "fd6551 takes bytes without acknowledging, and its levels are inverted"
fresh fd6551
send "$CLEAR4 [6E 7F]"
answers "[66 01] [48 01]" "nack nack nack nack"
has lamps "01 00 00 00 7f"
has state "on=1 level=8 mode=5x7"
send "[48 0F]"
has state "on=1 level=1 mode=5x7"
lacks 0,0

rule tm1650 clk_low=1 "[48 high=5301 00 low=4699]" "[48 high=5301 00 low=4700]"
rule tm1650 clk_high=18 "low=6001 sample=6001 high=3999 [48 00]" \
	"low=6000 sample=6000 high=4000 [48 00]"
rule tm1650 clk_period=18 "high=5299 [48 00]" "high=5300 [48 00]"
rule tm1650 data_setup=4 "setup=249 [48 setup=250 00]" "setup=250 [48 00]"
rule tm1650 bus_free=1 "gap=4699 [48 00] [48 00]" "gap=4700 [48 00] [48 00]"
rule tm1650 start_hold=1 "lead=3999 [48 00]" "lead=4000 [48 00]"
rule tm1650 stop_setup=1 "tail=3999 [48 00]" "tail=4000 [48 00]"
rule tm1650 "start_setup=1 no_stop=1" "tail=4699 [48 00 [48 00]" "[48 00] [48 00]"
rule tm1650 key_overrun=1 "[4F .1 .1 .1 .1 .1 .1 .1 .1 .0]" "[4F .1 .1 .1 .1 .1 .1 .1 .1 .1]"
rule tm1650 contention=1 "[4F FE]" "[4F FF]"
rule tm1650 bad_command=4 "[66 00] [70 00] [69 r] [4A 00]" "[68 00] [6E 00] [4B r] [4D r]"
rule tm1650 bad_command=2 "[48 80] [48 02]" "[48 7C]"
rule fd655 bad_command=3 "[49 r] [64 00] [48 04]" "[4F r] [48 C3] [48 01] [66 00]"
rule fd655 current_limit=1 "[48 61]" "[48 41]"
rule fd655 data_while_off=1 "[68 00] [48 01]" "[48 01] [68 00]"
rule fd6551 bad_command=2 "[4F r] [48 10]" "[48 0E]"
rule fd6551 unused_bits=1 "[66 80]" "[66 7F]"
rule fd6551 ram_unwritten=1 "$CLEAR4 [48 01]" "[66 00] $CLEAR4 [48 01]"
for model in tm1650 fd6551; do
	rule $model short_frame=1 "[48]" "[48 00]"
	rule $model extra_byte=1 "[68 00 00]" "[68 00]"
	rule $model no_stop=1 "tail=4700 [48 00 [48 00]" "[48 00] [48 00]"
done

# The second controller's 3-wire chips

pins=more-pins

for model in tm1623 tm1624; do
	t "$model has four modes, and a SEG11"
	fresh $model
	has state "on=0 level=1 mode=7x11"
	send "[40] [C0 FF 3F 00*10 00 04]"
	shows 00 4x14 "3fff 00 00 00"
	shows 01 5x13 "1fff 00 00 00 00"
	shows 02 6x12 "fff 00 00 00 00 00"
	shows 03 7x11 "7ff 00 00 00 00 00 400"

	rule $model unused_bits=2 "[40] [C1 40] [C1 80]" "[40] [C0 FF 3F]"
done

t "pt6961 has two modes, and only a change of mode switches it off"
fresh pt6961
has state "on=0 level=1 mode=7x11"
send "[40] [C0 FF 0F 00*10 00 04]"
shows 03 7x11 "7ff 00 00 00 00 00 400"
counts "[03] [00] [01]" bad_command=2
has state "on=1 level=1 mode=7x11"
send "[02]"
has state "on=0 level=1 mode=6x12"
shows 02 6x12 "fff 00 00 00 00 00"

for model in tm1623 pt6961; do
	t "$model has K1-K3 on KS1-10, and its bits 6 and 7 are random"
	fresh $model
	put keys "0,0 1,2 2,4 0,7 1,9 2,9"
	send "[40] [C0 00*14] [88] $SCAN [42 r*5]"
	get "$SIM/$pins/drive"
	like "$got" "[048C]1 [048C]2 [048C]4 [048C]8 [37BF]0"
	readings "[42 r]"
	is "$ones $zeros" "$((0xc1)) $((0xfe))"
	lacks 3,0 0,10

	rule $model key_overrun=1 "[42 r*6]" "[42 r*5]"
done

t "pt6961 scans while off, and tm1623 does not"
fresh pt6961
send "key=0,0 $SCAN [42 r]"
get "$SIM/$pins/drive"
like "$got" "[048C]1"
fresh tm1623
send "key=0,0 $SCAN [42 r]"
get "$SIM/$pins/drive"
like "$got" "[048C]0"

for model in tm1629 tm1629a; do
	t "$model shows 16 segments on 8 grids"
	fresh $model
	send "[40] [C0 FF FF 00*12 01 80] [88]"
	has state "on=1 level=1 mode=8x16"
	has lamps "ffff 00 00 00 00 00 00 8001"
done

t "tm1629 has its first K line on bit 3 of a nibble, and its last on bit 0"
fresh tm1629
put keys "0,0 1,3 2,4 3,6 0,7"
answers "[40] [C0 00*16] [88] $SCAN [42 r*4]" "08 40 02 81"
lacks 4,0 0,8

for model in tm1624 tm1629a; do
	t "$model has no keys"
	fresh $model
	counts "[42]" bad_command=1
	lacks 0,0
done

t "tm1639 has four segments in each byte"
fresh tm1639
send "[40] [C0 0F 0F 00*12 01 08] [88]"
has state "on=1 level=1 mode=8x8"
has lamps "f0f 00 00 00 00 00 00 801"

t "tm1639 has K0 and K1 on KS1-4, and scans in 4.7 ms"
answers "$SCAN key=0,0 +4600000 [42 r*2] +100000 [42 r*2]" "00 00 08 00"
put keys "1,0 0,1 0,2 1,3"
answers "$SCAN [42 r*2]" "84 48"
put fault "noise 1"
answers "[42 r*2]" "B7 7B"
lacks 2,0 0,4

rule pt6961 unused_bits=1 "[40] [C1 10]" "[40] [C0 FF 0F]"
rule tm1629 key_overrun=1 "[42 r*5]" "[42 r*4]"
rule tm1639 key_overrun=1 "[42 r*3]" "[42 r*2]"
rule tm1639 unused_bits=2 "[40] [C0 10 80]" "[40] [C0 0F 0F]"
for model in tm1623 tm1624 pt6961; do
	rule $model past_end=1 "[40] [C0 00*15]" "[40] [C0 00*14]"
done
for model in tm1629 tm1629a tm1639; do
	rule $model bad_command=2 "[00] [03]" "[40] [44]"
	rule $model past_end=1 "[40] [C0 00*17]" "[40] [C0 00*16]"
	rule $model ram_unwritten=1 "[40] [C0 00*15] [88]" "[40] [C0 00*16] [88]"
done

# The second controller's chips on two wires

t "tm1636 has four grids, and the TM1637's keys"
fresh tm1636
answers "[40] [C0 06 DB 4F 66] [8F]" ""
has lamps "06 db 4f 66"
has state "on=1 level=8 mode=4x8"
answers "$READ [42 r] [40] key=0,0 $SCAN [42 r] [40] key=1,7 $SCAN [42 r]" "FF F7 E8"
lacks 2,0 0,8

t "hbs658 has five grids, and K1 on KS1-8"
fresh hbs658
answers "[40] [C0 06 5B 4F 66 ED] [8F]" ""
has lamps "06 5b 4f 66 ed"
has state "on=1 level=8 mode=5x8"
answers "$READ [42 r] [40] key=0,0 $SCAN [42 r] [40] key=0,7 $SCAN [42 r]" "FF F7 F0"
lacks 1,0 0,8

t "tm1651 shows three bars, and has K1 on KS1-7"
fresh tm1651
answers "[40] [C0 07 00 00 7F] [8A]" ""
has lamps "07 00 00 7f"
has state "on=1 level=3 mode=4x7"
has log "[40] [C0 07 00 00 7F] [8A]"
answers "$READ [42 r] [40] key=0,0 $SCAN [42 r] [40] key=0,6 $SCAN [42 r]" "FF F7 F1"
lacks 1,0 0,7

# Command 44, up to the falling edge that starts its ACK
UNTIL_ACK="[.0 .0 .1 .0 .0 .0 .1 .0 +1000 clk=0"

t "tm1651's ACK ends as the ninth clock rises, and on a released DIO that is a STOP"
fresh tm1651
answers "$UNTIL_ACK dio=z +1000 ? clk=1 +599 ? +1 ?" "0 0 1"
counts "" partial_byte=1

t "a host that holds DIO low through that clock goes on with the frame"
fresh tm1651
counts "$UNTIL_ACK dio=z +1000 dio=0 clk=1 +1000 clk=0 +1000]" ""
has log "[44]"

for model in tm1636 hbs658; do
	t "$model's ACK lasts until the ninth clock falls"
	fresh $model
	answers "$UNTIL_ACK dio=z +1000 clk=1 +5000 ? clk=0 +600 ?]" "0 1"
	has log "[44]"
done

t "a host that pulls DIO only after the ACK has ended starts a new frame"
fresh tm1651
counts "$UNTIL_ACK dio=z +1000 clk=1 +2000 dio=0 +1000 80]" partial_byte=1
has log "[44] [80]"

t "tm1651 refuses the byte that nack names"
fresh tm1651
put fault "nack 3"
answers "[40] [C0 06 5B] [40]" "nack nack"
has log "[40] [C0] [40]"

rule tm1651 unused_bits=1 "[40] [C0 80]" "[40] [C0 7F]"
rule tm1651 contention=1 "$UNTIL_ACK +1000 dio=1 dio=0 clk=1 +1000 clk=0 +1000]" \
	"$UNTIL_ACK +1000 dio=0 clk=1 +1000 clk=0 +1000]"
rule hbs658 past_end=2 "[40] [C0 00*7] [C6]" "[40] [C0 00*6] [C5]"
rule hbs658 unused_bits=1 "[40] [C5 01]" "[40] [C4 FF 00]"
rule hbs658 ram_unwritten=1 "[40] [C0 00*4] [88]" "[40] [C0 00*5] [88]"
for model in tm1636 tm1651; do
	rule $model past_end=2 "[40] [C0 00*5] [C4]" "[40] [C0 00*4] [C3]"
	rule $model ram_unwritten=1 "[40] [C0 00*3] [88]" "[40] [C0 00*4] [88]"
done
for model in tm1636 tm1651 hbs658; do
	rule $model bad_command=1 "[00]" "[80]"
	rule $model clk_period=9 "high=999 [40]" "high=1000 [40]"
	rule $model key_rate=1 "high=3000 [42 r]" "$READ [42 r]"
	rule $model key_overrun=1 "$READ [42 r*2]" "$READ [42 r]"
done

t "aip1640 shows 16 grids, in eight clocks a byte, and has no keys"
fresh aip1640
answers "[40] [C0 06 00*14 80] [8B]" ""
has lamps "06 00 00 00 00 00 00 00 00 00 00 00 00 00 00 80"
has state "on=1 level=4 mode=16x8"
get "$SIM/aip1640/stats"
like "$got" "clocks=152 frames=3 bytes=19 *"
counts "[42]" bad_command=1
lacks 0,0

t "et6226 shows a 1 at level 4, and reports KI5/DIG2"
fresh et6226
answers "[68 06] [6A 00] [6C 00] [6E 80] [48 41] [4F r]" 2E
has lamps "06 00 00 80"
has state "on=1 level=4 mode=4x8"
answers "key=4,1 $SLOW_SCAN [4F r]" 65
send "[48 09]"
has lamps "06 00 00 00"
has state "on=1 level=8 mode=4x7"
lacks 7,0 0,4

finish
