# SPDX-License-Identifier: GPL-2.0-only
# The tree of random.sh: valid panels with random wiring, and nodes with random faults.

# The same numbers from every awk
function pick(n) {
	state = state * 16807 % 2147483647
	return int(state / 8) % n
}

function lamp(grids, segments,    grid, segment) {
	do {
		grid = pick(grids)
		segment = pick(segments)
	} while ((grid, segment) in taken || (segment == 10 && segments < 24))
	taken[grid, segment] = 1
	return "<" grid " " segment ">"
}

function wiring(grids, segments, most,    digits, i, s) {
	split("", taken)
	digits = 1 + pick(most)
	print "digits { CELLS(1);"
	for (i = 0; i < digits; i++) {
		printf "digit@%d { reg = <%d>; segments = %s", i, i, lamp(grids, segments)
		for (s = 1; s < 7; s++)
			printf ", %s", lamp(grids, segments)
		print ";"
		if (pick(3))
			print "titanmec,dot = " lamp(grids, segments) ";"
		if (!pick(3))
			print "titanmec,colon = " lamp(grids, segments) ";"
		print "};"
	}
	print "}; leds { CELLS(2);"
	for (i = 0; i < 3; i++)
		printf "led@%d { reg = %s; function = \"icon\"; function-enumerator = <%d>; };\n",
			i, lamp(grids, segments), i
	print "};"
}

function valid(n,    kind) {
	kind = n % 6
	printf "v%d: pins-v%d { SIMULATOR; ngpios = <3>; valid%d-chip { ", n, n, n
	if (kind < 4) {
		printf "CHIP3(%s, 2); }; };\n", kind < 2 ? "tm1638" : "tm1668"
		printf "valid%d { compatible = \"titanmec,%s\"; PINS3(v%d);\n", n,
			kind < 2 ? "tm1638" : "tm1668", n
		wiring(kind < 2 ? 8 : kind == 2 ? 7 : 4, kind == 3 ? 14 : 10, kind < 2 ? 8 : 5)
		print "};"
	} else {
		print "CHIP(tm1680); straps = <0>; }; };"
		printf "i2c-%d { I2C(v%d); valid%d@72 { compatible = \"titanmec,tm1680\";\n", n, n, n
		print "reg = <0x72>;"
		wiring(kind == 4 ? 8 : 16, kind == 4 ? 32 : 24, 12)
		print "}; };"
	}
}

# Mostly the good value, so that the probe gets far before it meets a fault
function property(name, good,    text, cells) {
	if (pick(8)) {
		if (good != "-")
			print name (good == "" ? "" : " = " good) ";"
		return
	}
	if (!pick(3)) {
		print name odd[1 + pick(odds)] ";"
		return
	}
	for (cells = 1 + pick(pick(2) ? 2 : 30); cells > 0; cells--)
		text = text " " numbers[1 + pick(count)]
	print name " = <" text ">;"
}

function malformed(n,    pins, line, i) {
	pins = "m" int(n / 10)
	line = n % 10 * 3
	if (!line)
		printf "%s: pins-%s { SIMULATOR; };\n", pins, pins
	printf "malformed%d { compatible = \"titanmec,%s\";\n", n, chips[1 + pick(5)]
	printf "clk-gpios = <&%s %d 0>; dio-gpios = <&%s %d 0>; stb-gpios = <&%s %d 1>;\n",
		pins, line, pins, line + 1, pins, line + 2
	split("label rotation max-brightness default-brightness linux,keymap poll-interval", names)
	for (i = 1; i <= 6; i++)
		property(names[i], "-")
	print "leds { led {"
	property("reg", "<2 1>")
	split("color function function-enumerator label default-state", names)
	for (i = 1; i <= 5; i++)
		property(names[i], "-")
	print "}; };"
	if (pick(2)) {
		print "digits {"
		for (i = 0; i < 2; i++) {
			print "digit-" i " {"
			property("reg", "<" i ">")
			property("segments", "<" i " 1 " i " 2 " i " 3 " i " 4 " i " 5 " i " 6 " i " 7>")
			property("titanmec,dot", "-")
			print "};"
		}
		print "};"
	} else {
		print "matrix {"
		property("titanmec,width", "<" 1 + pick(8) ">")
		property("titanmec,height", "<" 1 + pick(7) ">")
		property("titanmec,swap-xy", "-")
		property("titanmec,pixel-map", "-")
		print "};"
	}
	print "};"
}

BEGIN {
	state = seed * 7919 % 2147483646 + 1
	count = split("0 1 2 3 7 8 10 16 31 32 64 180 255 0x10000 0x80000000 0xffffffff", numbers)
	odds = split("| = \"\"| = \"text\"| = [ff]| = [01 02 03 04 05]| = \"a\", \"b\"", odd, "|")
	split("tm1638 tm1668 tm1630 tm1620 tm1618", chips)
	print "#include \"parts.dtsi\"\n/ {"
	for (n = 0; n < 12; n++)
		valid(n)
	for (n = 0; n < 100; n++)
		malformed(n)
	print "};"
}
