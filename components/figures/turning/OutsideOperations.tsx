import type { ReactNode } from "react";
import { Drawing, polar } from "../kit";
import { type Operation, OperationPanel, PANEL_HEIGHT, type Profile, threadProfile } from "./OperationPanel";

const bar = (...features: Profile): Profile => [[10, 24], ...features, [108, 24]];

const HOLLOW: Profile = Array.from({ length: 13 }, (_, step) => polar([68, 34], 20, 150 - 10 * step));
const HELIX = Array.from({ length: 5 }, (_, turn) => `M${68 + 8 * turn} 24l-4 -48`).join("");
const KNURL = Array.from({ length: 6 }, (_, row) =>
  Array.from({ length: 5 }, (_, column) => `M${68 + 8 * column} ${8 * row - 24}l8 8m0 -8l-8 8`).join(""),
).join("");

const OPERATIONS: readonly Operation[] = [
  {
    name: "Turning",
    outside: [
      [10, 24],
      [66, 24],
      [66, 15],
      [108, 15],
    ],
    tool: "M66 15l16 5v40h-16z",
    detail: "M66 -15V15",
    feed: [
      [60, 46],
      [34, 46],
    ],
  },
  {
    name: "Facing",
    outside: [
      [10, 24],
      [94, 24],
      [94, 10],
      [102, 10],
    ],
    tool: "M94 10l18 2v48h-13z",
    feed: [
      [124, 56],
      [124, 28],
    ],
  },
  {
    name: "Chamfering",
    outside: [
      [10, 24],
      [94, 24],
      [102, 16],
    ],
    tool: "M89 29l18 -18v49h-18z",
    detail: "M94 -24V24",
    feed: [
      [120, 56],
      [120, 28],
    ],
  },
  {
    name: "Grooving",
    outside: bar([62, 24], [62, 16], [74, 16], [74, 24]),
    tool: "M62 16h12l-1 18h4v26h-18v-26h4z",
    detail: "M62 -16V16M74 -16V16",
    feed: [
      [90, 58],
      [90, 32],
    ],
  },
  {
    name: "Parting off",
    outside: bar([50, 24], [50, 4], [57, 4], [57, 24]),
    tool: "M50 4h7l-1 30h8v26h-13z",
    feed: [
      [78, 58],
      [78, 32],
    ],
  },
  {
    name: "Face grooving",
    outside: [
      [10, 28],
      [90, 28],
      [90, 20],
      [80, 20],
      [80, 12],
      [90, 12],
    ],
    tool: "M80 12l24 1h30v14h-30v-8l-24 1z",
    feed: [
      [132, 40],
      [104, 40],
    ],
  },
  {
    name: "Forming",
    outside: bar(...HOLLOW),
    tool: "M50.68 60V24A20 20 0 0 1 85.32 24V60z",
    feed: [
      [98, 58],
      [98, 32],
    ],
  },
  {
    name: "Threading",
    outside: [[10, 24], ...threadProfile(60, 6, 8, 24, 17)],
    farSide: [[10, 24], ...threadProfile(64, 5, 8, 24, 17), [108, 17]],
    tool: "M64 17l8 14v29h-16v-29z",
    detail: HELIX,
    feed: [
      [50, 48],
      [24, 48],
    ],
  },
  {
    name: "Knurling",
    outside: bar(),
    tool: "M68 24h14v18h-14zM64 33h4v9h14v-9h4v15h-5v12h-12v-12h-5z",
    detail: `${KNURL}M68 26l14 7M68 31l14 7M68 36l12 6`,
    feed: [
      [58, 48],
      [32, 48],
    ],
  },
];

export function OutsideOperations(): ReactNode {
  return (
    <Drawing
      width={440}
      height={3 * PANEL_HEIGHT}
      description="Nine operations from above. The tool feeds along the axis for turning, threading, knurling and face grooving, and towards the axis for facing, chamfering, grooving, parting off and forming."
    >
      {OPERATIONS.map((operation, place) => (
        <OperationPanel key={operation.name} operation={operation} place={place} />
      ))}
    </Drawing>
  );
}
