import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { type MarkingField, type MarkingPart, readWheelMarking } from "./wheel-marking";

function partsOf(text: string): readonly MarkingPart[] {
  const reading = readWheelMarking(text);
  if (!reading.ok) throw new Error(reading.message);
  return reading.parts;
}

const partOf = (text: string, field: MarkingField): MarkingPart | undefined =>
  partsOf(text).find((part) => part.field === field);

describe("readWheelMarking", () => {
  it.each([
    ["51-A-36-L-5-V-23", "Prefix 51|Abrasive A|Grit 36|Grade L|Structure 5|Bond V|Suffix 23"],
    ["W C 30 L 5 R 17", "Prefix W|Abrasive C|Grit 30|Grade L|Structure 5|Bond R|Suffix 17"],
    ["38a60–k8vbe", "Prefix 38|Abrasive A|Grit 60|Grade K|Structure 8|Bond V|Suffix BE"],
    ["A24RBF 80 m/s", "Abrasive A|Grit 24|Grade R|Bond BF|Speed 80 m/s"],
    ["A 24 R B F2", "Abrasive A|Grit 24|Grade R|Bond B|Suffix F2"],
    ["A F60 K 7 V", "Abrasive A|Grit 60|Grade K|Structure 7|Bond V"],
    ["A.46.K.5.V", "Abrasive A|Grit 46|Grade K|Structure 5|Bond V"],
    ["300 x 30 x 31.75 WA46L4V", "Size 300 × 30 × 31.75|Prefix W|Abrasive A|Grit 46|Grade L|Structure 4|Bond V"],
    ["7x1/2x1-1/4 32A46-HV", "Size 7 × 1/2 × 1-1/4|Prefix 32|Abrasive A|Grit 46|Grade H|Bond V"],
    ["MD120-R100-B56-1/8", "Prefix M|Abrasive D|Grit 120|Grade R|Concentration 100|Bond B|Suffix 56 1/8"],
    ["SDC 200 N 75 B", "Prefix S|Abrasive DC|Grit 200|Grade N|Concentration 75|Bond B"],
  ])("splits %s into its fields", (text, fields) => {
    expect(partsOf(text).map(({ field, symbol }) => `${field} ${symbol}`)).toEqual(fields.split("|"));
  });

  it.each<[string, MarkingField, string]>([
    ["GC 80 J V", "Abrasive", "Silicon carbide"],
    ["ZA 16 S B", "Abrasive", "Zirconia alumina"],
    ["B 120 N 100 V", "Abrasive", "Cubic boron nitride"],
    ["A 24 K V", "Grit", "Coarse"],
    ["A 30 K V", "Grit", "Medium"],
    ["A 60 K V", "Grit", "Medium"],
    ["A 70 K V", "Grit", "Fine"],
    ["A 180 K V", "Grit", "Fine"],
    ["A 220 K V", "Grit", "Very fine"],
    ["A 463 K V", "Grit", "Medium"],
    ["A 46 H V", "Grade", "Soft"],
    ["A 46 I V", "Grade", "Medium"],
    ["A 46 P V", "Grade", "Medium"],
    ["A 46 Q V", "Grade", "Hard"],
    ["A 46 K 8 V", "Structure", "Dense"],
    ["A 46 K 9 V", "Structure", "Open"],
    ["D 150 N 100 M", "Concentration", "About 25% abrasive"],
    ["C 46 S S", "Bond", "Silicate"],
    ["C 46 K O", "Bond", "Oxychloride"],
    ["C 46 K Mg", "Bond", "Oxychloride"],
  ])("reads in %s that the %s is %s", (text, field, name) => {
    expect(partOf(text, field)?.name).toBe(name);
  });

  it("sizes sieved grains, but not powders", () => {
    expect(partOf("A 80 K V", "Grit")?.use).toContain("0.2 mm");
    expect(partOf("A 600 K V", "Grit")?.use).not.toContain("mm");
  });

  it("places the grade on a scale from A to Z", () => {
    expect(readWheelMarking("A 46 A 0 V")).toMatchObject({ grit: 46, hardness: 0, structure: 0 });
    expect(readWheelMarking("A 46 Z V")).toMatchObject({ hardness: 1, structure: undefined });
  });

  it.each([
    [" ", /Type a marking/],
    ["46", /abrasive's letter is missing/],
    ["S 46 K 5 V", /S is not a standard abrasive/],
    ["A", /grit number is missing/],
    ["A 47 K 5 V", /47 is not a standard grit number. The nearest is 46/],
    ["D126 C75 B", /micrometres/],
    ["A 46 5 V", /grade is missing/],
    ["A 46 K 50 V", /50 is too large for a structure/],
    ["D 120 N 5 B", /concentration.*5 is not one/],
    ["A 46 K 5", /bond is missing/],
    ["A 46 K 5 Q", /Q is not a standard bond/],
    ["A 46 <K> 5 V", /“<” does not belong/],
    ["A".repeat(81), /at most 80/],
  ])("says why it cannot read '%s'", (text, message) => {
    expect(readWheelMarking(text)).toEqual({ ok: false, message: expect.stringMatching(message) });
  });

  it("finds the same fields whatever separates them", () => {
    const fields = fc.tuple(
      fc.constantFrom("A", "C", "Z"),
      fc.constantFrom("8", "46", "120", "600"),
      fc.constantFrom(..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"),
      fc.integer({ min: 1, max: 16 }).map(String),
      fc.constantFrom("V", "B", "BF", "R", "RF", "E", "S", "O"),
    );
    fc.assert(
      fc.property(fields, fc.constantFrom("", " ", "-", " – ", "/", ", "), (symbols, separator) => {
        expect(partsOf(symbols.join(separator)).map(({ symbol }) => symbol)).toEqual(symbols);
      }),
      { seed: 1 },
    );
  });

  it("answers any text with fields or a message", () => {
    const text = fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: fc.constantFrom(..."ADKVX4610 -/.") }));
    fc.assert(
      fc.property(text, (typed) => {
        const reading = readWheelMarking(typed);
        expect((reading.ok ? reading.parts : reading.message).length).toBeGreaterThanOrEqual(4);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
