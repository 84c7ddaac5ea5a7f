import { atomsSpelt } from "../units/atoms";
import {
  binary,
  type Chain,
  type Equation,
  type Expression,
  FUNCTION_NAMES,
  numberNode,
  type Operator,
  variableNode,
  words,
} from "./expression";

export class ParseError extends Error {
  readonly position: number;

  constructor(problem: string, source: string, position: number) {
    super(`${problem} at position ${position + 1} of "${source}"`);
    this.position = position;
  }
}

/** Reads `a * b^2 / sin(90deg - c)`. A unit may follow a number directly, and words stand in single quotes. */
class Parser {
  private at = 0;
  private readonly source: string;

  constructor(source: string) {
    this.source = source;
  }

  chain(): Chain {
    const sides = [this.sum()];
    while (this.take(/=/y)) sides.push(this.sum());
    if (!this.take(/$/y)) this.fail("Unexpected text");
    return sides;
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    while (this.source[this.at] === " ") this.at++;
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.source);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  private fail(problem: string): never {
    throw new ParseError(problem, this.source, this.at);
  }

  private leftToRight(operators: RegExp, operand: () => Expression): Expression {
    let left = operand();
    for (let match = this.take(operators); match; match = this.take(operators))
      left = binary(left, match[0] as Operator, operand());
    return left;
  }

  private sum(): Expression {
    return this.leftToRight(/[+-]/y, () => this.leftToRight(/[*/]/y, () => this.signed()));
  }

  private signed(): Expression {
    if (this.take(/-/y)) return { type: "negate", operand: this.signed() };
    const base = this.atom();
    return this.take(/\^/y) ? binary(base, "^", this.signed()) : base;
  }

  private closed<T>(inner: T): T {
    return this.take(/\)/y) ? inner : this.fail("Missing )");
  }

  private number(text: string, unitName: string): Expression {
    if (!unitName) return numberNode(Number(text), text);
    const { label, factor } = atomsSpelt(unitName)[0] ?? this.fail(`Unknown unit ${unitName}`);
    return { ...numberNode(Number(text) * factor, text), unit: { label, factor } };
  }

  private atom(): Expression {
    if (this.take(/\(/y)) return this.closed(this.sum());
    const [, digits, unitName = ""] = this.take(/(\d+(?:\.\d+)?(?:e[+-]?\d+)?)([a-z]*)/iy) ?? [];
    if (digits) return this.number(digits, unitName);
    const quoted = this.take(/'([^']*)'/y)?.[1];
    if (quoted !== undefined) return words(quoted);
    const name = this.take(/[a-z]\w*/iy)?.[0] ?? this.fail("Expected a number, a name or (");
    if (!this.take(/\(/y)) return name === "pi" ? { type: "pi" } : variableNode(name);
    const known = FUNCTION_NAMES.find((candidate) => candidate === name) ?? this.fail(`Unknown function ${name}`);
    const args: [Expression, ...Expression[]] = [this.sum()];
    while ((known === "max" || known === "min") && this.take(/,/y)) args.push(this.sum());
    return this.closed({ type: "call", name: known, args });
  }
}

export const parseChain = (source: string): Chain => new Parser(source).chain();

export function parseExpression(source: string): Expression {
  const [only, extra] = parseChain(source);
  if (!only || extra) throw new ParseError("Unexpected =", source, source.indexOf("="));
  return only;
}

export function parseEquation(source: string): Equation {
  const [left, right, extra] = parseChain(source);
  if (!left || !right || extra) throw new ParseError("Expected one =", source, 0);
  return [left, right];
}
