import { TOOL_MATERIAL_IDS, type ToolMaterialId, type WorkMaterialId } from "./materials";
import { type DualSpan, scaleSpan } from "./span";
import { type MaterialRow, type Table, TEXTBOOK_SI_EDITION } from "./table";
import { type Advice, TURNING_DATA } from "./turning-data";

export const TURNING_UNITS = {
  depth: { metric: "mm", inch: "in" },
  feed: { metric: "mm/rev", inch: "in/rev" },
  speed: { metric: "m/min", inch: "ft/min" },
} as const;

/** High-speed steel has no rows of its own: it runs at this fraction of the speed of uncoated carbide. */
export const HIGH_SPEED_STEEL_FACTOR = 0.5;

export interface TurningConditions extends MaterialRow {
  readonly tool: ToolMaterialId;
  readonly depth: Advice;
  readonly feed: Advice;
  readonly speed: Advice;
}

const HIGH_SPEED_STEEL_RULE = "High-speed steel is run at about half the speed of uncoated carbide.";

export const TURNING_CONDITIONS: Table<TurningConditions> = {
  title: "Recommended speed, feed and depth of cut in turning",
  source:
    `${TEXTBOOK_SI_EDITION}, Table 23.4, and Table 22.4, apparently of an earlier edition, for the inch figures and the rows ` +
    "from copper alloys on; based on data from Kennametal, Inc.",
  remarks: [
    HIGH_SPEED_STEEL_RULE,
    "The inch figures are the table's own round ones, and differ from the metric by up to 10 %.",
    "Three inch figures are corrected to agree with the metric: 1500 ft/min for cermet on low-carbon steel, " +
      "0.16 in for medium-carbon steel and 2200 ft/min for uncoated carbide on aluminium.",
    "Two ranges are left out because the source's starting values run outside them: depth in medium-carbon steel, " +
      "and speed for uncoated carbide on nickel-base alloys. Those starting values are narrowed to what both allow.",
    "The rows from copper alloys on come from a copy with misplaced headings, and were assigned by its layout.",
  ],
  rows: TURNING_DATA.flatMap(({ tools, feed, ...group }) =>
    tools.map(({ tool, speed, startingFeed }) => ({
      ...group,
      tool,
      speed,
      feed: { ...feed, start: startingFeed ?? feed.start },
    })),
  ),
};

function speedForHighSpeedSteel({ start, range, remark }: Advice): Advice {
  const slow = ({ metric, inch }: DualSpan): DualSpan => ({
    metric: scaleSpan(metric, HIGH_SPEED_STEEL_FACTOR),
    inch: scaleSpan(inch, HIGH_SPEED_STEEL_FACTOR),
  });
  return {
    start: slow(start),
    ...(range && { range: slow(range) }),
    remark: remark ? `${HIGH_SPEED_STEEL_RULE} ${remark}` : HIGH_SPEED_STEEL_RULE,
  };
}

/** The advice for a pair of materials, high-speed steel included, or undefined where the table has none. */
export function turningConditions(work: WorkMaterialId, tool: ToolMaterialId): TurningConditions | undefined {
  if (tool === "high-speed-steel") {
    const carbide = turningConditions(work, "uncoated-carbide");
    return carbide && { ...carbide, tool, speed: speedForHighSpeedSteel(carbide.speed) };
  }
  return TURNING_CONDITIONS.rows.find((row) => row.tool === tool && row.materials.includes(work));
}

/** The tools for which `turningConditions` has an answer. */
export function turningToolsFor(work: WorkMaterialId): ToolMaterialId[] {
  return TOOL_MATERIAL_IDS.filter((tool) => turningConditions(work, tool));
}

const METRES_PER_FOOT = 0.3048;
const ROUNDING = 1e-9;

/**
 * Where a speed in m/min lies against the recommended range, or undefined if there is none.
 * It is within if either the metric or the inch figures allow it, since the two are rounded differently.
 */
export function compareSpeed(conditions: TurningConditions, speed: number): "below" | "within" | "above" | undefined {
  const { range } = conditions.speed;
  if (!range || Number.isNaN(speed)) return undefined;
  const inch = scaleSpan(range.inch, METRES_PER_FOOT);
  if (speed < Math.min(range.metric.min, inch.min) - ROUNDING) return "below";
  return speed > Math.max(range.metric.max, inch.max) + ROUNDING ? "above" : "within";
}
