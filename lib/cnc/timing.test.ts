import { expect, test } from "vitest";
import type { Machine } from "./setup";
import { simulate } from "./simulate";

/** The time of the last of some blocks. */
function secondsOf(machine: Machine, blocks: string): number {
  const lines = blocks.split("|");
  const { steps } = simulate(lines.join("\n"), { machine });
  return steps.filter(({ line }) => line === lines.length).reduce((sum, { seconds }) => sum + seconds, 0);
}

test.each<[Machine, string, number]>([
  ["mill", "G01 X30 Y40 F100", 30],
  ["mill", "G02 I10 F100", 12 * Math.PI],
  ["mill", "G20|G01 X2 F10", 12],
  ["mill", "G95 S500|G01 X50 F0.1", 60],
  ["mill", "G00 X250 Y100", 1],
  ["mill", "G04 X1.5", 1.5],
  ["mill", "G04 P250", 0.25],
  ["mill", "G04 P2.5", 2.5],
  ["mill", "G00 Z2|G99 G82 Z-8 R2 P1500 F100", 6 + 1.5 + 0.04],
  ["lathe", "G04 U2", 2],
  ["lathe", "S600|G01 U-40 F0.2", 10],
  ["lathe", "G98|G01 W-50 F150", 20],
  ["lathe", "S300|G32 U4 W-30 F2", 3],
  // π D L / (1000 V f)
  ["lathe", "G96 S100 G00 X50|G01 W-40 F0.2", (60 * Math.PI * 50 * 40) / (1000 * 100 * 0.2)],
  ["lathe", "G20 G96 S300 G00 X2|G01 W-1 F0.01", (60 * Math.PI * 2) / (12 * 300 * 0.01)],
  ["lathe", "G92 S400|G96 S100 G00 X50|G01 W-40 F0.2", 30],
  ["lathe", "G96 S100 G00 X50|G97|G00 X10|G01 W-40 F0.2", (60 * Math.PI * 50 * 40) / (1000 * 100 * 0.2)],
])("on the %s, %s takes %d s", (machine, blocks, seconds) => {
  expect(secondsOf(machine, blocks)).toBeCloseTo(seconds, 6);
});

test("facing at constant surface speed slows to the G50 limit near the axis", () => {
  const knee = (1000 * 150) / (2 * Math.PI * 2000);
  const minutes = (Math.PI * (40 ** 2 - knee ** 2)) / (1000 * 150 * 0.1) + knee / (2000 * 0.1);
  expect(secondsOf("lathe", "G50 S2000|G96 S150 G00 X80|G01 X0 F0.1")).toBeCloseTo(60 * minutes, 6);
});
