import type { MakeThisPartProps } from "@/components/cnc/MakeThisPart";
import type { SimulatorProps } from "@/components/cnc/Simulator";
import { withGap } from "../with-gap";

export const oilGroove: SimulatorProps = {
  title: "An oil groove in a plate",
  machine: "mill",
  block: { size: [80, 50, 10] },
  cutters: { 1: 6 },
  program: `%
O0101 (OIL GROOVE)
N10 G21 G17 G40 G80 G90
N20 T1 M06 (6 MM SLOT DRILL)
N30 G54 G00 X15. Y10.
N40 S3000 M03
N50 G43 H1 Z5. M08
N60 G01 Z-2. F80.
N70 Y40. F240.
N80 X45.
N90 X65. Y20.
N100 G00 Z5. M09
N110 G91 G28 Z0 M05
N120 G90
N130 M30
%`,
};

export const faceAndTurn: SimulatorProps = {
  title: "Facing a bar and turning a step",
  machine: "lathe",
  bar: { diameter: 30, length: 50, face: 1 },
  program: `O0102 (FACE AND TURN)
G21 G40 G99
T0101
G97 S1500 M03
G00 X34. Z0
G01 X0 F0.15 (FACE)
G00 X26. Z2.
G01 Z-25. F0.25 (TURN)
U8. (UP THE SHOULDER)
G28 U0 W0
M05
M30`,
};

export const wrongWayHome: SimulatorProps = {
  title: "Find the crash",
  machine: "lathe",
  bar: { diameter: 30, length: 50 },
  program: `O0103 (THIS ONE CRASHES)
G21 G40 G99
T0101
G97 S1500 M03
G00 X27. Z2.
G01 Z-30. F0.25
X34.
G28 X0 Z0
M05
M30`,
};

export const twoSteps: MakeThisPartProps = {
  id: "two-steps",
  title: "A pin with two steps",
  bar: { diameter: 30, length: 50 },
  outline: [
    { x: 22, z: 0 },
    { x: 22, z: -12 },
    { x: 26, z: -12 },
    { x: 26, z: -30 },
    { x: 30, z: -30 },
  ],
  ...withGap(
    `O0104 (STEPPED PIN)
G21 G40 G99
T0101
G97 S1500 M03
G00 X32. Z2.`,
    `X26.
G01 Z-30. F0.25
X32.
G00 Z2.
X22.
G01 Z-12.
X32.`,
  ),
};
