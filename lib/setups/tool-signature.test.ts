import fc from "fast-check";
import { cross } from "mathjs";
import { describe, expect, it } from "vitest";
import { edgeRakes } from "./tool-rakes";
import { readSignature, writeSignature } from "./tool-signature";

const DEGREE = Math.PI / 180;

function rewritten(text, system) {
  const reading = readSignature(text);
  return reading.ok ? writeSignature(reading.tool, system ?? reading.system) : reading.message;
}

describe("a tool signature", () => {
  it.each([
    ["0-7-6-8-15-16-0.8", "0-7-6-8-15-16-0.8 mm"],
    ["0,7,6,8,15,16,0.8", "0-7-6-8-15-16-0.8 mm"],
    ["0-7-6-8-15-16-0,8", "0-7-6-8-15-16-0.8 mm"],
    ["0° – 7° – 6° – 8° – 15° – 16° – 0.8 (mm)", "0-7-6-8-15-16-0.8 mm"],
    ["-5--5-5-5-15-15-1.2", "(−5)-(−5)-5-5-15-15-1.2 mm"],
    ["−5, −5, 5, 5, 15, 15, 1/32", "(−5)-(−5)-5-5-15-15-0.03125 in"],
    ["ORS: 0 -6 6 6 8 75 1", "0-(−6)-6-6-8-75-1 mm"],
    ["0-5-6-6-8-75-1mm (ORS)", "0-5-6-6-8-75-1 mm"],
  ])("reads %s", (typed, expected) => {
    expect(rewritten(typed)).toBe(expected);
  });

  it("converts ORS to ASA as by hand, with the reliefs changing places", () => {
    // tan αp = tan 10° sin 15°, and tan αf = tan 10° cos 15°.
    expect(rewritten("0-10-6-7-8-75-1 ORS", "ASA")).toBe("2.61-9.67-7-6-8-15-1 mm");
  });

  it("converts ASA to ORS as by hand", () => {
    expect(rewritten("12-5-6-8-10-15-0.8", "ORS")).toBe("10.35-7.94-8-6-10-75-0.8 mm");
  });

  it("guesses the system from the sixth number only where none is stated", () => {
    expect(readSignature("0-10-6-6-8-60-1")).toMatchObject({ system: "ORS", guessed: true });
    expect(readSignature("0-10-6-6-8-60-1", "ASA")).toMatchObject({ system: "ASA", guessed: false });
    expect(readSignature("0-10-6-6-8-45-1 ors", "ASA")).toMatchObject({ system: "ORS", guessed: false });
  });

  it.each([
    ["0-10-6-8-75-1 ORS", "This has 6"],
    ["", "This has 0"],
    ["0-7-6-x-15-16-0.8", '"x" has no place'],
    ["0-7-6-8-15-90-1 ASA", "Number 6 of an ASA signature is the side cutting edge angle"],
    ["0-50-6-35-15-0-1", "wedge of less than 15°"],
    ["0-7-6-8-80-0-1", "no point"],
    ["0-7-6-8-15-16-1/0", "nose radius"],
    ["1-".repeat(100), "at most 120 characters"],
  ])("explains what is wrong with %j", (typed, message) => {
    expect(rewritten(typed)).toContain(message);
  });

  it("finds the normal rake that the geometry of the face gives in three dimensions", () => {
    const angle = fc.integer({ min: -30, max: 30 }).map((degrees) => degrees * DEGREE);
    const property = fc.property(angle, angle, angle, (backRake, sideRake, turn) => {
      // x runs back from the side edge, y along the shank, z up.
      const height = (x, y) => -x * Math.tan(sideRake) - y * Math.tan(backRake);
      const edge = [-Math.sin(turn), Math.cos(turn), height(-Math.sin(turn), Math.cos(turn))];
      const downFace = cross(edge, [Math.tan(sideRake), Math.tan(backRake), 1]);
      const level = cross(edge, [0, 0, 1]);
      const sine = Math.hypot(...cross(downFace, level)) / Math.hypot(...downFace) / Math.hypot(...level);
      const { inclinationAngle, normalRake } = edgeRakes({ backRake, sideRake }, turn);
      expect(Math.tan(inclinationAngle)).toBeCloseTo(-edge[2], 10);
      expect(Math.sin(normalRake)).toBeCloseTo(-Math.sign(downFace[2]) * sine, 10);
    });
    fc.assert(property, { seed: 1 });
  });
});
