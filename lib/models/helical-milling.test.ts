import { describe, expect, it } from "vitest";
import type { Request } from "../solver/solver";
import helicalMilling from "./helical-milling.model";

function remarks(given: Request["given"], options?: Request["options"]): string {
  const outcome = helicalMilling.solve({ given, find: ["gearRatio"], options });
  return outcome.ok ? outcome.steps.map(({ remark }) => remark ?? "").join(" ") : "";
}

describe("helical milling", () => {
  it.each([
    [{ diameter: "100 mm", helixAngle: "45 deg" }, "lead", Math.PI / 10],
    [{ diameter: "50 mm", lead: "600 mm" }, "helixAngle", 0.256053],
    [{ tableScrewPitch: "4 tpi" }, "machineLead", 0.254],
    [{ tableScrewPitch: "5 mm", wormRatio: "60", gearRatio: "0.5" }, "lead", 0.6],
    [{ normalModule: "2 mm", teeth: "30", helixAngle: "30 deg" }, "blankDiameter", 0.073282],
    [{ teeth: "30", helixAngle: "30 deg" }, "virtualTeeth", 46.188],
  ])("from %o finds the %s", (given, name, si) => {
    const outcome = helicalMilling.solve({ given, find: [name] });
    expect(outcome.ok && (outcome.values[name] ?? 0) / si).toBeCloseTo(1, 5);
  });

  it("chooses exact wheels for a round lead", () => {
    expect(remarks({ lead: "720 mm", tableScrewPitch: "6 mm" })).toContain("Mount 24/72,");
  });

  it("says how far the nearest wheels of the user's set miss the lead", () => {
    // 240 mm over 20/40 is 480 mm.
    expect(remarks({ lead: "500 mm", tableScrewPitch: "6 mm" }, { gears: [20, 40] })).toContain(
      "4 % less than the 500 mm",
    );
  });
});
