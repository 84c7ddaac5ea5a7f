import { describe, expect, it } from "vitest";
import { readLifeTests } from "./life-tests";

function read(text) {
  const reading = readLifeTests(text);
  return reading.ok
    ? reading.tests.map(({ speed, life }) => [
        Number((speed.value * 60).toFixed(4)),
        Number((life.value / 60).toFixed(4)),
      ])
    : reading.message;
}

describe("tool-life tests", () => {
  it.each([
    "100 45\n152.4 7.5",
    "100,45\r\n152.4,7.5\r\n",
    "100, 45\n152.4, 7.5",
    "100 45\n152,4 7,5",
    "100;45\n152,4;7,5",
    "100 45; 152.4 7.5",
    "100, 45; 152.4, 7.5",
    "100 m/min 45 min\n500 ft/min 450 s",
    "45 min, 100 m/min\n7.5 min, 152.4 m/min",
    "\uFEFFSpeed\tLife\n100\t45\n\n152,4\t7,5\n\t\n",
    "Trial of 3 May\nTest\tTool life (s)\tCutting speed (m/min)\n1\t2700\t100\n2\t450\t152.4",
    "Test,V,T\nA,100,45\nB,152.4,7.5",
    "T V\n45 100\n7.5 152.4",
    "Tool life (min) Cutting speed (m/min)\n45 100\n7.5 152.4",
    "V\tT\nm/min\th\n100\t0.75\n152.4\t0.125",
    '"Speed, m/min","Life, min"\n"100","45"\n"152,4","7,5"',
    "| V / m/min | T / s |\n| --- | --- |\n| 100 | 2700 |\n| 152.4 | 450 |",
    "Standzeit [min];Schnittgeschwindigkeit [m/min]\n45;100\n7,5;152,4",
    "Speed (m/min)\t100\t152.4\nLife (min)\t45\t7.5",
    "V 100 152.4\nT 45 7.5",
    "[[100, 45], [152.4, 7.5]]",
    '[{"life": "45 min", "speed": "100 m/min"}, {"speed": "500 sfm", "life": 7.5}]',
  ])("are read from %j", (text) => {
    expect(read(text)).toEqual([
      [100, 45],
      [152.4, 7.5],
    ]);
  });

  it("take their units from a heading, and say so where there is none", () => {
    expect(read("Speed (sfm)\tLife\n500\t45")).toEqual([[152.4, 45]]);
    expect(readLifeTests("Speed (sfm)\tLife\n500\t45")).toMatchObject({
      assumptions: ["The life has no unit, so it is taken to be in min."],
    });
  });

  it.each([
    ["", "one test a line"],
    ["100 45\n150", "Test 2 has no life"],
    ["100\t45\nfast\t7", "Test 2, speed"],
    ["100 45\n150 -3", "Test 2, life: it must be more than 0"],
    ["1 100 45\n2 150 7", "more than two columns"],
    ["Speed (rpm)\tLife\n100\t45", 'cannot be in "rpm"'],
    ["[[100, 45], [150", "not complete"],
    ["100 45\n".repeat(501), "the limit is 500"],
  ])("are refused with a reason: case %#", (text, message) => {
    expect(read(text)).toContain(message);
  });
});
