# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/titanmec,tm1680.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Titan Micro TM1680 LED matrix controller

maintainers:
  - The tm16xx project <tm16xx@example.org>

description:
  A grid is a COM pin and a segment a ROW pin. The chip's A0 pin takes the place
  of the read bit of I2C, so a chip with A0 high needs an adapter that can invert
  that bit.

allOf:
  - $ref: titanmec,panel.yaml#

properties:
  compatible:
    const: titanmec,tm1680

  reg:
    description: 0x72 with A1 low, 0x73 with A1 high.
    enum: [0x72, 0x73]

  titanmec,straps:
    description:
      A1A0 of each chip of a cascade, from left to right. The first is the clock
      master. By default there is one chip, with A0 low.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 4
    items:
      maximum: 3

  titanmec,com-pmos:
    description: The COM outputs are active high, for external transistors.
    type: boolean

  titanmec,external-clock:
    description: A clock is fed to OSC.
    type: boolean

  linux,keymap: false

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@72 {
            compatible = "titanmec,tm1680";
            reg = <0x72>;
            titanmec,straps = <0>, <2>;

            matrix {
                titanmec,width = <24>;
                titanmec,height = <16>;
            };
        };
    };
