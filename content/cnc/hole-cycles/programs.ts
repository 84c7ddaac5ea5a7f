import type { SimulatorProps } from "@/components/cnc/Simulator";

export const overTheClamp: SimulatorProps = {
  title: "Four holes, with a clamp between the pairs",
  view: "isometric",
  machine: "mill",
  block: { size: [100, 50, 12] },
  cutters: { 1: 8 },
  program: `O0301 (FOUR THROUGH HOLES)
G21 G17 G40 G80 G90
T1 M06 (8 MM DRILL)
G54 G00 X15. Y12. S1000 M03
G43 H1 Z15. M08 (INITIAL LEVEL)
G99 G81 Z-15.4 R2. F120.
G98 Y38. (THEN OVER THE CLAMP)
G99 X85.
G98 Y12.
G80 M09
M05
M30`,
};

export const twoPecks: SimulatorProps = {
  title: "The same hole by G73 and by G83",
  view: "front",
  machine: "mill",
  block: { size: [50, 20, 36] },
  cutters: { 2: 6 },
  program: `O0302 (PECKING)
G21 G17 G40 G80 G90
T2 M06 (6 MM DRILL)
G54 G00 X15. Y10. S1300 M03
G43 H2 Z10. M08
G98 G73 Z-28. R2. Q6. F130.
G83 X35. Z-28. R2. Q6.
G80 M09
M05
M30`,
};

export const tappedHoles: SimulatorProps = {
  title: "Two M8 holes: spot, drill and tap",
  view: "isometric",
  machine: "mill",
  block: { size: [60, 30, 30] },
  cutters: { 3: 12, 4: 6.8, 5: 8 },
  program: `O0303 (TWO M8 HOLES)
G21 G17 G40 G80 G90
T3 M06 (90 DEG SPOT DRILL)
G54 G00 X15. Y15. S900 M03
G43 H3 Z20. M08
G99 G82 Z-4.2 R2. P200 F90.
G98 X45.
G80 G91 G28 Z0

T4 M06 (6.8 MM DRILL)
G90 G00 X15. Y15. S1150 M03
G43 H4 Z20. M08
G99 G83 Z-24. R2. Q7. F130.
G98 X45.
G80 G91 G28 Z0

T5 M06 (M8 X 1.25 TAP)
G90 G00 X15. Y15. S400 M03
G43 H5 Z20. M08
G99 G84 Z-18. R5. F500.
G98 X45.
G80 M09
M05
M30`,
};

export const boredBothEnds: SimulatorProps = {
  title: "Fine boring and back boring a cored hole",
  view: "front",
  machine: "mill",
  block: { size: [60, 60, 25] },
  program: `O0304 (HOLE AND BACK RECESS)
G21 G17 G40 G80 G90
T6 M06 (30 MM BORING HEAD)
G54 G00 X30. Y30. S1500 M03
G43 H6 Z15.
G98 G76 Z-26. R2. Q0.3 F90.
G80 G91 G28 Z0

T7 M06 (36 MM BACK BORING BAR)
G90 G00 X30. Y30. S900 M03
G43 H7 Z15.
G98 G87 Z-20. R-28. Q3.5 F60.
G80
M05
M30`,
};

export const rowsOfHoles: SimulatorProps = {
  title: "Twelve holes in four blocks",
  view: "isometric",
  machine: "mill",
  block: { size: [95, 40, 15] },
  cutters: { 8: 5 },
  program: `O0305 (TWO ROWS)
G21 G17 G40 G80 G90
T8 M06 (5 MM DRILL)
G54 G00 X10. Y12. S1600 M03
G43 H8 Z10. M08
G99 G81 Z-8. R2. F150.
G91 X15. K5
Y16.
X-15. K5
G90 G80 M09
G00 Z50. M05
M30`,
};
