import { describe, expect, it } from "vitest";
import { intermediatesOf } from "./key";
import { CUT, keyFor, ROD } from "./key.fixture";
import { markValue } from "./mark-value";
import { isWithin } from "./tolerance";

const { sin, cos, atan, PI } = Math;
const DEG = PI / 180;
const cut = keyFor("orthogonal", CUT, ["shearAngle", "shearForce", "frictionCoefficient"]);
const rod = keyFor("turning", ROD, ["cuttingSpeed", "cuttingPower", "torque", "cuttingForce"]);
const shearForceAt = (degrees: number): string => (1200 * cos(degrees * DEG) - 500 * sin(degrees * DEG)).toFixed(1);
const withShearAngle = (shearAngle: number): { own: Map<string, number> } => ({
  own: new Map([["shearAngle", shearAngle * DEG]]),
});

describe("reading an answer", () => {
  it.each(["500", "500 N", "0,5 kN", "112.4 lb", "51 kg", "5 x 10^2"])("takes %s for 500 N", (typed) => {
    expect(markValue(rod, "cuttingForce", typed).verdict).toBe("right");
  });

  it.each(["", "about right", "500 mm", "500 zorks", "5..0"])("does not call %j wrong", (typed) => {
    expect(markValue(rod, "cuttingForce", typed).verdict).toBe("unreadable");
  });

  it("reads 1,250 one way, by the locale, and says so", () => {
    const key = keyFor("turning", { cuttingSpeed: "75 m/min", cuttingForce: "1000 N" }, ["cuttingPower"]);
    const english = markValue(key, "cuttingPower", "1,250", { decimalMark: "." });
    expect(english).toMatchObject({ verdict: "right", read: "1250 W" });
    expect(english.message).toContain("was read as 1250");
    expect(markValue(key, "cuttingPower", "1,250", { decimalMark: "," }).verdict).toBe("wrong");
  });

  it("asks for the % sign rather than calling a percentage wrong", () => {
    const key = keyFor("orthogonal", { cuttingPower: "4 kW", motorPower: "5 kW" }, ["efficiency"]);
    expect(["0.8", "80 %", "80", "70"].map((typed) => markValue(key, "efficiency", typed).verdict)).toEqual([
      "right",
      "right",
      "unreadable",
      "wrong",
    ]);
  });
});

describe("the tolerance", () => {
  it("tells 506 N for 500 N to keep more digits", () => {
    const mark = markValue(rod, "cuttingForce", "506");
    expect(mark.verdict).toBe("near");
    expect(mark.message).toContain("digits");
  });

  it("counts both limits as inside", () => {
    expect([0.48, 0.49, 0.51, 0.52].map((value) => isWithin(value, 0.5, 0.01))).toEqual([false, true, true, false]);
    expect(["495", "505"].map((typed) => markValue(rod, "cuttingForce", typed).verdict)).toEqual(["right", "right"]);
  });

  it("takes 0 for a true zero, and not for 4e-7", () => {
    const level = keyFor("orthogonal", { rakeAngle: "30 deg", frictionAngle: "30 deg", cuttingForce: "900 N" }, [
      "thrustForce",
    ]);
    expect(["0", "0.0 kN", "5"].map((typed) => markValue(level, "thrustForce", typed).verdict)).toEqual([
      "right",
      "right",
      "wrong",
    ]);
    const slight = keyFor("taper", { largeDiameter: "50.0004 mm", smallDiameter: "50 mm", taperLength: "1 m" }, [
      "conicity",
    ]);
    expect(["0", "4e-7"].map((typed) => markValue(slight, "conicity", typed).verdict)).toEqual(["wrong", "right"]);
  });

  it("widens where the route magnifies rounding to three digits", () => {
    const tests = { testSpeed1: "100 m/min", testLife1: "60 min", testSpeed2: "120 m/min", testLife2: "11 min" };
    const key = keyFor("taylor", { ...tests, cuttingSpeed: "80 m/min" }, ["exponent", "constant", "toolLife"]);
    // n = 0.10747 and C = 155.28 give 478.4 min; written down as 0.107 and 155 they give 483.6 min.
    expect(markValue(key, "toolLife", ((155 / 80) ** (1 / 0.107)).toFixed(1)).verdict).toBe("right");
  });

  it("judges a minor diameter by the depth of the thread, not by the size of the bar", () => {
    const key = keyFor("thread", { majorDiameter: "40 mm", pitch: "2 mm" }, ["minorDiameter"]);
    expect(["37.546", "37.5", "37.84"].map((typed) => markValue(key, "minorDiameter", typed).verdict)).toEqual([
      "right",
      "right",
      "wrong",
    ]);
  });

  it("takes pieces per edge either as they come out or rounded down", () => {
    const key = keyFor("taylor", { toolLife: "31 min", timePerPiece: "4 min" }, ["piecesPerEdge"]);
    expect(["7.75", "7", "8"].map((typed) => markValue(key, "piecesPerEdge", typed).verdict === "right")).toEqual([
      true,
      true,
      false,
    ]);
  });

  it("asks for more digits where the answer is rounded too far", () => {
    expect(markValue(cut, "frictionCoefficient", "0.6").verdict).toBe("near");
  });
});

