# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC1111,SC1112
# Text as people and their programs write it, and how it is aligned and scrolled.

# shellcheck source=tools/testing/guest/panel.sh
. ./panel.sh

# alike PLAIN TEXT...: each text looks as the plain one does.
alike() {
	put message "$1"
	lamps
	plain=$got
	shift
	for other; do
		put message ""
		text "$other" "$plain"
	done
}

for label in dots clock box stars eight; do
	use $label
done

t "every dash and minus"
text −3.1 "40 cf 06"
alike -3.1 ‐3.1 ‑3.1 ‒3.1 –3.1 —3.1 ―3.1 ﹣3.1 －3.1 ⁻3.1 '\02263.1'

t "the look-alikes of degree, quotes and blanks"
text 21.5℃ "5b 86 6d 63 39"
alike 21.5°C 21.5ºC 21.5˚C 21.5⁰C '21.5\0272C'
alike 70°F 70℉
alike "it's" "it’s" "it‘s" "it´s" "itʼs" "it′s" 'it\0222s'
alike '"a"' "“a”" "„a“" "«a»"
alike "1 a" '1\0302\0240a' '1\0342\0200\0257a' '1\0342\0200\0211a' '1\0343\0200\0200a' '1\ta'
alike 12:3 １２：３ 12∶3
alike a... a…
alike 5ug 5µg 5μg

t "Latin letters lose their accents"
alike Cafe Café 'Caf\0351' 'Cafe\0314\0201'
alike Muller Müller 'Mu\0314\0210ller'
alike Lodz Łódź
alike stStiI șțŞţıİ
alike oOaAdDhn øØåÅđÐħŋ
alike wyouerez ŵỳőűěřėž
alike ssaeoe ßæœ

t "zero-width characters take no cell"
alike 12 '1\0342\0200\02132' '1\0342\0200\02152' '1\0302\02552' '1\0357\0270\02172'

t "any other character is one placeholder"
text Привет "49 49 49 49 49 49"
text 5€ "6d 49"
text 1😀2 "06 49 5b"
text '1\02002\0340\0200\0260' "06 49 5b 49"
use stars
text € "49 01"
use eight

t "B, D, G, R and Y look like no digit and no other letter"
text ERROR "79 50 50 3f 50"
text GOOD "3d 3f 3f 5e"
text READY "50 79 77 5e 6e"
text BOOT "7c 3f 3f 78"
for letter in b d g r y; do
	cp "$P/map_seg7" /tmp/map
	is "$(od -An -v -tx1 -w1 /tmp/map | awk -v letter=$letter '
		{ ch = tolower(sprintf("%c", NR - 1)); glyph[NR] = $1; name[NR] = ch }
		END { for (i in name) for (j in name)
			if (name[i] == letter && name[j] ~ /[a-z0-9]/ && name[j] != letter &&
			    glyph[i] == glyph[j]) print name[j] }')" "" "like $letter"
done

t "a plus is blank before a number, and a star after a digit is a degree sign"
text +5°C "00 6d 63 39"
text +45.0 "00 66 ed 3f"
text +.5 "80 6d"
text '24*C' "5b 66 63 39"
text '5+ C+*' "6d 49 00 39 49 49"

t "no sign looks like a part of a number"
# shellcheck disable=SC2016
text '$5' "49 6d"
text '#5&5|5' "49 6d 49 6d 49 6d"
text '5!5?' "6d 0a 6d 53"

t "fourteen segments have a plus and a star of their own"
use stars
put message +
lamps
text +5 "$got"
use eight

t "a map of the user's decides the glyphs, also of the stand-ins and the signs"
cp /tmp/map /tmp/ours
for code in 36 42 43 82; do
	printf '\001' | dd of=/tmp/map bs=1 seek=$code conv=notrunc 2> /dev/null
done
cp /tmp/map "$P/map_seg7"
# shellcheck disable=SC2016
text 'RŘ$+5*' "01 01 01 01 6d 01"
cp /tmp/ours "$P/map_seg7"
pause "$SETTLE"
shows "50 50 49 00 6d 63"

t "text moves right until its colon meets the lamp"
use clock
reads "$P/cells" 88:88
text 9:05 "00 ef 3f 6d"
text 1:2 "00 86 5b"
text :30 "00 80 4f 3f"
put rotation 180
text 1:11 "30 b0 30"
put rotation 0

t "a blank takes the colon's place only in a time that would not fit otherwise"
text "12 34" "06 5b 4f 66"
reads "$P/scrolling" 0
text "99 59 " "6f 6f 6d 6f"
text "12 3" "06 5b 00 4f"
for numbers in "-5 45" "45 7%" "20 5°" "12 60" " 5 45"; do
	put message "$numbers"
	reads "$P/scrolling" 1
done
text "AB CD" "77 7c 00 39"
reads "$P/scrolling" 1

t "a blank for the last text's colon moves no digit"
for _ in first second; do
	text 9:59 "00 ef 6d 6f"
	text "9 59" "00 6f 6d 6f"
	text "9 59" "00 6f 6d 6f"
