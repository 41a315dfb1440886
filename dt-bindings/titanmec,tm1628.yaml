# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/titanmec,tm1628.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Titan Micro TM1628 and other 3-wire LED and keypad controllers

maintainers:
  - The tm16xx project <tm16xx@example.org>

allOf:
  - $ref: titanmec,panel.yaml#

properties:
  compatible:
    enum:
      - titanmec,tm1628
      - titanmec,tm1638
      - titanmec,tm1667
      - titanmec,tm1668

  clk-gpios:
    maxItems: 1

  dio-gpios:
    maxItems: 1

  stb-gpios:
    description: A strobe for each chip, from left to right. The pin is active low.
    minItems: 1
    maxItems: 8

  clock-frequency:
    description: Keys are read at 250 kHz at most.
    minimum: 1000
    maximum: 1000000
    default: 250000

  default-brightness:
    maximum: 8

  max-brightness:
    maximum: 8

required:
  - compatible
  - clk-gpios
  - dio-gpios
  - stb-gpios

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>
    #include <dt-bindings/input/input.h>
    #include <dt-bindings/leds/common.h>

    display {
        compatible = "titanmec,tm1638";
        clk-gpios = <&gpio 27 GPIO_ACTIVE_HIGH>;
        dio-gpios = <&gpio 22 GPIO_ACTIVE_HIGH>;
        stb-gpios = <&gpio 17 GPIO_ACTIVE_LOW>;
        linux,keymap = <MATRIX_KEY(2, 0, KEY_F1)>, <MATRIX_KEY(2, 2, KEY_F2)>;

        digits {
            #address-cells = <1>;
            #size-cells = <0>;

            digit@0 {
                reg = <0>;
                segments = <0 0>, <0 1>, <0 2>, <0 3>, <0 4>, <0 5>, <0 6>;
                titanmec,dot = <0 7>;
            };
        };

        leds {
            #address-cells = <2>;
            #size-cells = <0>;

            led@0,8 {
                reg = <0 8>;
                color = <LED_COLOR_ID_RED>;
                function = LED_FUNCTION_INDICATOR;
            };
        };
    };
