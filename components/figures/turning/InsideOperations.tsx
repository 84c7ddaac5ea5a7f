import type { ReactNode } from "react";
import { Drawing, pathThrough } from "../kit";
import { type Operation, OperationPanel, PANEL_HEIGHT, type Profile, threadProfile } from "./OperationPanel";

const BLANK: Profile = [
  [10, 32],
  [90, 32],
];
const AXIAL: Operation["feed"] = [
  [132, 32],
  [104, 32],
];
const TAP = threadProfile(54, 7, 6, 10, 15);

const boringBar = (x: number, radius: number): string =>
  `M${x + 2} -5H136V5H${x + 2}zM${x + 1} 5L${x} ${radius}l9 -4V5z`;

const OPERATIONS: readonly Operation[] = [
  {
    name: "Drilling",
    outside: BLANK,
    hole: [
      [46, 0],
      [52, 10],
      [90, 10],
    ],
    tool: "M46 0l6 -10H136V10H52z",
    detail: "M54 -10c12 0 10 20 22 20M72 -10c12 0 10 20 22 20M90 -10c12 0 10 20 22 20",
    feed: AXIAL,
  },
  {
    name: "Boring",
    outside: BLANK,
    hole: [
      [10, 14],
      [52, 14],
      [52, 20],
      [90, 20],
    ],
    tool: boringBar(52, 20),
    feed: AXIAL,
  },
  {
    name: "Reaming",
    outside: BLANK,
    hole: [
      [10, 11],
      [48, 11],
      [50, 13],
      [90, 13],
    ],
    tool: "M46 -9l4 -4h54v6h32v14h-32v6h-54l-4 -4z",
    detail: "M47 -8H104M46 -3H104M46 3H104M47 8H104",
    feed: AXIAL,
  },
  {
    name: "Counterboring",
    outside: BLANK,
    hole: [
      [10, 10],
      [68, 10],
      [68, 22],
      [90, 22],
    ],
    tool: boringBar(68, 22),
    feed: AXIAL,
  },
  {
    name: "Undercutting",
    outside: BLANK,
    hole: [
      [42, 23],
      [52, 23],
      [52, 15],
      [90, 15],
    ],
    tool: "M44 -5H136V5H44zM44 5l-2 18h10l-2 -18z",
    feed: [
      [116, 14],
      [116, 42],
    ],
  },
  {
    name: "Tapping",
    outside: BLANK,
    hole: [
      [10, 10],
      [90, 10],
    ],
    tool: `${pathThrough([...TAP, [96, 7], [136, 7], [136, -7], [96, -7], ...TAP.map(([x, radius]) => [x, -radius] as const).reverse()])}z`,
    detail: "M54 -4H96M54 4H96",
    feed: AXIAL,
  },
];

export function InsideOperations(): ReactNode {
  return (
    <Drawing
      width={440}
      height={2 * PANEL_HEIGHT}
      description="Six operations inside a chucked part, in section. A drill, a reamer and a tap fill the hole and feed along the axis. A boring bar cuts on one side only: it feeds along the axis to bore or counterbore, and outwards to undercut."
    >
      {OPERATIONS.map((operation, place) => (
        <OperationPanel key={operation.name} operation={operation} place={place} />
      ))}
    </Drawing>
  );
}
