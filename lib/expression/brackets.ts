import type { Expression } from "./expression";

/** A variable's symbol in plain form, such as "F_c" or "φ". */
export type SymbolOf = (name: string) => string;

export const isOperation = (node: Expression, operators: string): boolean =>
  node.type === "binary" && operators.includes(node.operator);

/** True where the printed expression opens with a minus sign. */
export function opensNegative(node: Expression): boolean {
  if (node.type === "binary") return "+-*".includes(node.operator) && opensNegative(node.left);
  return node.type === "negate" || (node.type === "number" && node.text.startsWith("-"));
}

/** True where the expression would be misread after a minus or a multiplication sign. */
export const isLoose = (node: Expression): boolean => isOperation(node, "+-") || opensNegative(node);

/** True where a power may follow without brackets. */
export function isSingle(node: Expression): boolean {
  if (node.type === "number") return !node.unit && !/[-e]/.test(node.text);
  return node.type === "variable" || node.type === "pi";
}
