import Fraction from "fraction.js";
import type { Step } from "../../solver/solver";
import { listOf } from "../../text/list";
import { formatNumber } from "../../units/format";
import { fractionSource } from "../exact";
import { working } from "../working";
import { ascending } from "./head";
import { bracketed, chain, type Job, mixedSource, movementSource } from "./job";
import { type Movement, turnsOf } from "./setup";
import { counted, movementText } from "./setup-text";

/** An angle with minutes or seconds, as one fraction of degrees. */
export function angleSteps({ share, divisions }: Job): Step[] {
  const degrees = share.mul(360);
  const seconds = degrees.mul(3600);
  if (divisions !== undefined || degrees.d === 1n || seconds.d !== 1n) return [];
  const all = Number(seconds.n);
  const parts = [
    [Math.floor(all / 3600), ""],
    [Math.floor(all / 60) % 60, "/60"],
    [all % 60, "/3600"],
  ].flatMap(([count, over]) => (count ? [`${count}${over}`] : []));
  return [
    working(
      "Write the angle as a fraction",
      `A minute of arc is a sixtieth of a degree${all % 60 ? ", and a second a sixtieth of a minute" : ""}. Keep to fractions, since a rounded decimal would hide which hole circle fits.`,
      [chain("'angle in degrees'", parts.join(" + "), fractionSource(degrees))],
    ),
  ];
}

export function crankStep({ share, divisions, head: { wormRatio } }: Job): Step {
  const movement = share.mul(wormRatio);
  const result = [fractionSource(movement), mixedSource(movement)];
  if (divisions !== undefined) {
    return working(
      "Turns of the crank for one division",
      `The crank makes ${wormRatio} turns for one turn of the work, and these are shared among the divisions.`,
      [chain("'turns'", `${wormRatio}/divisions`, `${wormRatio}/${divisions}`, ...result)],
    );
  }
  const perTurn = new Fraction(360, wormRatio);
  const quotient = (above: string): string => `${above}/${perTurn.d === 1n ? perTurn.n : bracketed(perTurn)}`;
  const degrees = share.mul(360);
  return working(
    "Turns of the crank for the angle",
    `One turn of the crank moves the work through 360°/${wormRatio} = ${formatNumber(perTurn.valueOf())}°.`,
    [chain("'turns'", quotient("angle"), quotient(degrees.d === 1n ? `${degrees.n}` : bracketed(degrees)), ...result)],
  );
}

/** How an exact movement is counted out on its circle. */
export function circleStep(movement: Movement, { head }: Job): Step {
  const { holes, circle } = movement;
  if (holes === 0) {
    const reason = `No fraction is left over, so any circle will do: make ${movementText(movement)} and return the pin to the same hole.`;
    return working("Whole turns only", reason, []);
  }
  const { n, d } = new Fraction(holes, circle);
  const scale = circle / Number(d);
  const others = ascending(head.plates.flat()).filter((other) => other !== circle && other % Number(d) === 0);
  const reason = `The circle must have a multiple of ${d} holes. ${
    scale === 1
      ? `There is one with just ${d}.`
      : `Multiply top and bottom by ${scale} to reach the ${circle}-hole circle.`
  }${others.length ? ` The ${listOf(others.map(String), "or")}-hole circle would serve as well.` : ""}`;
  const lines = scale === 1 ? [] : [`${n}/${d} = (${n} * ${scale})/(${d} * ${scale}) = ${holes}/${circle}`];
  return working("Choose a hole circle", reason, lines, {
    remark: `Move the crank ${movementText(movement)}. Set the sector arms to span ${counted(holes, "space")}, which is ${holes + 1} holes counting the one that the pin is in.`,
  });
}

/** Why the plates cannot give the movement in one go, or that they could. */
export function simpleVerdict({ share, head }: Job): string {
  const { d } = share.mul(head.wormRatio);
  return head.plates.flat().some((circle) => BigInt(circle) % d === 0n)
    ? "Simple indexing could do this alone, but another method is asked for."
    : `No circle has a multiple of ${d} holes, so simple indexing cannot give this exactly.`;
}

export function nearestCircleStep(movement: Movement, job: Job): Step {
  const wanted = job.share.mul(job.head.wormRatio);
  return working(
    "Take the nearest hole",
    `${simpleVerdict(job)} Multiply the movement by the holes of each circle in turn, and round to a whole number of spaces. The ${movement.circle}-hole circle comes nearest.`,
    [
      `${bracketed(wanted)} * ${movement.circle} = ${formatNumber(wanted.valueOf() * movement.circle, 6)}`,
      chain("'turns'", `${turnsOf(movement).mul(movement.circle).n}/${movement.circle}`, movementSource(movement)),
    ],
  );
}

export function directStep({ holes, circle }: Movement, { share, divisions }: Job): Step {
  const spaces = share.mul(circle);
  const sides =
    divisions === undefined
      ? [`${circle} * angle/360`, `${circle} * ${bracketed(share.mul(360))}/360`]
      : [`${circle}/divisions`, `${circle}/${divisions}`];
  return working(
    "Holes for one step",
    `The worm is taken out of mesh, and the spindle is turned by hand and pinned through its own ${circle}-hole plate.`,
    [chain("'holes'", ...sides, formatNumber(spaces.valueOf(), 6))],
    spaces.d === 1n ? {} : { remark: `That is not a whole number. The nearest step is ${counted(holes, "hole")}.` },
  );
}
