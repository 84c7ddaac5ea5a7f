import { evaluate } from "../expression/evaluate";
import { binary, type Expression, type NumberNode, numberNode, occurrences } from "../expression/expression";
import { DEGREE } from "../units/atoms";
import { timesFactor } from "./conversion-factor";

/** A printed expression, and what its value must be multiplied by to give the true one. */
interface Scaled {
  readonly node: Expression;
  readonly scale: number;
}

/** The number to print for a variable, and the size of the unit that it is in. */
export type Entry = (name: string) => { readonly node: NumberNode; readonly scale: number };

const rescaled = ({ node, scale }: Scaled, wanted: number): Expression => timesFactor(node, scale / wanted);

/** Angles keep their degree sign and evaluate as radians, so they never need a factor inside a sine. */
export const degreesNode = (text: string): NumberNode => ({
  ...numberNode(Number(text) * DEGREE, text),
  unit: { label: "°", factor: DEGREE },
});

function walk(node: Expression, entry: Entry, target: number): Scaled {
  const inner = (child: Expression): Scaled => walk(child, entry, target);
  const common = (parts: readonly Scaled[]): number =>
    (parts.find(({ scale }) => Math.abs(scale / target - 1) < 1e-9) ?? parts[0])?.scale ?? 1;
  switch (node.type) {
    case "variable":
      return entry(node.name);
    case "number":
      return node.unit && node.unit.label !== "°"
        ? { node: numberNode(Number(node.text), node.text), scale: node.unit.factor }
        : { node, scale: 1 };
    case "negate": {
      const operand = inner(node.operand);
      return { node: { type: "negate", operand: operand.node }, scale: operand.scale };
    }
    case "call": {
      const parts = node.args.map(inner);
      const scale = /^(sqrt|abs|max|min)$/.test(node.name) ? common(parts) : 1;
      const args = parts.map((part) => rescaled(part, scale)) as [Expression, ...Expression[]];
      return { node: { ...node, args }, scale: node.name === "sqrt" ? Math.sqrt(scale) : scale };
    }
    case "binary": {
      const [left, right] = [inner(node.left), inner(node.right)];
      const joined = binary(left.node, node.operator, right.node);
      if (node.operator === "*") return { node: joined, scale: left.scale * right.scale };
      if (node.operator === "/") return { node: joined, scale: left.scale / right.scale };
      if (node.operator === "^" && !occurrences(node.right).length)
        return { node: joined, scale: left.scale ** evaluate(node.right) };
      const scale = node.operator === "^" ? 1 : common([left, right]);
      return { node: binary(rescaled(left, scale), node.operator, rescaled(right, scale)), scale };
    }
    default:
      return { node, scale: 1 };
  }
}

/** The expression with numbers in everyday units, and the factors that make it come out in a unit of size `target`. */
export function substitute(expression: Expression, entry: Entry, target: number): Expression {
  return rescaled(walk(expression, entry, target), target);
}
