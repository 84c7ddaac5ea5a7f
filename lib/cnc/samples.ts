import type { Job } from "./job";

/** The programs that the simulator's page offers. The first is what a new visitor sees. */
export const samples: readonly [Job, ...Job[]] = [
  {
    name: "Threaded stud",
    setup: { machine: "lathe", bar: { diameter: 42, length: 72, face: 1 }, grooveWidth: 3 },
    text: `O2101 (THREADED STUD)
G21 G99 G50 S3000
T0101 (TURNING TOOL)
G96 S180 M03
G00 X44 Z3 M08
G94 X-1 Z0 F0.15 (FACE)
G71 U2 R0.5 (ROUGH)
G71 P10 Q20 U0.4 W0.1 F0.25
N10 G00 X14
G01 X24 Z-2 F0.1
Z-26
X28
G03 X32 Z-28 R2
G01 Z-40
G02 X38 Z-43 R3
G01 Z-56
N20 X43
G70 P10 Q20 (FINISH)
G28 U0 W0
T0202 (3 MM GROOVING TOOL)
G97 S900
G00 X34 Z-26
G75 R0.3
G75 X20 Z-24 P1500 Q2000 F0.06
G28 U0 W0
T0303 (THREADING TOOL)
G00 X28 Z5
G76 P010060 Q80 R0.04
G76 X21.546 Z-23 P1227 Q400 F2
G28 U0 W0 M09
M30
`,
  },
  {
    name: "Bored bush",
    setup: { machine: "lathe", bar: { diameter: 56, length: 50 }, drillDiameter: 18 },
    text: `O2102 (BORED BUSH)
G21 G99
T0101 (TURNING TOOL)
G97 S1100 M03
G00 X58 Z2
G90 X52 Z-28 F0.22
X48
G28 U0 W0
T0404 (18 MM DRILL)
S450
G00 X0 Z3
G74 R1
G74 Z-42 Q9000 F0.18
G28 U0 W0
T0505 (BORING BAR)
S1300
G00 X18 Z2
G71 U1.5 R0.4
G71 P30 Q40 U-0.3 W0.1 F0.18
N30 G00 X42
G01 X36 Z-1 F0.08
Z-14
X26 Z-22
Z-34
N40 X18
G70 P30 Q40
G28 U0 W0
M30
`,
  },
  {
    name: "Handle with a waist",
    setup: { machine: "lathe", bar: { diameter: 36, length: 80 } },
    text: `O2103 (HANDLE WITH A WAIST)
G21 G99 G50 S3500
T0101 (35 DEGREE TOOL)
G96 S200 M03
G00 X38 Z2
G71 U1.5 R0.5
G71 P10 Q20 U0.5 W0 F0.2
N10 G00 X0 W0 (X AND W: TYPE II)
G01 Z0 F0.08
G03 X30 Z-15 R15
G01 Z-22
G02 X30 Z-54 R26
G01 Z-62
N20 X37
G70 P10 Q20
G28 U0 W0
M30
`,
  },
  {
    name: "Cover plate",
    setup: { machine: "mill", block: { size: [100, 70, 12] }, cutters: { 1: 10, 2: 6 } },
    text: `O3101 (COVER PLATE)
G21 G17 G90 G54
T1 M06 (10 MM END MILL)
S2400 M03
G00 X-12 Y-12
G43 H1 Z5 M08
G01 Z-4 F600
G41 D1 X6 Y-2 F320
Y64 ,R12
X70
G03 X94 Y40 R24
G01 Y6 ,C8
X-2
G40 X-12 Y-12
G00 Z50
T2 M06 (6 MM DRILL)
S1600 M03
G00 X22 Y20
G43 H2 Z10
G99 G83 Z-15 R2 Q5 F140
G91 X18 K3
G90 X22 Y48
G98 X50
G80 M09
G91 G28 Z0
M30
`,
  },
  {
    name: "Ring groove by subprogram",
    setup: { machine: "mill", block: { size: [80, 80, 15], corner: [-40, -40] }, cutters: { 3: 8 } },
    text: `O3102 (RING GROOVE)
G21 G17 G90 G54
T3 M06 (8 MM SLOT DRILL)
S3000 M03
G00 X26 Y0
G43 H3 Z3
G01 Z0 F250
M98 P3103 L4 (FOUR TURNS DOWN)
G03 I-26 (LEVEL THE FLOOR)
G00 Z40
M30

O3103 (ONE TURN OF A HELIX)
G91 G03 I-26 Z-2
G90
M99
`,
  },
];