done
text "4 57" "66 00 6d 07"
text " 9:05" "00 ef 3f 6d"
text " 9 05" "00 6f 3f 6d"

t "nor does it when the time moves on just then"
for turn in "8:59|9 00|00 6f" "23:59|0 00|00 3f" "12:59| 1 00|00 06" "1:01|1 00|00 06"; do
	put message "${turn%%|*}"
	turn=${turn#*|}
	text "${turn%|*}" "${turn#*|} 3f 3f"
done
use eight
text 12:34:56 "06 db 4f e6 6d 7d"
text "12 34 57" "06 5b 4f 66 6d 07"
text "12 34 59" "06 5b 00 4f 66 00 6d 6f"

t "a time's dot may blink too, but not any number's"
text 12.34 "06 db 4f 66"
text "12 34" "06 5b 4f 66"
text 1.5 "86 6d"
text "1 5" "06 00 6d"
use clock

t "a dot without a lamp is a bar at the bottom"
text 21.5 "5b 06 08 6d"
text 21,5 "5b 06 08 6d"

t "a colon between digits takes the dot, whatever the room"
use eight
text 12:34:56 "06 db 4f e6 6d 7d"
use dots
reads "$P/cells" 8.8.8.8.
text 10:00 "06 bf 3f 3f"
text 9:59 "ef 6d 6f"
text 12:34:56 "06 db 4f e6"
reads "$P/scrolling" 1
text "12 34" "06 5b 00 4f"

t "and any other colon only where the text would not fit otherwise"
text A:2 "77 48 5b"
text AB:CD "77 fc 39 5e"

t "a carriage return at the start takes no cell"
text '\r1234' "06 5b 4f 66"
reads "$P/scrolling" 0

t "a lone newline ends the line that its writer has begun"
for end in '\n' '\r\n'; do
	put message ""
	{ printf 21.6 && env printf "$end"; } > "$P/message"
	pause "$SETTLE"
	shows "5b 86 7d"
	reads "$P/message" 21.6
done

t "any other one clears"
printf 1 > "$P/message"
text "" ""
for writes in 'echo 1; echo' 'printf 1; echo; echo'; do
	sh -c "$writes" > "$P/message"
	pause "$SETTLE"
	shows "" "$writes"
done

# writes PIECE...: a write for each, through one open file; /SECONDS is a pause.
writes() {
	for piece; do
		case $piece in
		/*) pause "${piece#/}" ;;
		*) printf %b "$piece" && pause 0.001 ;;
		esac
	done > "$P/message"
	pause "$SETTLE"
}

t "a line in several writes shows whole, and its pieces never reach the chip"
for pieces in '-3.1 \040 \n' '-3 . 1 \n' '- 3 . 1 \r \n' '\r -3. 1\n' '\r - 3 .1' '\0342\0210 \02223.1\n'; do
	put message ""
	forget
	# shellcheck disable=SC2086
	writes $pieces
	shows "40 cf 06" "$pieces"
	counted frames 1
done
writes -3 /0.1 .5 /0.1 '\n'
reads "$P/message" -3.5

t "a writer that ends no line replaces the text with each write"
writes 1 2 3
shows 4f
writes '\r1' '\r2' '\r3' '\n'
shows 4f
writes '1\r' '2\r' '3\r' '\n'
shows 4f
writes '\r' 1 '\r' 2 '\r'
shows 5b

t "a piece from a second ago is not joined, and nor are a counter's values"
writes 1 /1 2 '3\n'
shows "5b 4f"
writes 1 /1 '\n'
shows 06
writes 1 /0.1 2 /0.1 3 /0.1 4 /0.1 5 /0.1 6 /0.1 7 /0.1 8 '\n'
shows 7f
long=$(printf %3000s 1)
writes "$long" "$long" 7 '\n'
shows 07

t "pieces stay with their own open file, whoever writes between them"
exec 3> "$P/message" 4> "$P/message"
printf %s -1 >&3
printf 2 >&4
for other in 5 6 7 8 9; do
	echo $other > "$P/message"
done
echo .5 >&3
reads "$P/message" -1.5
echo 0 >&4
reads "$P/message" 20
exec 3>&- 4>&-
printf 1 > "$P/message"
text 2 5b

t "an offer is shown, unless another has written since the count was read"
put message 1
count=$(cat "$P/writes")
put offer "$count 2 3"
reads "$P/message" "2 3"
reads "$P/writes" $((count + 1))
like "$( (echo "$count 4" > "$P/offer") 2>&1)" "*busy*"
put frame 1
like "$( (echo "$((count + 1)) 4" > "$P/offer") 2>&1)" "*busy*"
count=$((count + 2))
for bad in "$count" " 4" "x 4" "-1 4" "$((count + (1 << 32))) 4" "000000000$count 4" \
	"$count \0377\03764"; do
	# shellcheck disable=SC3037
	like "$( (echo -e "$bad" > "$P/offer") 2>&1)" "*Invalid argument*" "$bad"
done
reads "$P/writes" $count
put offer "$count 5"
reads "$P/message" 5
put offer "$((count + 1)) "
reads "$P/message" ""

t "fits tells whether a text would stand still, and shows nothing"
put message 7
forget
put fits 1.2.3.4.
like "$( (echo 12345 > "$P/fits") 2>&1)" "*Message too l*"
reads "$P/message" 7
sent ""

t "a slow reader gets one message, whole"
put message 1234
exec 3< "$P/message"
dd bs=2 count=1 <&3 > /tmp/read 2> /dev/null
put message 567890
cat <&3 >> /tmp/read
exec 3<&-
is "$(cat /tmp/read)" 1234

t "align counts cells, not dots"
reads "$P/align" left
put message 1.5
put align right
shows "00 00 86 6d"
text 15 "00 00 06 6d"
text 1.2.3. "00 86 db cf"
put align center
text 1.5 "00 86 6d"
text 1 "00 06"
text 1234 "06 5b 4f 66"
refuses align middle "" 1 LEFT
put align left

t "and leaves a colon on its lamp"
use clock
put align right
text 12:3 "06 db 4f"

t "blanks at the end do not count against fitting"
text "9:05 " "00 ef 3f 6d"
text "1 " "00 00 06"
use eight
for address in "192.168.1.5 " "192.168.1.5\t         "; do
	text "$address" "06 6f db 06 7d ff 86 6d"
	reads "$P/scrolling" 0
done

t "scrolling text gets no gap if it brings its own"
use dots
text "12345 " "06 5b 4f 66"
steps "5b 4f 66 6d" "4f 66 6d" "66 6d 00 06"
put message ""
text 192.168.1.42 "06 6f db 06"
pause 3.1
shows "86 66 5b"

# From here on the pauses add up to known times.
SETTLE=0.03

t "text that differs only in its numbers keeps its place and pace"
text "CPU 45.2 " "39 73 3e"
for value in 45.2 " 9.8" 100 -3.5 45.2; do
	pause 0.4
	put message "CPU $value "
done
shows "66 ed 5b"

t "also when it comes in pieces"
put message ""
text "CPU 45.2 " "39 73 3e"
for value in 45.2 " 9.8" 100 -3.5 45.2; do
	pause 0.4
	writes CPU " " "$value" " " '\n'
done
shows "66 ed 5b"

t "other text starts anew"
text "GPU 45.2 " "3d 73 3e"

t "scroll_pause_ms is a rest at the start of each round"
put scroll_step_ms 100
put scroll_pause_ms 1000
text " ABCD" "00 77 7c 39"
pause 0.9
shows "00 77 7c 39"
pause 0.22
shows "77 7c 39 5e"
pause 1.3
shows "00 77 7c 39"
put scroll_pause_ms 0

t "scroll_count rounds end with the start of the text"
put scroll_count 2
pause 0.85
reads "$P/scrolling" 1
pause 0.25
reads "$P/scrolling" 0
forget
put scroll_count 0
pause 1
sent ""
shows "00 77 7c 39"

t "with a count, a changed text gets its full rounds, and the same text no more"
put scroll_count 1
for second in 192.168.1.42 192.168.7.99; do
	put message 192.168.1.42
	pause 0.7
	put message $second
	pause 0.5
	[ $second = 192.168.7.99 ] || reads "$P/scrolling" 0
done
pause 0.75
reads "$P/scrolling" 1
pause 0.3
reads "$P/scrolling" 0
put scroll_count 0

t "bad counts and pauses are refused"
refuses scroll_count -1 x "" 2147483648
refuses scroll_pause_ms -1 x "" 2147483648

t "the devicetree sets the defaults"
for setting in align=right scroll_step_ms=100 scroll_pause_ms=700 scroll_count=3; do
	reads "$LEDS/stars/${setting%=*}" "${setting#*=}"
done

# took COMMAND...: $got is its time in tenths of a second.
took() {
	read -r before _ < /proc/uptime
	"$@" || fail "$*"
	read -r after _ < /proc/uptime
	got=$(awk "BEGIN { print int(($after - $before) * 10 + 0.2) }")
}

t "tm16xxctl show --once returns when the round ends, and leaves scroll_count as it was"
put scroll_count 7
for _ in first second; do
	took tm16xxctl show -p dots --once 12345678
	like "$got" "1[012]"
	reads "$P/scroll_count" 7
	reads "$P/scrolling" 0
done

t "a line that fits stays for two seconds"
printf '12\n34\n\n' > /tmp/lines
took tm16xxctl show -p dots --once < /tmp/lines
like "$got" "4[012]"

t "it returns too when a frame takes the picture, or it is stopped"
(pause 0.5 && echo 1 > "$P/frame") &
took tm16xxctl show -p dots --once 12345678901234567890
like "$got" "[567]"
timeout 1 tm16xxctl show -p dots --once 12345678901234567890
reads "$P/scroll_count" 7

t "tm16xxctl show takes a negative number, and --align"
tm16xxctl show -p dots -3.1 --align right
pause "$SETTLE"
shows "00 40 cf 06"
tm16xxctl -p dots show ----
reads "$P/message" ----
like "$(tm16xxctl show -p dots --align top 1 2>&1)" "*must be left, right or center"

finish
