import type { Known } from "../solver/law";
import { impossibility } from "../solver/read-request";
import { nameOf, shown, variableIn, workingUnit } from "../solver/variable";
import { listOf } from "../text/list";
import type { DecimalMark } from "../units/numeral";
import { echo, isUnreadable, LONGEST_QUANTITY, type Quantity, readQuantity } from "../units/quantity";
import { carriedFrom, usableValues } from "./carried";
import { diagnose, type History } from "./diagnose";
import { type Key, keyReaching } from "./key";
import { type Mark, unreadable } from "./mark";
import { isWithin, toleranceOf, trueValue } from "./tolerance";

export interface Circumstances extends Partial<History> {
  readonly decimalMark?: DecimalMark;
}

const KEEP_DIGITS = "If you rounded on the way, keep at least four digits in each step and round only at the end.";
const TOO_FEW_DIGITS = "That is rounded too far. Give at least three significant digits.";
const FACTOR_OF_TWO =
  "This is out by a factor of about two. Look for a place where a half and a whole have been mixed up.";
const NO_DIAGNOSIS = "Go over your working one step at a time, or take a hint.";

function carriedMessage({ solver: { variables }, solution }: Key, from: readonly string[], own: Known): string {
  const values = from.map(
    (name) =>
      `${nameOf(variables, name)} of ${shown(variableIn(variables, name), own.get(name) ?? 0, solution.system)}`,
  );
  return `This follows from your ${listOf(values)}. Put that right and this will come right too.`;
}

function judge(key: Key, name: string, answer: Quantity, history: History): Mark {
  const variable = variableIn(key.solver.variables, name);
  const truth = trueValue(key, name);
  const tolerance = toleranceOf(key, name);
  const isRight = (value: number): boolean => isWithin(value, truth, tolerance.right);
  const isRoundedDown = variable.mayRoundDown && answer.value === Math.floor(truth + 1e-9);
  if (isRight(answer.value) || isRoundedDown) return { verdict: "right", message: "" };
  if (variable.kind === "fraction" && !answer.unit.label && isRight(answer.value / 100))
    return unreadable("If that is a percentage, add the % sign.");

  const own = usableValues(key, name, history.own);
  const from = carriedFrom(key, name, answer.value, tolerance.right, own);
  if (from) return { verdict: "carried", message: carriedMessage(key, from, own) };
  const isRoundedOff =
    variable.kind !== "count" && answer.value !== 0 && isWithin(answer.value, truth, answer.rounding);
  if (isRoundedOff) return { verdict: "near", message: TOO_FEW_DIGITS };
  const symptom = diagnose(key, name, answer, tolerance, { ...history, own });
  if (symptom) return { verdict: "wrong", message: symptom.message, mistake: symptom.id };
  if (isWithin(answer.value, truth, tolerance.near)) return { verdict: "near", message: KEEP_DIGITS };
  if (isRight(-answer.value)) return { verdict: "wrong", message: "The size is right, but not the sign." };
  if (isRight(answer.value / 2) || isRight(answer.value * 2)) return { verdict: "wrong", message: FACTOR_OF_TWO };
  return { verdict: "wrong", message: [impossibility(variable, answer), NO_DIAGNOSIS].filter(Boolean).join(" ") };
}

/** Students write "φ = 23.9°", or a whole line of working. The answer is what it comes to. */
const resultIn = (typed: string): string =>
  typed.length > LONGEST_QUANTITY ? typed : typed.replace(/^.*[=≈]|^\s*(?:about|approx\w*\.?|ans\w*\b[.:]?)/i, "");

/** Marks a typed value of any variable that follows from the givens, whether or not the problem asks for it. */
export function markValue(
  key: Key,
  name: string,
  typed: string,
  { own = new Map(), right = [], decimalMark }: Circumstances = {},
): Mark {
  const variable = variableIn(key.solver.variables, name);
  const unit = workingUnit(variable, key.solution.system).label;
  const answer = readQuantity(resultIn(typed), variable.kind, { unit, decimalMark });
  if (isUnreadable(answer)) return unreadable(answer.message);
  const mark = judge(keyReaching(key, name), name, answer, { own, right });
  const message = [mark.message, answer.doubt].filter(Boolean).join(" ");
  return { ...mark, message, read: echo(answer), value: answer.value };
}
