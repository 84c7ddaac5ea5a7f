import { clearsShafts, SHAFT_ALLOWANCE, type Train, wheelLacking } from "../setups/gear-train";
import { plainText } from "../units/numeral";
import { LONGEST_QUANTITY } from "../units/quantity";
import type { NamedMistake } from "./mark";

export const TRAIN_FORMAT =
  "Write the teeth of each pair as driver/driven, starting at the spindle: 24/48 for two wheels, or 24/48 × 40/56 for four.";

const MOST_PAIRS = 3;
const TIMES = /\s*(?:[x×*·⋅,;&]|\band\b|\bthen\b)\s*|(?<=\d)\s+(?=\d)/i;
const OVER = /\s*(?:[/:→]|->?|\b(?:drives|driving|over|to)\b)\s*/i;

/** Numbers of the size of change gears count for a train, and others against it. */
const rankOf = ({ drivers, driven }: Train): number =>
  [...drivers, ...driven].reduce((rank, teeth) => rank + (teeth >= 15 && teeth <= 160 ? 1 : -1), 0);

/** Reads "20/40 × 30/60", "(20 × 30)/(40 × 60)" or "drivers 20, 30; driven 40, 60", alone or in a line of working. */
export function readTrain(typed: string): Train | undefined {
  if (typed.length > LONGEST_QUANTITY) return undefined;
  const text = plainText(typed)
    .replace(/^drivers?\b[\s:=]*(\d.*?)(?:[\s,;]|and)*driven\b[\s:=]*/i, "$1/")
    .replace(/[()]|(?<=\d) ?(?:teeth|t)\b|\.$/gi, " ");
  // In "1/4 = 1/2 × 1/2 = 20/40 × 30/60", the train is the last side that looks most like wheels.
  const trains = text.split("=").flatMap((side) => trainIn(side.trim()) ?? []);
  return trains.reverse().sort((a, b) => rankOf(b) - rankOf(a))[0];
}

function trainIn(text: string): Train | undefined {
  const sides = text.split(OVER).map((side) => side.split(TIMES));
  const pairs = text.split(TIMES).map((pair) => pair.split(OVER));
  const [above = [], below = []] = pairs.every((pair) => pair.length === 2)
    ? [0, 1].map((side) => pairs.map((pair) => pair[side] ?? ""))
    : sides.length === 2
      ? sides
      : [];
  const isWheel = (teeth: string): boolean => /^\s*[1-9]\d{0,3}\s*$/.test(teeth);
  const isTrain = above.length > 0 && above.length <= MOST_PAIRS && above.length === below.length;
  return isTrain && [...above, ...below].every(isWheel)
    ? { drivers: above.map(Number), driven: below.map(Number) }
    : undefined;
}

/** Why a train cannot be put on the machine, if it cannot. */
export function mountingFault(train: Train, gears: readonly number[]): NamedMistake | undefined {
  const lacking = wheelLacking(train, gears);
  if (lacking !== undefined) {
    const owned = gears.filter((teeth) => teeth === lacking).length;
    const message = owned
      ? `The set has only ${owned === 1 ? "one wheel" : `${owned} wheels`} of ${lacking} teeth.`
      : `The set has no wheel of ${lacking} teeth.`;
    return { mistake: "wheel-not-owned", message };
  }
  for (let stud = 1; stud < train.drivers.length; stud++) {
    const [a = 0, c = 0] = train.drivers.slice(stud - 1);
    const [b = 0, d = 0] = train.driven.slice(stud - 1);
    if (clearsShafts({ drivers: [a, c], driven: [b, d] })) continue;
    const [wheel, shaft, mesh] = a + b < c + SHAFT_ALLOWANCE ? [c, a, `${a} + ${b}`] : [b, d, `${c} + ${d}`];
    return {
      mistake: "wheel-hits-shaft",
      message: `The ${wheel} wheel hits the shaft of the ${shaft} wheel: ${mesh} must be at least ${wheel} + ${SHAFT_ALLOWANCE}. Try the wheels in another order, or other wheels.`,
    };
  }
  return undefined;
}
