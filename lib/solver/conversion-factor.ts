import { binary, type Expression, numberNode } from "../expression/expression";
import { formatNumber } from "../units/format";

/** The numbers that conversion factors are made of, so that 0.06 is shown as 60/1000. */
const FAMILIAR = [60, 1000, 12, 25.4, 180, Math.PI, 1e6, 3600, 33000, 0.3048];

const isNear = (a: number, b: number): boolean => Math.abs(a / b - 1) < 1e-10;

function factorNode(value: number): Expression {
  if (value === Math.PI) return { type: "pi" };
  const text = formatNumber(value, 9);
  return { ...numberNode(Number(text), text), converts: true };
}

function asFraction(factor: number): [above: number, below: number] {
  if (isNear(factor, Math.round(factor))) return [Math.round(factor), 1];
  if (isNear(1 / factor, Math.round(1 / factor))) return [1, Math.round(1 / factor)];
  for (const above of [1, ...FAMILIAR]) {
    const below = [1, ...FAMILIAR].find((candidate) => isNear(above / candidate, factor));
    if (below) return [above, below];
  }
  return factor > 1 ? [factor, 1] : [1, 1 / factor];
}

/** The expression times a conversion factor, which joins its fraction if it is one. */
export function timesFactor(expression: Expression, factor: number): Expression {
  const [above, below] = asFraction(factor);
  const [top, bottom] =
    expression.type === "binary" && expression.operator === "/" ? [expression.left, expression.right] : [expression];
  const numerator = above === 1 ? top : binary(factorNode(above), "*", top);
  const denominator = below === 1 ? bottom : bottom ? binary(factorNode(below), "*", bottom) : factorNode(below);
  return above === below ? expression : denominator ? binary(numerator, "/", denominator) : numerator;
}
