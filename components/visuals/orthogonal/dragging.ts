import { type Cut, type Frame, leanOf } from "@/components/figures/cutting/merchant-geometry";
import { degrees, direction, type Point, radians } from "@/components/figures/kit";
import type { HandleProps } from "@/components/figures/kit/Handle";
import { exactText, variableIn } from "@/lib/solver/variable";
import { fromSI, toSI } from "@/lib/units/unit";
import { readingOf } from "../reading";
import type { FigureProps } from "../visuals";

type Behaviour = Pick<HandleProps, "name" | "value" | "onDrag" | "onStep">;

const RAKE = { min: -25, max: 35 };
/** How near, in degrees, the resultant may come to making a force vanish. */
const SPARE_ANGLE = 4;

const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);

/** Passes a change on only if the cut is still possible, so that the figure never vanishes from under the pointer. */
function offer({ solver, solution, onChange }: FigureProps, changes: Readonly<Record<string, number>>): void {
  const { given, answers, options, warnings } = solution;
  if (Object.entries(changes).every(([name, value]) => given[name]?.value === value)) return;
  const texts = Object.entries(given).map(([name, { value }]) => [
    name,
    exactText(variableIn(solver.variables, name), changes[name] ?? value),
  ]);
  const find = answers.flatMap(({ variable }) => variable ?? []);
  const outcome = solver.solve({ given: Object.fromEntries(texts), find, options });
  const { shearAngle, shearForce, frictionForce } = solution.values;
  const drawn = Object.entries({ shearAngle, shearForce, frictionForce }).filter(([, value]) => value !== undefined);
  if (
    outcome.ok &&
    (warnings.some(({ kind }) => kind === "conflict") || drawn.every(([name]) => name in outcome.values))
  )
    onChange?.(changes);
}

/** Tilts the rake face about the cutting edge, a degree at a time. Undefined unless the rake is a given. */
export function rakeDragging(props: FigureProps, edge: Point): Behaviour | undefined {
  const given = props.solution.given.rakeAngle;
  if (!props.onChange || !given) return undefined;
  const rake = degrees(given.value);
  const set = (angle: number): void =>
    offer(props, { rakeAngle: radians(clamp(Math.round(angle), RAKE.min, RAKE.max)) });
  const now = Number(rake.toFixed(2));
  return {
    name: "Rake face",
    value: { now, min: Math.min(RAKE.min, now), max: Math.max(RAKE.max, now), text: `rake angle ${now} degrees` },
    onDrag: ([x, y]) => set(90 - direction(edge, [x, Math.min(y, edge[1] - 1)])),
    onStep: ([right, down]) => set(rake + right - down),
  };
}

/** Moves the tip of the resultant. Undefined unless the cutting force and the thrust or feed force are givens. */
export function resultantDragging(props: FigureProps, cut: Cut, { edge, scale }: Frame): Behaviour | undefined {
  const { given, values } = props.solution;
  const sideways = given.thrustForce ? "thrustForce" : "feedForce";
  const [along, across] = [given.cuttingForce, given[sideways]];
  if (!props.onChange || !along || !across) return undefined;
  const share = sideways === "feedForce" ? Math.sin(values.approachAngle ?? Math.PI / 2) : 1;
  // A power of ten in the unit typed, a few points long on the page.
  const stepIn = ({ unit }: typeof along): number => toSI(10 ** Math.floor(Math.log10(fromSI(12 / scale, unit))), unit);
  const rounded = (force: number, quantity: typeof along): number =>
    Math.round(force / stepIn(quantity)) * stepIn(quantity);
  const lowest = Math.max(-cut.rake, -(cut.shear ?? 90)) + SPARE_ANGLE;
  const highest = 90 - Math.max(cut.rake, cut.shear ?? 0, 0) - SPARE_ANGLE;
  const set = (cutting: number, thrust: number): void => {
    const cuttingForce = rounded(Math.max(cutting, 40 / scale), along);
    const limit = (lean: number): number => cuttingForce * Math.tan(radians(lean));
    offer(props, { cuttingForce, [sideways]: rounded(share * clamp(thrust, limit(lowest), limit(highest)), across) });
  };
  const { text } = readingOf(props);
  return {
    name: "Tip of the resultant",
    value: {
      now: Number(leanOf(cut).toFixed(1)),
      min: -90,
      max: 90,
      text: `cutting force ${text("cuttingForce")}, thrust force ${text("thrustForce")}`,
    },
    onDrag: ([x, y]) => set((edge[0] - Math.max(x, 0)) / scale, (y - edge[1]) / scale),
    onStep: ([right, down]) => set(cut.cutting - right * stepIn(along), cut.thrust + (down * stepIn(across)) / share),
  };
}
