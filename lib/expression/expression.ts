export type Operator = "+" | "-" | "*" | "/" | "^";

export const FUNCTION_NAMES = [
  "sin",
  "cos",
  "tan",
  "cot",
  "asin",
  "acos",
  "atan",
  "sqrt",
  "ln",
  "exp",
  "abs",
  "ceil",
  "floor",
  "max",
  "min",
] as const;
export type FunctionName = (typeof FUNCTION_NAMES)[number];

export interface NumberNode {
  readonly type: "number";
  /** What it counts as when evaluated: an angle printed as 90° is π/2. */
  readonly value: number;
  /** The digits as printed. */
  readonly text: string;
  /** The printed unit of a stated quantity, and that unit's size in SI. */
  readonly unit?: { readonly label: string; readonly factor: number };
  /** In a substitution: the variable that it stands for. */
  readonly variable?: string;
  /** In a substitution: it is there only to convert units. */
  readonly converts?: boolean;
}

export type Expression =
  | NumberNode
  | { readonly type: "variable"; readonly name: string }
  | { readonly type: "pi" }
  | { readonly type: "negate"; readonly operand: Expression }
  | { readonly type: "binary"; readonly operator: Operator; readonly left: Expression; readonly right: Expression }
  | { readonly type: "call"; readonly name: FunctionName; readonly args: readonly [Expression, ...Expression[]] }
  /** Words inside a formula. They have no value. */
  | { readonly type: "words"; readonly text: string }
  /** Notation beyond this grammar, such as an integral, written for each renderer. It has no value. */
  | { readonly type: "notation"; readonly tex: string; readonly text: string };

export type Equation = readonly [left: Expression, right: Expression];

/** Expressions that are all equal, shown in a row: a = b = c. */
export type Chain = readonly Expression[];

export const numberNode = (value: number, text: string = String(value)): NumberNode => ({
  type: "number",
  value,
  text,
});
export const variableNode = (name: string): Expression => ({ type: "variable", name });
export const words = (text: string): Expression => ({ type: "words", text });
export const negate = (operand: Expression): Expression =>
  operand.type === "negate" ? operand.operand : { type: "negate", operand };
export const binary = (left: Expression, operator: Operator, right: Expression): Expression => ({
  type: "binary",
  operator,
  left,
  right,
});
export const call = (name: FunctionName, argument: Expression): Expression => ({
  type: "call",
  name,
  args: [argument],
});

export function childrenOf(node: Expression): readonly Expression[] {
  if (node.type === "negate") return [node.operand];
  if (node.type === "binary") return [node.left, node.right];
  return node.type === "call" ? node.args : [];
}

/** The node and all below it. */
export const nodesOf = (node: Expression): Expression[] => [node, ...childrenOf(node).flatMap(nodesOf)];

/** Variable names, once for each time that they stand in the expressions. */
export function occurrences(...expressions: readonly Expression[]): string[] {
  return expressions.flatMap(nodesOf).flatMap((node) => (node.type === "variable" ? [node.name] : []));
}