describe("an error carried forward", () => {
  it("is recognised where the later part follows from it", () => {
    const mark = markValue(cut, "shearForce", shearForceAt(31), withShearAngle(31));
    expect(mark.verdict).toBe("carried");
    expect(mark.message).toContain("shear angle of 31°");
  });

  it("is not claimed for a student who never gave that value, or for an answer that does not follow", () => {
    expect(markValue(cut, "shearForce", shearForceAt(31)).verdict).toBe("wrong");
    expect(markValue(cut, "shearForce", shearForceAt(36), withShearAngle(31)).verdict).toBe("wrong");
  });

  it("leaves the true answer right", () => {
    expect(markValue(cut, "shearForce", "895", withShearAngle(31)).verdict).toBe("right");
  });

  it("is followed by a route that the solution does not take", () => {
    const key = keyFor("orthogonal", { ...CUT, cuttingSpeed: "100 m/min" }, ["shearAngle", "chipVelocity"]);
    const typed = ((100 * sin(31 * DEG)) / cos(21 * DEG)).toFixed(2);
    expect(markValue(key, "chipVelocity", typed, withShearAngle(31)).verdict).toBe("carried");
  });

  it("is followed through the sums of an operation list", () => {
    const operations = [
      { name: "Turn", kind: "cut", time: "2 min" },
      { name: "Load", kind: "handling", time: "1 min" },
    ];
    const key = keyFor("operation-list", { fatigueAllowance: "20 %" }, [], { operations });
    expect(markValue(key, "standardTime", "4.8", { own: new Map([["cuttingTime", 180]]) }).verdict).toBe("carried");
  });

  it.each([0, 0.01, Number.NaN])(
    "gives nothing for the cutting force as shear force after a shear angle of %d",
    (angle) => {
      const mark = markValue(cut, "shearForce", "1200", withShearAngle(angle));
      expect(mark.verdict).toBe("wrong");
      expect(mark.message).not.toContain("NaN");
    },
  );
});

