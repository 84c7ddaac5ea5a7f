import type { Expression, FunctionName, Operator } from "./expression";

export type Lookup = (name: string) => number;

// Floating-point dust must not pass for a value: dividing by cos 90° has to fail, not give 1e16.
const DUST = 1e-13;
const snap = (value: number, size = 1): number => (Math.abs(value) < DUST * size ? 0 : value);
const withinOne = (x: number): number => (Math.abs(Math.abs(x) - 1) < DUST ? Math.sign(x) : x);
const sin = (x: number): number => snap(Math.sin(x));
const cos = (x: number): number => snap(Math.cos(x));

export const FUNCTIONS: Readonly<Record<FunctionName, (x: number, ...more: number[]) => number>> = {
  sin,
  cos,
  tan: (x) => sin(x) / cos(x),
  cot: (x) => cos(x) / sin(x),
  asin: (x) => Math.asin(withinOne(x)),
  acos: (x) => Math.acos(withinOne(x)),
  atan: Math.atan,
  sqrt: Math.sqrt,
  ln: (x) => snap(Math.log(x)),
  exp: Math.exp,
  abs: Math.abs,
  ceil: (x) => Math.ceil(x - 1e-9),
  floor: (x) => Math.floor(x + 1e-9),
  max: Math.max,
  min: Math.min,
};

export function operate(operator: Operator, left: number, right: number): number {
  switch (operator) {
    case "+":
      return snap(left + right, Math.abs(left));
    case "-":
      return snap(left - right, Math.abs(left));
    case "*":
      return left * right;
    case "/":
      return left / right;
    case "^":
      return left ** right;
  }
}

const nothing: Lookup = () => Number.NaN;

/** The value of an expression, or NaN where it has none. */
export function evaluate(node: Expression, lookup: Lookup = nothing): number {
  switch (node.type) {
    case "number":
      return node.value;
    case "variable":
      return lookup(node.name);
    case "pi":
      return Math.PI;
    case "negate":
      return -evaluate(node.operand, lookup);
    case "binary":
      return operate(node.operator, evaluate(node.left, lookup), evaluate(node.right, lookup));
    case "call": {
      const first = evaluate(node.args[0], lookup);
      if (node.args.length === 1) return FUNCTIONS[node.name](first);
      return FUNCTIONS[node.name](first, ...node.args.slice(1).map((argument) => evaluate(argument, lookup)));
    }
    default:
      return Number.NaN;
  }
}

/** The size of an expression before its terms cancel, against which rounding error is judged. */
export function magnitude(node: Expression, lookup: Lookup): number {
  if (node.type === "negate") return magnitude(node.operand, lookup);
  if (node.type === "call" && node.name !== "sqrt") return Math.abs(evaluate(node, lookup)) + 0.01;
  if (node.type !== "binary" || node.operator === "^") return Math.abs(evaluate(node, lookup));
  const left = magnitude(node.left, lookup);
  if (node.operator === "/") return left / Math.abs(evaluate(node.right, lookup));
  const right = magnitude(node.right, lookup);
  return node.operator === "*" ? left * right : left + right;
}
