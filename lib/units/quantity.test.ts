import fc from "fast-check";
import { unit as mathUnit } from "mathjs";
import { describe, expect, it } from "vitest";
import { formatNumber } from "./format";
import { KINDS } from "./kinds";
import { echo, readQuantity } from "./quantity";
import { spokenUnit } from "./spoken";
import { unitOf } from "./unit";

const near = (value) => expect.toSatisfy((found) => Math.abs(found - value) <= 1e-7 * Math.abs(value), `near ${value}`);

describe("the reader", () => {
  // The last column is the same quantity as mathjs spells it.
  it.each([
    ["0,25 mm", "length", "0.25 mm"],
    [".25mm/rev", "feed", "0.25 mm"],
    ["−5°", "angle", "-5 deg"],
    ["– 5 deg", "angle", "-5 deg"],
    ["+10 degrees", "angle", "10 deg"],
    ["3°30'", "angle", "3.5 deg"],
    ["-3° 30′ 36″", "angle", "-3.51 deg"],
    ["7°30'0\"", "angle", "7.5 deg"],
    ["5'0\"", "length", "60 in"],
    ["2' - 6\"", "length", "30 in"],
    ["1 hour and 30 minutes", "time", "90 min"],
    ["9⁹⁄₆₄ in", "length", "9.140625 in"],
    ["0·25 mm", "length", "0.25 mm"],
    ["2·10³ N", "force", "2000 N"],
    ["φ50 mm dia", "length", "50 mm"],
    ["2 ms⁻¹", "speed", "2 m/s"],
    ["400 Nmm-2", "stress", "400 MPa"],
    ["160 kg-f", "force", "160 kgf"],
    ["7.8 Mg/m3", "density", "7800 kg/m^3"],
    ["7.8 mg/mm3", "density", "7800 kg/m^3"],
    ["7.8 kg/dm3", "density", "7800 kg/m^3"],
    ["0.1 mm/rev/tooth", "feedPerTooth", "0.1 mm"],
    ["\u200b420\u202c\u00a0N", "force", "420 N"],
    ["1.2 x 10^3 N", "force", "1200 N"],
    ["1.2×10³ N", "force", "1200 N"],
    ["1.2E3N", "force", "1200 N"],
    ["2.5×10⁻² mm", "length", "0.025 mm"],
    ["1 250 N", "force", "1250 N"],
    ["1.250,5 N", "force", "1250.5 N"],
    ["1,20,000 N", "force", "120000 N"],
    ["40,000 psi", "stress", "40000 psi"],
    ["60 ksi", "stress", "60000 psi"],
    ["160 kg", "force", "160 kgf"],
    ["160 kg", "mass", "160 kg"],
    ["100 lbs", "force", "100 lbf"],
    ["12 N-m", "torque", "12 N m"],
    ["12 Nm", "torque", "12 N m"],
    ["12 ft-lb", "torque", "12 ft lbf"],
    ["400 N/mm2", "stress", "400 MPa"],
    ["40 kg/mm²", "stress", "40 kgf/mm^2"],
    ["300 sfm", "speed", "300 ft/min"],
    ["60 metres per minute", "speed", "60 m/min"],
    ["60 m min⁻¹", "speed", "60 m/min"],
    ["400RPM", "rotation", "400 min^-1"],
    ["400 r.p.m.", "rotation", "400 min^-1"],
    ["0.010 ipr", "feed", "0.01 in"],
    ["8 tpi", "pitch", "0.125 in"],
    ["1/2 in", "length", "0.5 in"],
    ["9 9/64 in", "length", "9.140625 in"],
    ['1½"', "length", "1.5 in"],
    ["1 h 20 min", "time", "80 min"],
    ["3 hp", "power", "3 hp"],
    ["4 W-s/mm3", "specificEnergy", "4 J/mm^3"],
    ["0.7 hp/in³/min", "specificEnergy", "0.7 hp min/in^3"],
  ])("reads %s as a %s", (typed, kind, meant) => {
    expect(readQuantity(typed, kind).value).toEqual(near(mathUnit(meant).toSI().value));
  });

  it.each([
    ["1:30", 1 / 30],
    ["80 %", 0.8],
    ["1 in 20", 0.05],
    ["1 to 20", 0.05],
    ["0.6 in/ft", 0.05],
  ])("reads %s as a pure number", (typed, value) => {
    expect(readQuantity(typed, "fraction").value).toEqual(near(value));
  });

  it("reads a law's constant with or without the law's own unit, and with no other", () => {
    expect(["200", "200 m/min", "200 m/s"].map((text) => readQuantity(text, "speedNumber").value)).toEqual([
      200,
      200,
      undefined,
    ]);
  });

  it("does not take a feed per revolution for a feed per tooth", () => {
    expect(readQuantity("0.1 mm/rev", "feedPerTooth").fault).toBe("wrong-kind");
  });

  it("reads 1,250 one way, by the locale, and says so", () => {
    expect(readQuantity("1,250", "number")).toMatchObject({
      value: 1250,
      doubt: expect.stringContaining("read as 1250"),
    });
    expect(readQuantity("1,250", "number", { decimalMark: "," })).toMatchObject({
      value: 1.25,
      doubt: expect.stringContaining("read as 1.250"),
    });
  });

  it("gives a bare number the unit beside its field, and otherwise asks for one", () => {
    expect(echo(readQuantity("1.50", "length", { unit: "mm" }))).toBe("1.50 mm");
    expect(readQuantity("1.50", "length").fault).toBe("no-unit");
  });

  it.each([
    ["", "empty"],
    ["-", "number"],
    ["ten", "number"],
    ["1e", "number"],
    ["1.2.3 mm", "number"],
    ["1/0 mm", "number"],
    ["2:30 mm", "number"],
    ["2 to 3 mm", "number"],
    ["1e999 mm", "number"],
    ["9".repeat(101), "number"],
    ["3 N", "wrong-kind"],
    ["3 furlongs", "unknown-unit"],
  ])("refuses %j as a length", (typed, fault) => {
    expect(readQuantity(typed, "length").fault).toBe(fault);
  });

  const kindAndUnit = fc.constantFrom(
    ...Object.entries(KINDS).flatMap(([kind, { si, us }]) => [...si, ...us].map((unit) => [kind, unit])),
  );

  it("reads back its own echo", () => {
    const property = fc.property(
      kindAndUnit,
      fc.double({ min: 1e-8, max: 1e12, noNaN: true }),
      ([kind, unit], number) => {
        const first = readQuantity(`${number} ${unit}`, kind);
        expect(readQuantity(echo(first), kind).value).toEqual(near(first.value));
      },
    );
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it("gives any text a finite value or a message", () => {
    const pieces = fc.array(
      fc.oneof(
        fc.constantFrom(..."0123456789.,-/ e^x°'%:()", "mm", "in", "min", "10"),
        fc.string({ maxLength: 2, unit: "grapheme" }),
      ),
    );
    const property = fc.property(kindAndUnit, pieces, ([kind, unit], parts) => {
      const reading = readQuantity(parts.join(""), kind, { unit });
      expect(Number.isFinite(reading.value) || reading.message.length > 0).toBe(true);
    });
    fc.assert(property, { seed: 2, numRuns: 2000 });
  });
});

describe("units", () => {
  it.each([
    "length",
    "area",
    "speed",
    "feedRate",
    "time",
    "density",
    "force",
    "forcePerLength",
    "stress",
    "torque",
    "power",
    "removalRate",
    "specificEnergy",
  ])("of %s agree with mathjs", (kind) => {
    for (const text of [...KINDS[kind].si, ...KINDS[kind].us]) {
      const spelt = text.replace("µ", "u").replace("thou", "mil").replace("ksi", "kip/in^2");
      expect(unitOf(text, kind).factor, text).toEqual(near(mathUnit(`1 ${spelt}`).toSI().value));
    }
  });

  it.each([
    ["N", "newtons"],
    ["N/mm²", "newtons per square millimetre"],
    ["ft/min", "feet per minute"],
    ["lbf·in", "pound-force inches"],
    ["1/s", "per second"],
    ["", ""],
  ])("speaks %j in words", (label, words) => {
    expect(spokenUnit(label)).toBe(words);
  });
});

it.each([
  [28.125, "28.13"],
  [0.375, "0.375"],
  [1.28004, "1.280"],
  [67741, "67740"],
  [4e-7, "4e-7"],
  [-0, "0"],
])("prints %d as %s", (value, text) => {
  expect(formatNumber(value)).toBe(text);
});
