import { describe, expect, it, vi } from "vitest";
import type { Plot } from "@/components/charts/chart";
import { componentEnd, frameFor, resultantTip, suits } from "@/components/figures/cutting/merchant-geometry";
import { between, degrees, distance } from "@/components/figures/kit";
import solver from "@/lib/models/orthogonal.model";
import type { FigureProps } from "../visuals";
import { merchantChart } from "./charts";
import { rakeDragging, resultantDragging } from "./dragging";

const TEST = { rakeAngle: "20 deg", chipRatio: "0.4", cuttingForce: "800 N", thrustForce: "500 N" };
const CUT = { cutting: 800, thrust: 500, rake: 20, shear: 23.53 };
const FRAME = { edge: [300, 100], scale: 0.25 } as const;

function figureOf(given: Record<string, string>, onChange?: FigureProps["onChange"]): FigureProps {
  const solution = solver.solve({ given, find: ["frictionForce"] });
  if (!solution.ok) throw new Error(solution.faults[0]?.message);
  return { solver, solution, onChange };
}

describe("Merchant's circle", () => {
  it("draws the friction and shear forces to scale, ending on the circle", () => {
    const centre = between(FRAME.edge, resultantTip(CUT, FRAME));
    // 800 sin 20° + 500 cos 20°, and 800 cos 23.53° − 500 sin 23.53°.
    for (const [along, force] of [
      [250, 743.5],
      [156.47, 533.9],
    ] as const) {
      const end = componentEnd(CUT, FRAME, along);
      expect(distance(FRAME.edge, end) / FRAME.scale).toBeCloseTo(force, 0);
      expect(distance(centre, end) / FRAME.scale).toBeCloseTo(943.4 / 2, 0);
    }
  });

  it.each([-700, -200, 0, 300, 1000, 6000])("fits the page with a thrust of %i against 1000", (thrust) => {
    const cut = { cutting: 1000, thrust, rake: 10 };
    expect(suits(frameFor(cut), cut)).toBe(true);
  });

  it("marks the least force at Merchant's angle", () => {
    // β − α = atan(500/800) = 32.005°, so the angle is 45° − 16.003°.
    const [curve, least] = (merchantChart(figureOf(TEST))[0] as Plot).series;
    expect(least?.points[0]?.[0]).toBeCloseTo(28.997, 3);
    expect(Math.min(...(curve?.points ?? []).map(([, force]) => force))).toBeCloseTo(least?.points[0]?.[1] ?? 0, 6);
  });
});

describe("dragging", () => {
  it("offers handles only on screen, and only for givens", () => {
    const predicted = {
      rakeAngle: "10 deg",
      frictionCoefficient: "0.6",
      shearStress: "400 MPa",
      uncutArea: "0.5 mm^2",
    };
    expect(resultantDragging(figureOf(predicted, vi.fn()), CUT, FRAME)).toBeUndefined();
    expect(rakeDragging(figureOf(predicted, vi.fn()), FRAME.edge)).toBeDefined();
    expect(rakeDragging(figureOf(TEST), FRAME.edge)).toBeUndefined();
  });

  it("sets round forces from where the tip is put, a negative thrust too", () => {
    const onChange = vi.fn();
    resultantDragging(figureOf(TEST, onChange), CUT, FRAME)?.onDrag([49.4, 75.3]);
    expect(onChange).toHaveBeenCalledWith({ cuttingForce: 1000, thrustForce: -100 });
  });

  it("sets the feed force where that is what was measured", () => {
    const onChange = vi.fn();
    const given = { rakeAngle: "20 deg", approachAngle: "30 deg", cuttingForce: "800 N", feedForce: "250 N" };
    resultantDragging(figureOf(given, onChange), CUT, FRAME)?.onDrag([100, 200]);
    expect(onChange).toHaveBeenCalledWith({ cuttingForce: 800, feedForce: 200 });
  });

  it("stops the resultant before the friction would reverse", () => {
    const onChange = vi.fn();
    resultantDragging(figureOf(TEST, onChange), CUT, FRAME)?.onDrag([50, 0]);
    expect(onChange.mock.lastCall?.[0].thrustForce).toBeGreaterThan(-1000 * Math.tan(Math.PI / 9));
  });

  it("tilts the rake face to the pointer, but never into an impossible cut", () => {
    const onChange = vi.fn();
    rakeDragging(figureOf(TEST, onChange), FRAME.edge)?.onDrag([282.4, 0]);
    expect(degrees(onChange.mock.lastCall?.[0].rakeAngle)).toBeCloseTo(-10, 9);
    rakeDragging(figureOf({ ...TEST, thrustForce: "50 N" }, onChange), FRAME.edge)?.onDrag([282.4, 0]);
    expect(onChange).toHaveBeenCalledOnce();
  });
});
