import { isPossible, limitsOf, type Variable } from "../solver/variable";
import { fromSI, toSI, type Unit } from "../units/unit";

/** In the unit of its field. */
export interface SliderRange {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

const NOTCHES = 80;
const tidy = (number: number): number => Number(number.toPrecision(10));

function roundStep(rough: number): number {
  const power = 10 ** Math.floor(Math.log10(rough));
  return tidy(power * ([5, 2].find((lead) => lead * power <= rough) ?? 1));
}

/** Round limits around an SI value, within what is usual for the variable. */
export function sliderRange(variable: Variable, value: number, unit: Unit): SliderRange {
  const { low, usual } = limitsOf(variable);
  const size = Math.abs(value) || toSI(10, unit);
  const isBounded = ["angle", "fraction"].includes(variable.kind) && variable.usual;
  const around = [low < 0 ? Math.min(-size / 2, 2 * value) : Math.min(size / 4, value), 2 * size] as const;
  const wanted = isBounded ? usual : ([Math.max(around[0], usual[0]), Math.min(around[1], usual[1])] as const);
  const ends = [Math.min(wanted[0], value), Math.max(wanted[1], value)].map((end) => fromSI(end, unit));
  const [from, to] = [Math.min(...ends), Math.max(...ends)];
  const rough = roundStep((to - from || 1) / NOTCHES);
  const step = variable.kind === "count" ? Math.max(1, rough) : rough;
  const inside = (end: number, inwards: number): number =>
    tidy(isPossible(variable, toSI(end, unit)) ? end : end + inwards);
  return {
    min: inside(Math.floor(tidy(from / step)) * step, step),
    max: inside(Math.ceil(tidy(to / step)) * step, -step),
    step,
  };
}
