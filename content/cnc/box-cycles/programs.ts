import type { MakeThisPartProps } from "@/components/cnc/MakeThisPart";
import type { SimulatorProps } from "@/components/cnc/Simulator";
import { withGap } from "../with-gap";

export const steppedShaft: SimulatorProps = {
  title: "Two diameters in four passes",
  machine: "lathe",
  bar: { diameter: 40, length: 60 },
  program: `O0501 (STEPPED SHAFT)
G21 G40 G99
T0101
G50 S3000
G96 S180 M03
G00 X42. Z2. (START POINT)
G90 X36. Z-40. F0.25
X32.
X28. Z-18.
X24.
G00 X100. Z50.
M05
M30`,
};

export const flangeBoss: SimulatorProps = {
  title: "Facing a disc and leaving a boss",
  machine: "lathe",
  bar: { diameter: 64, length: 25, face: 1 },
  program: `O0502 (FLANGE)
G21 G40 G99
T0202
G50 S2500
G96 S180 M03
G00 X68. Z3. (START POINT)
G94 X0 Z0 F0.2 (WHOLE FACE)
X24. Z-1.5
Z-3.
Z-4.5
Z-6.
G00 X100. Z50.
M05
M30`,
};

export const cone: SimulatorProps = {
  title: "A cone in three passes",
  machine: "lathe",
  bar: { diameter: 40, length: 50 },
  program: `O0503 (CONE)
G21 G40 G99
T0101
G50 S3000
G96 S180 M03
G00 X42. Z2. (START POINT)
G90 X40. Z-30. R-2.4 F0.2
R-4.4
R-6.4
G00 X100. Z50.
M05
M30`,
};

export const threeSteps: MakeThisPartProps = {
  id: "three-steps",
  title: "A faced and stepped spindle",
  bar: { diameter: 45, length: 65, face: 1 },
  mustUse: ["G90", "G94"],
  outline: [
    { x: 25, z: 0 },
    { x: 25, z: -15 },
    { x: 33, z: -15 },
    { x: 33, z: -32 },
    { x: 41, z: -32 },
    { x: 41, z: -45 },
    { x: 45, z: -45 },
  ],
  ...withGap(
    `O0504 (SPINDLE)
G21 G40 G99
T0101
G50 S3000
G96 S180 M03
G00 X48. Z3.`,
    `G94 X0 Z0 F0.2
G90 X41. Z-45. F0.25
X37. Z-32.
X33.
X29. Z-15.
X25.
G00 X60.`,
  ),
};

export const taperedPlug: MakeThisPartProps = {
  id: "tapered-plug",
  title: "A tapered plug",
  bar: { diameter: 36, length: 55 },
  mustUse: ["G90"],
  outline: [
    { x: 20, z: 0 },
    { x: 30, z: -20 },
    { x: 30, z: -35 },
    { x: 36, z: -35 },
  ],
  ...withGap(
    `O0505 (TAPERED PLUG)
G21 G40 G99
T0101
G50 S3000
G96 S180 M03
G00 X38. Z2.`,
    `G90 X33. Z-35. F0.25
X30.
X30. Z-20. R-2.
R-4.
R-5.5
G00 X60.`,
  ),
};
