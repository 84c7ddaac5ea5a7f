import { describe, expect, it } from "vitest";
import {
  CUTTING_FLUIDS,
  formatSpan,
  isToolMaterial,
  isWorkMaterial,
  middleOf,
  SPECIFIC_ENERGY,
  specificEnergyAtCut,
  specificEnergyAtMotor,
  TAYLOR_EXPONENTS,
  TOLERANCES,
  TOOL_ANGLES,
  toolAngles,
} from "./index";

describe("specific energy", () => {
  const HP_MINUTE_PER_CUBIC_INCH = (745.7 * 60) / 25.4 ** 3;

  it.each(SPECIFIC_ENERGY["dual-unit"].rows)("is the same in both units for $name", ({ metric, inch }) => {
    expect(Math.abs(Number(inch?.min) * HP_MINUTE_PER_CUBIC_INCH - metric.min)).toBeLessThan(0.06);
    expect(Math.abs(Number(inch?.max) * HP_MINUTE_PER_CUBIC_INCH - metric.max)).toBeLessThan(0.06);
  });

  it("keeps the two editions apart", () => {
    expect(specificEnergyAtMotor("stainless-steel")?.metric).toEqual({ min: 3, max: 5.2 });
    expect(specificEnergyAtMotor("stainless-steel", "si")?.metric).toEqual({ min: 2, max: 5 });
  });

  it("is a fifth less at the cut than at the motor", () => {
    expect(specificEnergyAtCut("aluminium-alloy")).toMatchObject({
      metric: { min: 0.32, max: 0.88 },
      inch: { min: 0.12, max: 0.32 },
    });
  });

  it("is not given for plastics", () => {
    expect(specificEnergyAtCut("thermoset")).toBeUndefined();
  });
});

describe("the tables by material", () => {
  it.each([SPECIFIC_ENERGY.si, TOOL_ANGLES, CUTTING_FLUIDS])("put no material in two rows of $title", ({ rows }) => {
    const ids = rows.flatMap((row) => row.materials);
    expect(ids).toEqual([...new Set(ids)]);
  });

  it("give steel a positive rake with high-speed steel, a negative one with carbide and none with ceramic", () => {
    expect(toolAngles("low-carbon-steel", "high-speed-steel")?.backRake.min).toBe(10);
    expect(toolAngles("low-carbon-steel", "tin-coated-carbide")?.backRake.min).toBe(-5);
    expect(toolAngles("low-carbon-steel", "alumina-ceramic")).toBeUndefined();
  });

  it("offer no water-based fluid for magnesium", () => {
    const magnesium = CUTTING_FLUIDS.rows.find(({ materials }) => materials.includes("magnesium-alloy"));
    expect(magnesium.fluids).toEqual(["dry", "mineral-oil", "compounded-oil"]);
  });

  it("give Taylor's exponent by family of tool", () => {
    const taylorExponent = (tool) => TAYLOR_EXPONENTS.rows.find(({ tools }) => tools.includes(tool))?.exponent;
    expect(taylorExponent("high-speed-steel")).toEqual({ min: 0.08, max: 0.2 });
    expect(taylorExponent("silicon-nitride-ceramic")).toEqual({ min: 0.5, max: 0.7 });
    expect(taylorExponent("polycrystalline-diamond")).toBeUndefined();
  });

  it("give a tolerance by process", () => {
    expect(TOLERANCES.rows.find(({ process }) => process === "shaping").tolerance).toEqual({ min: 0.05, max: 0.08 });
  });

  it("recognise their own ids and no others", () => {
    expect(["zinc", "cermet", "constructor"].map(isWorkMaterial)).toEqual([true, false, false]);
    expect(["zinc", "cermet", "constructor"].map(isToolMaterial)).toEqual([false, true, false]);
  });
});

describe("a span", () => {
  it.each([
    [0.35, 0.35, "0.35"],
    [1.5, 6.3, "1.5–6.3"],
    [-5, -5, "−5"],
    [-5, 0, "−5 to 0"],
  ])("from %d to %d is written %s", (min, max, text) => {
    expect(formatSpan({ min, max })).toBe(text);
  });

  it("has a middle free of binary noise", () => {
    expect(middleOf({ min: 0.1, max: 0.2 })).toBe(0.15);
  });
});
