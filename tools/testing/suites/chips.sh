# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Every lamp in every mode, every brightness and every key of every chip.

# shellcheck source=tools/testing/guest/panel.sh
. ./panel.sh

# lowest WORD: its lowest set bit, in $bit.
lowest() {
	bit=$(($1 & -$1))
}

# walk MODE FRAME-MASK RAM-MASK: the nth segment of the one is the nth of the other.
walk() {
	put mode "$1"
	has mode "$1"
	grid=0 before='' dark=''
	while [ $((grid += 1)) -le "${1%x*}" ]; do
		segments=$((0x$2)) bits=$((0x$3))
		while [ $segments != 0 ]; do
			lowest $segments
			segments=$((segments - bit))
			printf "$before%x" $bit > "$P/frame"
			pause "$SETTLE"
			lowest $bits
			bits=$((bits - bit))
			printf "$dark%02x" $bit > /tmp/want
			read -r want < /tmp/want
			shows "$want" "$1"
		done
		before="0 $before" dark="00 $dark"
	done
}

# press_all ROWS COLUMNS SHIFT: ROWS has row:K-line pairs, COLUMNS is first-last.
press_all() {
	rows=$1 columns=$2 row_shift=$3 expected=
	set --
	for row in $rows; do
		column=${columns%-*}
		while [ "$column" -le "${columns#*-}" ]; do
			scan=$(((${row%:*} << row_shift) + column))
			set -- "$@" "map:$scan:$((0x2c0 + scan))" "=${row#*:},$column" 100 = 100
			expected="$expected @$scan +$((0x2c0 + scan)) @$scan -$((0x2c0 + scan))"
			column=$((column + 1))
		done
	done
	events "${expected# }" "$@"
}

for panel in "$LEDS"/*/refresh_ms; do
	echo 0 > "$panel"
done

# chip | levels | modes, as size:segments in "frame":bits in the RAM | key rows | columns | shift
while IFS='|' read -r chip levels modes rows columns row_shift; do
	t "$chip: every lamp in every mode"
	use "$chip"
	sizes=
	for mode in $modes; do
		masks=${mode#*:}
		walk "${mode%%:*}" "${masks%:*}" "${masks#*:}"
		sizes="$sizes ${mode%%:*}"
	done
	is " $(tr -d '[]' < "$P/mode")" "$sizes"

	t "$chip: every brightness"
	reads "$P/max_brightness" "$levels"
	put frame 2
	put brightness 0
	shows ""
	level=0
	while [ $((level += 1)) -le "$levels" ]; do
		put brightness $level
		has level $level
		shows 02
	done

	[ -n "$rows" ] || continue
	t "$chip: every key, while dark"
	put brightness 0
	press_all "$rows" "$columns" "$row_shift"
done << 'END'
tm1628|8|4x13:3bff 5x12:1bff 6x11:bff 7x10:3ff|0:0 1:1|0-9|4
tm1638|8|8x10:3ff|0:0 1:1 2:2|0-7|3
tm1667|8|4x13:3bff 5x12:1bff 6x11:bff 7x10:3ff|0:0 1:1|0-9|4
tm1668|8|4x13:3bff 5x12:1bff 6x11:bff 7x10:3ff|0:0 1:1|0-9|4
tm1680|16|8x32:ffffffff 16x24:ffffff
END

finish
