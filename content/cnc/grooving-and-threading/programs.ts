import type { MakeThisPartProps } from "@/components/cnc/MakeThisPart";
import type { SimulatorProps } from "@/components/cnc/Simulator";
import { withGap } from "../with-gap";

export const grooves: SimulatorProps = {
  title: "One wide groove and three narrow ones",
  machine: "lathe",
  bar: { diameter: 40, length: 65 },
  grooveWidth: 3,
  program: `O0701 (GROOVES)
G21 G40 G99
T0303 (3 MM GROOVING TOOL)
G50 S2000
G96 S110 M03
G00 X42. Z-18.
G75 R0.5
G75 X30. Z-25. P2000 Q2500 F0.08
G00 Z-34.
G75 X34. Z-50. P2000 Q8000
G28 U0 W0
M05
M30`,
};

export const drilledEnd: SimulatorProps = {
  title: "Peck drilling on the centre line",
  machine: "lathe",
  bar: { diameter: 30, length: 45 },
  drillDiameter: 12,
  program: `O0702 (DRILLED END)
G21 G40 G99
T0606 (12 MM DRILL)
G97 S660 M03
G00 X0 Z2. M08
G74 R1.
G74 Z-28. Q6000 F0.15
G28 U0 W0 M09
M05
M30`,
};

export const passByPass: SimulatorProps = {
  title: "M16 × 1, pass by pass",
  machine: "lathe",
  bar: { diameter: 16, length: 25 },
  program: `O0703 (M16 X 1)
G21 G40 G99
T0707 (60 DEG THREADING TOOL)
G97 S1200 M03
G00 X20. Z4. (START POINT)
X15.451 (PASS 1 IN FULL)
G32 Z-14. F1.
G00 X20.
Z4.
G92 X15.224 Z-14. F1. (PASS 2)
X15.05
X14.903
X14.773
G00 X60. Z40.
M05
M30`,
};

export const threadedStud: SimulatorProps = {
  title: "An M24 × 2 stud, from bar to thread",
  machine: "lathe",
  bar: { diameter: 30, length: 45 },
  grooveWidth: 4,
  program: `O0704 (M24 X 2 STUD)
G21 G40 G99
T0101 (TURNING TOOL)
G97 S1800 M03
G00 X32. Z2.
G71 U2. R0.5
G71 P10 Q20 U0.4 W0.1 F0.25
N10 G00 X17.
G01 X24. Z-1.5 F0.1
Z-30.
N20 X32.
G70 P10 Q20
G28 U0 W0

T0303 (4 MM GROOVING TOOL)
G00 X32. Z-30. S1100
G75 R0.5
G75 X21. P2000 F0.08
G28 U0 W0

T0707 (60 DEG THREADING TOOL)
G00 X28. Z6. S1200
G76 P010060 Q50 R0.03
G76 X21.546 Z-28. P1227 Q400 F2.
G28 U0 W0
M05
M30`,
};

export const spoolValve: MakeThisPartProps = {
  id: "spool-valve",
  title: "A valve spool",
  bar: { diameter: 32, length: 60 },
  grooveWidth: 3,
  mustUse: ["G75"],
  outline: [
    { x: 32, z: 0 },
    { x: 32, z: -8 },
    { x: 22, z: -8 },
    { x: 22, z: -20 },
    { x: 32, z: -20 },
    { x: 32, z: -30 },
    { x: 26, z: -30 },
    { x: 26, z: -38 },
    { x: 32, z: -38 },
  ],
  ...withGap(
    `O0705 (SPOOL)
G21 G40 G99
T0303 (3 MM GROOVING TOOL)
G50 S2000
G96 S110 M03
G00 X34. Z2.`,
    `Z-11.
G75 R0.5
G75 X22. Z-20. P2000 Q2500 F0.08
G00 Z-33.
G75 X26. Z-38. P2000 Q2500`,
  ),
};
