import { describe, expect, it } from "vitest";
import type { ToolMaterialId, WorkMaterialId } from "./materials";
import { formatSpan } from "./span";
import {
  compareSpeed,
  TURNING_CONDITIONS,
  type TurningConditions,
  turningConditions,
  turningToolsFor,
} from "./turning-conditions";

function conditions(work: WorkMaterialId, tool: ToolMaterialId): TurningConditions {
  const found = turningConditions(work, tool);
  if (!found) throw new Error(`No row for ${tool} on ${work}`);
  return found;
}

/** Metric units in one inch unit, and how far apart the rounding of a metric figure may leave the two. */
const QUANTITIES = [
  ["depth", 25.4, (metric: number): number => 0.06 * metric],
  ["feed", 25.4, (metric: number): number => 0.09 * metric],
  ["speed", 0.3048, (metric: number): number => Math.max(3, 0.025 * metric)],
] as const;

describe.each(QUANTITIES)("the recommended %s", (quantity, factor, rounding) => {
  const rows = TURNING_CONDITIONS.rows.map((row) => ({ label: `${row.tool} on ${row.name}`, ...row[quantity] }));

  it("starts inside its range, or says why it has none", () => {
    for (const { label, start, range, remark } of rows) {
      expect(range ?? remark, label).toBeDefined();
      for (const system of ["metric", "inch"] as const) {
        const outer = (range ?? start)[system];
        const ends = [outer.min, start[system].min, start[system].max, outer.max];
        expect(ends, label).toEqual([...ends].sort((a, b) => a - b));
      }
    }
  });

  it("is the same in metric and inch units, but for rounding", () => {
    for (const { label, start, range } of rows) {
      for (const { metric, inch } of range ? [start, range] : [start]) {
        for (const end of ["min", "max"] as const) {
          expect(Math.abs(inch[end] * factor - metric[end]), label).toBeLessThanOrEqual(rounding(metric[end]));
        }
      }
    }
  });
});

describe("turningConditions", () => {
  it.each([
    ["aluminium-alloy", "tin-coated-carbide", "inch", ["1800", "0.018", "0.06–0.2"]],
    ["aluminium-alloy", "uncoated-carbide", "inch", ["1600", "0.018", "0.06–0.2"]],
    ["copper-alloy", "uncoated-carbide", "metric", ["260", "0.25", "1.5–5"]],
    ["copper-alloy", "high-speed-steel", "metric", ["130", "0.25", "1.5–5"]],
    ["low-carbon-steel", "alumina-ceramic", "metric", ["395–440", "0.25", "1.5–6.3"]],
    ["grey-cast-iron", "silicon-nitride-ceramic", "metric", ["730", "0.32", "1.25–6.3"]],
    ["thermoset", "polycrystalline-diamond", "metric", ["395", "0.12", "1.2"]],
  ] as const)("gives the starting speed, feed and depth for %s with %s", (work, tool, system, expected) => {
    const { speed, feed, depth } = conditions(work, tool);
    expect([speed, feed, depth].map(({ start }) => formatSpan(start[system]))).toEqual(expected);
  });

  it("halves the range too for high-speed steel, and says so", () => {
    const { speed } = conditions("low-carbon-steel", "high-speed-steel");
    expect(speed.range).toEqual({ metric: { min: 30, max: 67.5 }, inch: { min: 100, max: 225 } });
    expect(speed.remark).toMatch(/half/);
  });

  it("offers only the tools that the table covers", () => {
    expect(turningToolsFor("titanium-alloy")).toEqual(["high-speed-steel", "uncoated-carbide", "tin-coated-carbide"]);
    expect(turningToolsFor("high-silicon-aluminium")).toEqual(["polycrystalline-diamond"]);
    expect(turningToolsFor("zinc")).toEqual([]);
  });
});

describe("compareSpeed", () => {
  it.each([
    [59, "below"],
    [60, "within"],
    [450 * 0.3048, "within"],
    [138, "above"],
  ])("finds %d m/min %s a range of 60–135 m/min or 200–450 ft/min", (speed, verdict) => {
    expect(compareSpeed(conditions("low-carbon-steel", "uncoated-carbide"), speed)).toBe(verdict);
  });

  it("has no verdict where the range is doubtful", () => {
    expect(compareSpeed(conditions("nickel-superalloy", "uncoated-carbide"), 40)).toBeUndefined();
  });
});
