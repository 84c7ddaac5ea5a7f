import { productOf, sumOf } from "./arrange";
import {
  binary,
  call,
  type Equation,
  type Expression,
  type FunctionName,
  negate,
  numberNode,
  occurrences,
} from "./expression";
import { parseExpression } from "./parse";

const HALF_TURN = parseExpression("180deg");
const ONE = numberNode(1);

const periodic = (angle: Expression): Expression[] => [
  angle,
  sumOf(HALF_TURN, "+", angle),
  sumOf(angle, "-", HALF_TURN),
];
const eitherSign = (root: Expression): Expression[] => [root, negate(root)];

const INVERSES: Partial<Record<FunctionName, (value: Expression) => Expression[]>> = {
  sin: (value) => [call("asin", value), sumOf(HALF_TURN, "-", call("asin", value))],
  cos: (value) => eitherSign(call("acos", value)),
  tan: (value) => periodic(call("atan", value)),
  cot: (value) => periodic(call("atan", productOf(ONE, "/", value))),
  asin: (value) => [call("sin", value)],
  acos: (value) => [call("cos", value)],
  atan: (value) => [call("tan", value)],
  sqrt: (value) => [binary(value, "^", numberNode(2))],
  ln: (value) => [call("exp", value)],
  exp: (value) => [call("ln", value)],
  abs: eitherSign,
};

function undoPower(base: Expression, exponent: Expression, inBase: boolean, value: Expression): Expression[] {
  if (!inBase) return [binary(call("ln", value), "/", call("ln", base))];
  if (exponent.type === "number" && exponent.value === 2) return eitherSign(call("sqrt", value));
  return [binary(value, "^", productOf(ONE, "/", exponent))];
}

function peel(side: Expression, name: string, value: Expression): Expression[] {
  if (side.type === "variable") return [value];
  if (side.type === "negate") return peel(side.operand, name, negate(value));
  if (side.type === "call")
    return (INVERSES[side.name]?.(value) ?? []).flatMap((inner) => peel(side.args[0], name, inner));
  if (side.type !== "binary") return [];
  const inLeft = occurrences(side.left).includes(name);
  const [holder, other] = inLeft ? [side.left, side.right] : [side.right, side.left];
  switch (side.operator) {
    case "+":
      return peel(holder, name, sumOf(value, "-", other));
    case "-":
      return peel(holder, name, inLeft ? sumOf(value, "+", other) : sumOf(other, "-", value));
    case "*":
      return peel(holder, name, productOf(value, "/", other));
    case "/":
      return peel(holder, name, inLeft ? productOf(value, "*", other) : productOf(other, "/", value));
    case "^":
      return undoPower(side.left, side.right, inLeft, value).flatMap((inner) => peel(holder, name, inner));
  }
}

/**
 * Rearranges an equation for a variable that stands in it once. There is one result for each branch of a root or an
 * inverse function, the principal one first, and none where the equation cannot be rearranged.
 */
export function isolate([left, right]: Equation, name: string): Expression[] {
  if (occurrences(left, right).filter((other) => other === name).length !== 1) return [];
  return occurrences(left).includes(name) ? peel(left, name, right) : peel(right, name, left);
}
