import type { MakeThisPartProps } from "@/components/cnc/MakeThisPart";
import type { SimulatorProps } from "@/components/cnc/Simulator";
import { withGap } from "../with-gap";

export const sealGroove: SimulatorProps = {
  title: "A seal groove: arcs by centre and by radius",
  machine: "mill",
  block: { size: [80, 60, 10] },
  cutters: { 1: 4 },
  program: `O0201 (SEAL GROOVE)
G21 G17 G40 G80 G90
T1 M06 (4 MM SLOT DRILL)
G54 G00 X10. Y10. S4000 M03
G43 H1 Z2.
G01 Z-1.5 F60.
X50. F200.
G03 X70. Y30. I0 J20.
G01 Y40.
G03 X60. Y50. R10.
G01 X30.
G02 X10. Y30. R20.
G01 Y10.
G00 Z2.
X53. Y30.
G01 Z-1.5 F60.
G02 I-8. F200. (FULL CIRCLE)
G00 Z50. M05
M30`,
};

export const threePlanes: SimulatorProps = {
  title: "Two scoops and a helix",
  view: "isometric",
  machine: "mill",
  block: { size: [90, 50, 15] },
  cutters: { 2: 8 },
  program: `O0202 (THREE PLANES)
G21 G17 G40 G80 G90
T2 M06 (8 MM BALL NOSE)
G54 G00 X8. Y25. S3500 M03
G43 H2 Z2.
G01 Z0 F150.
G18 G02 X32. R20. (ALONG X)
G00 Z2.
X48. Y13.
G01 Z0
G19 G03 Y37. R20. (ALONG Y)
G00 Z2.
X80. Y25.
G01 Z0
G17 G03 I-8. Z-2. (HELIX)
I-8. Z-4.
G00 Z30. M05
M30`,
};

export const coverPlate: SimulatorProps = {
  title: "An outline cut with compensation",
  machine: "mill",
  block: { size: [80, 60, 10] },
  cutters: { 3: 12 },
  program: `O0203 (COVER PLATE)
G21 G17 G40 G80 G90
T3 M06 (12 MM END MILL)
G54 G00 X-15. Y-15. S2400 M03
G43 H3 Z2.
G01 Z-4. F300.
G41 D3 X5. Y-8. (LEAD IN)
Y55. ,R8.
X37.
G03 X57. I10. (NOTCH)
G01 X75. ,C5.
Y5.
X-8.
G40 X-15. Y-15. (LEAD OUT)
G00 Z50. M05
M30`,
};

export const roundedPin: SimulatorProps = {
  title: "A rounded corner and a fillet",
  machine: "lathe",
  bar: { diameter: 24, length: 35 },
  program: `O0204 (ROUNDED PIN)
G21 G40 G99
T0101
G97 S2000 M03
G00 X19. Z2.
G01 Z-16. F0.25 (ROUGH)
X26.
G00 Z2.
X12.
G01 Z0 F0.1 (FINISH)
G03 X18. Z-3. R3.
G01 Z-15.
G02 X24. Z-18. I3. K0
G01 X26.
G28 U0 W0
M05
M30`,
};

export const locatingPeg: MakeThisPartProps = {
  id: "locating-peg",
  title: "A locating peg",
  bar: { diameter: 32, length: 45 },
  outline: [
    { x: 18, z: 0 },
    { x: 22, z: -2, convex: 2 },
    { x: 22, z: -14 },
    { x: 28, z: -17, concave: 3 },
    { x: 32, z: -27 },
  ],
  ...withGap(
    `O0205 (LOCATING PEG)
G21 G40 G99
T0101
G97 S1600 M03
G00 X27. Z2.
G01 Z-16.5 F0.25 (ROUGH)
X34.
G00 Z2.
X23.
G01 Z-15.
X34.
G00 Z2.`,
    `X18.
G01 Z0 F0.1
G03 X22. Z-2. R2.
G01 Z-14.
G02 X28. Z-17. R3.
G01 X32. Z-27.
X34.`,
  ),
};
