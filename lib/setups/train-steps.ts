import Fraction from "fraction.js";
import type { Step } from "../solver/solver";
import { formatNumber } from "../units/format";
import { type RatedTrain, ratioOf, SHAFT_ALLOWANCE, type Train } from "./gear-train";
import { working } from "./working";

const quotient = ({ n, d }: Fraction): string => `(${n}/${d})`;

export const trainSource = ({ drivers, driven }: Train): string =>
  drivers.map((teeth, at) => `(${teeth}/${driven[at]})`).join(" * ");

/** How a ratio in lowest terms grows into wheels, as it is done by hand. */
export function scalingStep(train: RatedTrain): Step {
  if (train.error !== 0) {
    const reason = "No train that can be mounted from this set gives the ratio exactly. This one comes nearest.";
    return working("Take the nearest train", reason, [`${trainSource(train)} = ${formatNumber(ratioOf(train), 7)}`]);
  }
  const meshes = train.drivers.map((teeth, at) => {
    const reduced = new Fraction(teeth, train.driven[at] ?? 1);
    return { reduced, by: teeth / Number(reduced.n) };
  });
  const whole = quotient(meshes.reduce((all, { reduced }) => all.mul(reduced), new Fraction(1)));
  const scaled = meshes
    .map(({ reduced, by }) => (by === 1 ? quotient(reduced) : `((${reduced.n} * ${by})/(${reduced.d} * ${by}))`))
    .join(" * ");
  const chain = (...sides: string[]): string[] => [[...new Set(sides)].join(" = ")];
  if (meshes.length === 1 && meshes[0]?.by === 1) {
    const reason = "Both numbers are already wheels of the set, so they need no scaling.";
    return working("Choose the wheels", reason, [`'driver' / 'driven' = ${trainSource(train)}`]);
  }
  if (meshes.length === 1) {
    return working(
      "Scale the ratio to wheels",
      "Multiply top and bottom by one number, chosen so that both become wheels of the set.",
      chain(whole, scaled, trainSource(train)),
    );
  }
  const reason =
    "No two wheels of the set are in this ratio. Split it into two factors, and scale each to a pair of wheels.";
  return working(
    "Split the ratio and scale it to wheels",
    reason,
    chain(whole, meshes.map(({ reduced }) => quotient(reduced)).join(" * "), scaled, trainSource(train)),
  );
}

/** The check that a compound train can be mounted; nothing for a simple one. */
export function clearanceSteps(
  { drivers: [a = 0, c], driven: [b = 0, d] }: Train,
  allowance: number = SHAFT_ALLOWANCE,
): Step[] {
  if (c === undefined || d === undefined) return [];
  const reason = `The ${b} and the ${c} share the middle stud, and each must clear the shaft beyond its partner. A wheel's size goes with its teeth, so each meshing pair needs at least ${allowance} teeth more than the other wheel on the stud. Both margins are enough.`;
  return [
    working("Check that the wheels clear the shafts", reason, [
      `${a} + ${b} - ${c} = ${a + b - c}`,
      `${c} + ${d} - ${b} = ${c + d - b}`,
    ]),
  ];
}
