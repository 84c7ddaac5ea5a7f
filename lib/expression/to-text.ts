import { withUnit } from "../units/format";
import { isLoose, isOperation, isSingle, opensNegative, type SymbolOf } from "./brackets";
import type { Expression } from "./expression";

/** An expression on one line, as it would be keyed into a calculator. */
export function toText(node: Expression, symbolOf: SymbolOf): string {
  const print = (inner: Expression, bracket = false): string =>
    bracket ? `(${toText(inner, symbolOf)})` : toText(inner, symbolOf);
  switch (node.type) {
    case "number":
      return node.unit ? withUnit(node.text, node.unit.label) : node.text.replace(/^-/, "−");
    case "variable":
      return symbolOf(node.name);
    case "pi":
      return "π";
    case "negate":
      return `−${print(node.operand, isLoose(node.operand))}`;
    case "call":
      return `${node.name}(${node.args.map((argument) => print(argument)).join(", ")})`;
    case "binary": {
      const { left, right } = node;
      switch (node.operator) {
        case "+":
          return `${print(left)} + ${print(right, opensNegative(right))}`;
        case "-":
          return `${print(left)} − ${print(right, isLoose(right))}`;
        case "*":
          return `${print(left, isOperation(left, "+-/"))} × ${print(right, isLoose(right) || isOperation(right, "/"))}`;
        case "/":
          return `${print(left, isOperation(left, "+-/"))} / ${print(right, isLoose(right) || isOperation(right, "*/"))}`;
        default:
          return `${print(left, !isSingle(left))}^${print(right, !isSingle(right))}`;
      }
    }
    default:
      return node.text;
  }
}
