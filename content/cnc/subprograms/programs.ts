import type { MakeThisPartProps } from "@/components/cnc/MakeThisPart";
import type { SimulatorProps } from "@/components/cnc/Simulator";
import { withGap } from "../with-gap";

export const sharedPattern: SimulatorProps = {
  title: "One list of holes for two tools",
  machine: "mill",
  block: { size: [80, 80, 10] },
  cutters: { 1: 10, 2: 6.6 },
  program: `O0401 (BOLT CIRCLE)
G21 G17 G40 G80 G90
T1 M06 (SPOT DRILL)
G54 G00 X70. Y40. S1100 M03
G43 H1 Z20.
G99 G82 Z-3.5 R2. P200 F90. K0
M98 P0410
G91 G28 Z0

T2 M06 (6.6 MM DRILL)
G90 G00 X70. Y40. S1200 M03
G43 H2 Z20.
G99 G81 Z-13. R2. F140. K0
M98 P0410
G00 Z50. M05
M30

O0410 (SIX HOLES)
X70. Y40.
X55. Y65.981
X25.
X10. Y40.
X25. Y14.019
X55.
G80
M99`,
};

export const threeSlots: SimulatorProps = {
  title: "Three slots, each ramped down in three stages",
  view: "isometric",
  machine: "mill",
  block: { size: [60, 60, 12] },
  cutters: { 3: 8 },
  program: `O0402 (THREE SLOTS)
G21 G17 G40 G80 G90
T3 M06 (8 MM SLOT DRILL)
G54 G00 X15. Y14. S3000 M03
G43 H3 Z2.
M98 P0420 L3
G00 Z50. M05
M30

O0420 (ONE SLOT, THEN MOVE ON)
G01 Z0 F200.
M98 P0421 L3
G91 X30. (LEVEL THE FLOOR)
G90 G00 Z2.
G91 X-30. Y16.
G90
M99

O0421 (THERE AND BACK, 2 DOWN)
G91 G01 X30. Z-1.
X-30. Z-1.
G90
M99`,
};

const FIRST_WALLS = [-5, -12, -19, -26];

export const coolingFins: MakeThisPartProps = {
  id: "cooling-fins",
  title: "Cooling fins",
  bar: { diameter: 36, length: 45 },
  grooveWidth: 3,
  mustUse: ["M98"],
  outline: [
    { x: 36, z: 0 },
    ...FIRST_WALLS.flatMap((z) => [
      { x: 36, z },
      { x: 26, z },
      { x: 26, z: z - 3 },
      { x: 36, z: z - 3 },
    ]),
  ],
  ...withGap(
    `O0403 (COOLING FINS)
G21 G40 G99
T0303 (3 MM GROOVING TOOL)
G97 S900 M03
G00 X40. Z2.`,
    `Z-8.
M98 P0430 L4`,
    `O0430 (ONE GROOVE, THEN MOVE ON)
G01 X26. F0.08
G04 X0.2
G00 X40.
W-7.
M99`,
  ),
};
