import { binary, type Expression, negate, numberNode } from "./expression";

type Sides = [plain: Expression[], inverted: Expression[]];

/** Splits a sum into added and subtracted terms, or a product into factors above and below the line. */
function split(node: Expression, join: "+" | "*"): Sides {
  const inverse = join === "+" ? "-" : "/";
  if (node.type === "negate" && join === "+") return split(node.operand, join).reverse() as Sides;
  if (node.type !== "binary" || (node.operator !== join && node.operator !== inverse)) return [[node], []];
  const [left, right] = [split(node.left, join), split(node.right, join)];
  if (node.operator === inverse) right.reverse();
  return [
    [...left[0], ...right[0]],
    [...left[1], ...right[1]],
  ];
}

/** A sum without nested brackets, its positive terms first. */
export function sumOf(left: Expression, operator: "+" | "-", right: Expression): Expression {
  const [added, subtracted] = split(binary(left, operator, right), "+");
  const start = added.length
    ? added.reduce((sum, term) => binary(sum, "+", term))
    : negate(subtracted.shift() ?? numberNode(0));
  return subtracted.reduce((sum, term) => binary(sum, "-", term), start);
}

const isOne = (node: Expression): boolean => node.type === "number" && node.value === 1 && !node.unit && !node.variable;
const PLACE: Partial<Record<Expression["type"], number>> = { number: 0, pi: 1, call: 3 };

function multiplied(factors: readonly Expression[]): Expression {
  const ordered = factors
    .filter((factor) => !isOne(factor))
    .sort((a, b) => (PLACE[a.type] ?? 2) - (PLACE[b.type] ?? 2));
  return ordered.length ? ordered.reduce((product, factor) => binary(product, "*", factor)) : numberNode(1);
}

/** A product as one fraction, with numbers first and functions last, as a textbook sets it. */
export function productOf(left: Expression, operator: "*" | "/", right: Expression): Expression {
  const [above, below] = split(binary(left, operator, right), "*").map(multiplied) as [Expression, Expression];
  return isOne(below) ? above : binary(above, "/", below);
}
