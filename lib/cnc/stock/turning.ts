import { unitOf } from "../control/modes";
import type { Diagnostics } from "../diagnostics";
import { figure } from "../format";
import { pairs, pointAt, type Vec } from "../geometry/segment";
import { LIMITS } from "../limits";
import type { BarStock, Setup } from "../setup";
import type { Step } from "../step";
import { Bar, radiusOf } from "./bar";
import { bitesOf, type Cut } from "./bites";
import { chooseCut } from "./choose-cut";

/** A rapid may graze the metal by this many mm, as it does on the way back along a finished surface. */
const GRAZE = 0.02;

const NO_HOLE =
  "This cycle works outwards, as in boring, but the bar has no hole. Drill one first, or to turn the outside, start from an X above the bar's diameter.";

export interface Turning {
  readonly stock: BarStock;
  /** Nobody gave the bar's size, so it was chosen to fit the cuts and rapids were not checked against it. */
  readonly guessed: boolean;
  /** How each feed move cuts, by its place in the run. */
  readonly cuts: ReadonlyMap<number, Cut>;
  readonly finished: Bar;
}

function isBuried(bar: Bar, [signed, , z]: Vec): boolean {
  const r = Math.abs(signed);
  const holds = (at: number): boolean =>
    bar.sectionAt(at).some(([inner, outer]) => (inner <= 0 || r > inner + GRAZE) && r < outer - GRAZE);
  return [0, -GRAZE, GRAZE, -0.001, 0.001].every((nudge) => holds(z + nudge));
}

/** A point at which a straight move is inside the metal. */
function collision(bar: Bar, step: Step): Vec | undefined {
  const { from, to } = step;
  const [dr, dz] = [to[0] - from[0], to[2] - from[2]];
  const shares = [0, 1];
  for (const slab of bar.between(Math.min(from[2], to[2]), Math.max(from[2], to[2]))) {
    shares.push((slab.from - from[2]) / dz, (slab.to - from[2]) / dz);
    for (const { low, high } of slab.bands)
      for (const edge of [low, high]) {
        const share = (radiusOf(edge, from[2]) - from[0]) / (dr - edge.slope * dz);
        const z = from[2] + dz * share;
        if (z >= slab.from && z <= slab.to) shares.push(share);
      }
  }
  const stops = shares.filter((share) => share >= 0 && share <= 1).sort((a, b) => a - b);
  const buried = pairs(stops).find(([start, end]) => isBuried(bar, pointAt(step, (start + end) / 2)));
  return buried && pointAt(step, buried[0]);
}

function crashMessage({ to, modes, purpose }: Step, hit: Vec): string {
  const words = ([r, , z]: Vec): string => `X${figure((2 * r) / unitOf(modes), 2)} Z${figure(z / unitOf(modes), 2)}`;
  const crash = `Crash: a rapid hits the bar at ${words(hit)}.`;
  if (purpose?.action === "via")
    return `${crash} G28 goes first to its intermediate point, ${words(to)}. Move clear, then go straight home with G28 U0 W0.`;
  return `${crash} ${purpose ? "Start this from a point clear of the bar." : "Move clear first, or cut with G01."}`;
}

function guessStock(steps: readonly Step[]): BarStock {
  let [radius, depth] = [0, 0];
  for (const { kind, from, to, purpose } of steps) {
    if (kind !== "feed" || to[2] > 0 || purpose?.action === "rough") continue;
    const widest = Math.max(to[0], from[2] <= 0 ? from[0] : 0);
    radius = Math.max(radius, purpose?.side === "inside" ? widest + 5 : widest);
    depth = Math.max(depth, -to[2]);
  }
  return { diameter: Math.ceil(2 * radius - 1e-6) || 40, length: Math.ceil(depth + 15) };
}

/** Cuts the bar with each feed move, and marks each rapid that hits it. */
export function* turnBar(steps: readonly Step[], setup: Setup, diagnostics: Diagnostics): Generator<void, Turning> {
  const stock = setup.bar ?? guessStock(steps);
  const bar = Bar.of(stock);
  const cuts = new Map<number, Cut>();
  let pause = 0;
  for (const [place, step] of steps.entries()) {
    const { line, kind, to } = step;
    if (kind === "feed") {
      const cut = chooseCut({ bar, steps, place }, step);
      cuts.set(place, cut);
      const needsHole = setup.bar && cut.side === "inside" && cut.tool !== "drill" && bar.isSolid();
      for (const bite of bitesOf(step, cut, setup)) if (bar.work <= LIMITS.stockWork) bar.remove(bite);
      if (needsHole && !bar.isSolid()) diagnostics.warn(line, NO_HOLE);
      if (to[2] < -stock.length - GRAZE && to[0] < stock.diameter / 2 && diagnostics.isNew("past the bar"))
        diagnostics.warn(line, `This cut runs past the end of the ${figure(stock.length)} mm bar, into the chuck.`);
    }
    const hit = kind === "rapid" && setup.bar && collision(bar, step);
    if (hit) {
      step.crash = true;
      if (diagnostics.isNew(`crash ${line}`)) diagnostics.warn(line, crashMessage(step, hit));
    }
    if (bar.work > LIMITS.stockWork) {
      diagnostics.error(line, "The bar's outline has passed the limit of detail that can be followed. Use fewer cuts.");
      break;
    }
    if (bar.work < pause) continue;
    pause = bar.work + 20_000;
    yield;
  }
  return { stock, guessed: !setup.bar, cuts, finished: bar };
}
