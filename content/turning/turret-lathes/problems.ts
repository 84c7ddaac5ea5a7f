import { between, type Problem } from "@/lib/problems/problem";
import type { OperationRow } from "@/lib/setups/operation-rows";

const index = (station: number): OperationRow => ({ name: `Index to station ${station}`, kind: "index" });
const change = (setting: string): OperationRow => ({ name: `Select ${setting}`, kind: "change" });
const cut = (name: string, length: number, spindleSpeed: number, feed: number): OperationRow => ({
  name,
  kind: "cut",
  length: `${length} mm`,
  feed: `${feed} mm/rev`,
  spindleSpeed: `${spindleSpeed} rpm`,
});

const STEPPED_BUSH: readonly OperationRow[] = [
  index(1),
  { name: "Feed the bar to the stop", kind: "handling", time: "0.08 min" },
  change("710 rpm"),
  index(2),
  { name: "Centre and face", kind: "cut", time: "0.20 min" },
  change("0.15 mm/rev"),
  index(3),
  cut("Drill 10 mm", 75, 710, 0.15),
  index(4),
  change("350 rpm"),
  change("0.25 mm/rev"),
  cut("Drill 20 mm", 25, 350, 0.25),
  index(5),
  change("254 rpm"),
  change("0.30 mm/rev"),
  cut("Turn to 35 mm", 75, 254, 0.3),
  index(6),
  cut("Turn to 30 mm", 55, 254, 0.3),
  change("0.15 mm/rev"),
  cut("Part off", 15, 254, 0.15),
];

const CAPSTAN_SPACER: readonly OperationRow[] = [
  { name: "Feed the bar to the stop", kind: "handling", time: "0.1 min" },
  { name: "Turn", kind: "cut", length: "32 mm" },
  { name: "Drill", kind: "cut", length: "36 mm" },
  { name: "Part off", kind: "cut", length: "7 mm", feed: "0.05 mm/rev" },
  { name: "Index the turret", kind: "index", repeats: "3" },
];

export const problems: readonly Problem[] = [
  {
    id: "turret-lathe-cycle",
    title: "Cycle time on a turret lathe",
    model: "operation-list",
    options: { operations: JSON.stringify(STEPPED_BUSH) },
    stated: ["operations"],
    system: "si",
    wording:
      "A turret lathe makes a stepped bush. Feeding the bar takes 0.08 min, and centring and facing 0.20 min. One drill travels 75 mm at 710 rpm and 0.15 mm/rev, and a second 25 mm at 350 rpm and 0.25 mm/rev. At 254 rpm, two diameters are turned for 75 mm and 55 mm at 0.30 mm/rev, and the parting tool travels 15 mm at 0.15 mm/rev. The turret is indexed six times, taking {indexTime} each, and seven changes of speed or feed take {changeTime} each. Find the cutting, handling and cycle times, and the standard time with {fatigueAllowance} for fatigue.",
    given: { indexTime: "0.08 min", changeTime: "0.05 min", fatigueAllowance: "20 %" },
    find: [],
    vary: {
      indexTime: between("0.05 min", "0.14 min", 0.01),
      changeTime: between("0.03 min", "0.10 min", 0.01),
      fatigueAllowance: between("10 %", "24 %", 2),
    },
  },
  {
    id: "capstan-batch-time",
    title: "A batch on a capstan lathe",
    model: "operation-list",
    options: { operations: JSON.stringify(CAPSTAN_SPACER) },
    stated: ["operations"],
    system: "si",
    wording:
      "A capstan lathe makes brass spacers at {spindleSpeed}. For each one the bar is fed in 0.1 min and the turret is indexed three times, taking {indexTime} each. A turning tool travels 32 mm and then a drill 36 mm, both at {feed}, and the parting tool travels 7 mm at 0.05 mm/rev. Find the cutting, handling and cycle times, the standard time with {fatigueAllowance} for fatigue, and the time for a batch of {batchSize} after a set-up of {setupTime}.",
    given: {
      spindleSpeed: "1200 rpm",
      indexTime: "0.05 min",
      feed: "0.15 mm/rev",
      fatigueAllowance: "15 %",
      batchSize: "400",
      setupTime: "90 min",
    },
    find: [],
    vary: {
      spindleSpeed: between("800 rpm", "1600 rpm", 100),
      indexTime: between("0.04 min", "0.08 min", 0.01),
      feed: between("0.10 mm/rev", "0.20 mm/rev", 0.01),
      fatigueAllowance: between("10 %", "20 %", 5),
      batchSize: between("200", "800", 50),
      setupTime: between("60 min", "120 min", 15),
    },
  },
];