describe("diagnosis", () => {
  const r = 0.25 / 0.6;
  const taper = keyFor("taper", { largeDiameter: "80 mm", smallDiameter: "50 mm", taperLength: "80 mm" }, [
    "halfAngle",
  ]);
  const motor = keyFor("turning", { ...ROD, efficiency: "80 %" }, ["motorPower"]);
  const inch = keyFor("turning", { initialDiameter: "2 in", spindleSpeed: "400 rpm" }, ["cuttingSpeed"]);
  const hours = keyFor("taylor", { testSpeed1: "25 m/min", testLife1: "5 h", exponent: "0.2" }, ["constant"]);
  const shearAngle = (ratio: number, rake: number): number => atan((ratio * cos(rake)) / (1 - ratio * sin(rake)));

  it.each([
    ["radians", cut, "shearAngle", shearAngle(r, 10)],
    ["radians", cut, "shearAngle", shearAngle(r, 10 * DEG)],
    ["radians", cut, "shearForce", 1200 * cos(23.864) - 500 * sin(23.864)],
    ["chip-ratio-inverted", cut, "shearAngle", shearAngle(1 / r, 10 * DEG) / DEG],
    ["rake-sign", cut, "shearAngle", shearAngle(r, -10 * DEG) / DEG],
    ["forces-swapped", cut, "shearForce", 500 * cos(23.864 * DEG) - 1200 * sin(23.864 * DEG)],
    ["radius-for-diameter", rod, "cuttingSpeed", (PI * 6.25 * 400) / 1000],
    ["included-for-half-angle", taper, "halfAngle", (2 * atan(15 / 80)) / DEG],
    ["efficiency-inverted", motor, "motorPower", 128.28 * 0.8],
    ["lost-60", rod, "cuttingPower", 1924.2 * 4],
    ["lost-1000", rod, "cuttingSpeed", PI * 12.5 * 400],
    ["lost-12", inch, "cuttingSpeed", PI * 2 * 400],
    ["lost-60", hours, "constant", 25 * 5 ** 0.2],
  ])("names %s", (mistake, key, name, value) => {
    expect(markValue(key, name, value.toPrecision(4))).toMatchObject({ verdict: "wrong", mistake });
  });

  it("names none for a number that no mistake gives", () => {
    const mark = markValue(cut, "shearAngle", "31.4");
    expect([mark.verdict, mark.mistake]).toEqual(["wrong", undefined]);
  });

  it("names none where two mistakes give the same number", () => {
    // With no thrust, swapping the forces gives 1/μ with its sign changed; at 45° of rake, so does the rake's sign.
    const key = keyFor("orthogonal", { rakeAngle: "45 deg", cuttingForce: "900 N", thrustForce: "0 N" }, [
      "frictionCoefficient",
    ]);
    expect(markValue(key, "frictionCoefficient", "-1.000").mistake).toBeUndefined();
  });
});

describe("two mistakes with one result", () => {
  const given = { largeDiameter: "50 mm", smallDiameter: "38 mm", taperLength: "160 mm", workLength: "300 mm" };
  const key = keyFor("taper", given, ["halfAngle", "setOver"]);

  it("are told apart once another answer clears one of them", () => {
    // Using either length for both gives (50 − 38)/2, but only one of the two slips would spoil the half angle.
    expect(markValue(key, "setOver", "6.00").mistake).toBeUndefined();
    expect(markValue(key, "setOver", "6.00", { right: ["halfAngle"] }).mistake).toBe("taper-length-for-work-length");
  });

  it("still leave the student something to look for", () => {
    const mark = markValue(key, "halfAngle", "4.29");
    expect([mark.mistake, mark.message]).toEqual([undefined, expect.stringContaining("factor of about two")]);
  });
});

describe("a value on the way", () => {
  it("is offered whether or not the solution passes through it, but never a given or a part", () => {
    const { onRoute, others } = intermediatesOf(cut);
    expect(onRoute).toContain("chipRatio");
    expect(others).toContain("resultantForce");
    expect(others).not.toContain("shearAngle");
    expect(others).not.toContain("rakeAngle");
  });

  it("is marked and diagnosed like a part", () => {
    expect(markValue(cut, "resultantForce", "1300").verdict).toBe("right");
    expect(markValue(cut, "frictionForce", (500 * sin(10 * DEG) + 1200 * cos(10 * DEG)).toFixed(0)).mistake).toBe(
      "forces-swapped",
    );
  });
});
