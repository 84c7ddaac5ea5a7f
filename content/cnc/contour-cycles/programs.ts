import type { MakeThisPartProps } from "@/components/cnc/MakeThisPart";
import type { SimulatorProps } from "@/components/cnc/Simulator";
import { withGap } from "../with-gap";

export const stubAxle: SimulatorProps = {
  title: "A stub axle, roughed by G71 and finished by G70",
  machine: "lathe",
  bar: { diameter: 50, length: 70 },
  program: `O0601 (STUB AXLE)
G21 G40 G99
T0101 (ROUGHING TOOL)
G50 S3000
G96 S180 M03
G00 X52. Z2. (START POINT)
G71 U2. R0.5
G71 P10 Q20 U0.4 W0.1 F0.25
N10 G00 X14.
G01 X22. Z-2. F0.1
Z-18.
G02 X30. Z-22. R4.
G01 X38. Z-38.
Z-48.
X42.
G03 X50. Z-52. R4.
N20 G01 X52.
G28 U0 W0
T0202 (FINISHING TOOL)
G00 X52. Z2. S240
G70 P10 Q20
G28 U0 W0
M05
M30`,
};

export const waistedRoller: SimulatorProps = {
  title: "A waist, which needs type II",
  machine: "lathe",
  bar: { diameter: 40, length: 65 },
  program: `O0602 (WAISTED ROLLER)
G21 G40 G99
T0303 (35 DEG INSERT)
G50 S3000
G96 S180 M03
G00 X42. Z2.
G71 U1.5 R0.5
G71 P10 Q20 U0.4 W0 F0.2
N10 G00 X36. W0 (TYPE II)
G01 Z-10. F0.1
X24. Z-22.
Z-32.
G02 X36. Z-38. R6.
G01 Z-48.
N20 X42.
G70 P10 Q20
G28 U0 W0
M05
M30`,
};

export const bearingHousing: SimulatorProps = {
  title: "Opening out a drilled hole",
  machine: "lathe",
  bar: { diameter: 56, length: 45, bore: 20 },
  program: `O0603 (BEARING HOUSING)
G21 G40 G99
T0404 (BORING BAR)
G50 S3000
G96 S150 M03
G00 X19. Z2. (WITHIN THE HOLE)
G71 U1.5 R0.5
G71 P10 Q20 U-0.4 W0.1 F0.2
N10 G00 X46.
G01 X40. Z-1. F0.1
Z-12.
X32.
X26. Z-20.
Z-30.
N20 X19.
G70 P10 Q20
G28 U0 W0
M05
M30`,
};

export const wheelHub: SimulatorProps = {
  title: "A hub, roughed by G72",
  machine: "lathe",
  bar: { diameter: 80, length: 35 },
  program: `O0604 (HUB)
G21 G40 G99
T0505 (FACING TOOL)
G50 S2500
G96 S180 M03
G00 X84. Z2.
G72 W2. R0.5
G72 P10 Q20 U0.4 W0.1 F0.25
N10 G00 Z-15.
G01 X62. F0.1
X46. Z-9.
X30.
Z-1.
N20 X24. Z2.
G70 P10 Q20
G28 U0 W0
M05
M30`,
};

export const handGrip: SimulatorProps = {
  title: "A hollow grip, cut by G73",
  machine: "lathe",
  bar: { diameter: 40, length: 55 },
  program: `O0605 (GRIP)
G21 G40 G99
T0303 (35 DEG INSERT)
G50 S3000
G96 S180 M03
G00 X46. Z2.
G73 U4.5 W0 R4
G73 P10 Q20 U0.4 W0 F0.2
N10 G00 X36.
G01 Z-8. F0.1
G02 X36. Z-32. R20.
G01 Z-40.
N20 X42.
G70 P10 Q20
G28 U0 W0
M05
M30`,
};

export const ballEndedPin: MakeThisPartProps = {
  id: "ball-ended-pin",
  title: "A ball-ended pin",
  bar: { diameter: 42, length: 65 },
  mustUse: ["G71", "G70"],
  outline: [
    { x: 0, z: 0 },
    { x: 20, z: -10, convex: 10 },
    { x: 20, z: -22 },
    { x: 30, z: -34 },
    { x: 30, z: -44 },
    { x: 36, z: -47, concave: 3 },
    { x: 42, z: -47 },
  ],
  ...withGap(
    `O0606 (BALL-ENDED PIN)
G21 G40 G99
T0101
G50 S3000
G96 S180 M03
G00 X44. Z2.`,
    `G71 U2. R0.5
G71 P10 Q20 U0.4 W0.1 F0.25
N10 G00 X0
G01 Z0 F0.1
G03 X20. Z-10. R10.
G01 Z-22.
X30. Z-34.
Z-44.
G02 X36. Z-47. R3.
N20 G01 X44.
G70 P10 Q20`,
  ),
};

export const valveSeat: MakeThisPartProps = {
  id: "valve-seat",
  title: "A valve seat",
  bar: { diameter: 50, length: 40, bore: 18 },
  mustUse: ["G71", "G70"],
  outline: [
    { x: 50, z: 0 },
    { x: 50, z: -40 },
  ],
  bore: [
    { x: 36, z: 0 },
    { x: 36, z: -12 },
    { x: 24, z: -18 },
    { x: 24, z: -28 },
    { x: 18, z: -28 },
  ],
  ...withGap(
    `O0607 (VALVE SEAT)
G21 G40 G99
T0404 (BORING BAR)
G50 S3000
G96 S150 M03`,
    `G00 X17. Z2.
G71 U1.5 R0.5
G71 P10 Q20 U-0.4 W0.1 F0.2
N10 G00 X36.
G01 Z-12. F0.1
X24. Z-18.
Z-28.
N20 X17.
G70 P10 Q20`,
  ),
};
