import { expect, test } from "vitest";
import { diameterAt, findings, lathe, mill } from "../run.fixture";
import type { Setup } from "../setup";
import { type Run, simulate } from "../simulate";
import { BarHistory } from "./history";

const run = (blocks: string, setup: Partial<Setup> = {}): Run =>
  simulate(`S900 M03 F0.2|${blocks}|M30`.replaceAll("|", "\n"), {
    machine: "lathe",
    bar: { diameter: 40, length: 80 },
    ...setup,
  });
const section = ({ turning }: Run, z: number): number[][] | undefined =>
  turning?.finished.sectionAt(z).map((band) => band.map((radius) => Number((2 * radius).toFixed(3))));

test("the profile is the finished outline from the face back", () => {
  expect(lathe("G00 X30 Z2|G01 Z-10|X40 Z-15|G00 X44").profile).toEqual([
    [0, 30],
    [-10, 30],
    [-15, 40],
    [-80, 40],
  ]);
});

test("a facing cut takes off everything beyond it", () => {
  expect([-0.5, -1.5].map((z) => diameterAt(lathe("G00 X42 Z-1|G01 X-1|G00 X42"), z))).toEqual([0, 40]);
  const short = lathe("G00 X42 Z-2|G01 X16|G00 X42 Z2");
  expect([diameterAt(short, -1), findings(short)]).toEqual([16, ""]);
});

test("a plunge leaves a groove as wide as the tool, on the side away from the chuck", () => {
  const grooved = lathe("G00 X42 Z-20|G01 X30|G04 P300|G00 X42", { grooveWidth: 3 });
  expect([-16.9, -17.1, -19.9, -20.1].map((z) => diameterAt(grooved, z))).toEqual([40, 30, 30, 40]);
  expect(findings(lathe("G00 X42 Z-20|G01 X30|G00 X42"))).toBe("");
});

test("a step down into an undercut leaves the head before it", () => {
  const headed = lathe("G00 X30 Z2|G01 Z-3|X22|Z-12|X42", { grooveWidth: 3 });
  expect([-2, -8].map((z) => diameterAt(headed, z))).toEqual([30, 22]);
});

test("a drill leaves a pointed hole, which plain moves then bore", () => {
  const bush = run("G00 X0 Z2|G01 Z-30|G00 Z2|X34|G01 Z-10|X10|G00 Z2", { drillDiameter: 12 });
  expect([-5, -20, -28.2, -31].map((z) => section(bush, z))).toEqual([[[34, 40]], [[12, 40]], [[6, 40]], [[0, 40]]]);
  expect(bush.diagnostics).toEqual([]);
});

test("a tube is turned outside and grooved inside", () => {
  const tube = run("G00 X26 Z2|G01 Z-6|X42|G00 Z2|X18|Z-20|G01 X25|G00 X18|Z2", {
    bar: { diameter: 40, length: 80, bore: 20 },
    grooveWidth: 2,
  });
  expect([-3, -10, -19].map((z) => section(tube, z))).toEqual([[[20, 26]], [[20, 40]], [[25, 40]]]);
});

test("a groove in the face leaves metal on both sides", () => {
  expect(section(run("G00 X24 Z1|G74 X20 Z-4 P2000 Q5000", { grooveWidth: 3 }), -2)).toEqual([
    [0, 20],
    [30, 40],
  ]);
});

test("a groove that points away from the bar cuts nothing", () => {
  expect(diameterAt(lathe("G00 X42 Z-20|G75 U4 P1000", { grooveWidth: 3 }), -19)).toBe(40);
});

test("a rapid through the bar is a crash and cuts nothing; one along a cut surface is not", () => {
  const crashed = lathe("G00 X30 Z2|Z-10");
  expect(findings(crashed)).toMatch(/^3 warning: Crash: a rapid hits the bar at X30 Z0\./);
  expect(diameterAt(crashed, -5)).toBe(40);
  expect(findings(lathe("G00 X30 Z2|G01 Z-10|G00 Z2"))).toBe("");
  expect(findings(lathe("G00 X42 Z-20|X20 Z5"))).toMatch(/^3 warning: Crash/);
});

test("with no stock given, a bar is assumed and rapids are not checked", () => {
  const { turning, diagnostics } = run("G00 X30 Z-1|G01 Z-10|X36", { bar: undefined });
  expect([turning?.guessed, turning?.stock.diameter, diagnostics]).toEqual([true, 36, []]);
});

test("the history gives the bar part of the way through a move, and a thread's teeth", () => {
  const turned = run("G00 X30 Z0|G01 Z-20|X42|G00 Z4|X28|G32 Z-16 F2");
  if (!turned.turning) throw new Error("A lathe run has a bar");
  const history = new BarHistory(turned.steps, turned.turning, turned.setup);
  const outside = (place: number, share: number, z: number): number => 2 * history.at(place, share).sectionAt(z)[0][1];
  expect([outside(2, 0.5, -9), outside(2, 0.5, -11)]).toEqual([30, 40]);
  expect([outside(7, 1, -6), outside(7, 1, -7)]).toEqual([28, 30]);
});

test("on the mill, a rapid through the block is a crash but one along a slot is not", () => {
  const block = { size: [80, 60, 20] } as const;
  expect(findings(mill("G00 X10 Y10 Z2|G01 Z-3|X50|G00 X20|Z2", { block }))).toBe("");
  expect(findings(mill("G00 X10 Y10 Z2|G01 Z-3|G00 X50", { block }))).toMatch(/^4 warning: Crash/);
  expect(findings(mill("G00 X10 Y10 Z9|G83 Z-25 R2 Q4|G87 X40 Z-15 R-24 Q1", { block }))).toBe("");
});

test("an inside cut in a bar with no hole draws one warning", () => {
  const boring = "G00 X30 Z2|G90 X34 Z-40|X36";
  expect(findings(lathe(boring))).toMatch(/^3 warning: [^\n]*has no hole[^\n]*$/);
  expect(findings(lathe(boring, { bar: { diameter: 40, length: 80, bore: 30 } }))).toBe("");
  expect(findings(lathe(`G00 X0 Z2|G01 Z-45|G00 Z2|${boring}`))).toBe("");
});

test("a taper box begun inside a solid bar's diameter still turns the outside", () => {
  const report = lathe("G00 X31 Z0|G90 X40 Z-20 R-2|R-4");
  expect([-5, -15, -25].map((z) => diameterAt(report, z))).toEqual([34, 38, 40]);
  expect(findings(report)).toMatch(/^3 warning: Crash/);
});

test("a crash on G28's way to its intermediate point names the point and the cure", () => {
  expect(findings(lathe("G00 X42 Z-20|G28 X0 Z0"))).toMatch(/^3 warning: Crash.*intermediate point, X0 Z0.*G28 U0 W0/);
  const milled = mill("G00 X30 Y20 Z2|G01 Z-5|G28 X0 Y0 Z0", { block: { size: [80, 60, 20] } });
  expect(findings(milled)).toMatch(/^4 warning: Crash.*intermediate point, X0 Y0 Z0.*G91 G28 Z0/);
});
