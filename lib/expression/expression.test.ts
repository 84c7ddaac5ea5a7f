import fc from "fast-check";
import katex from "katex";
import { evaluate as mathEvaluate } from "mathjs";
import { describe, expect, it } from "vitest";
import { evaluate } from "./evaluate";
import { isolate } from "./isolate";
import { ParseError, parseEquation, parseExpression } from "./parse";
import { textToTex, toTex } from "./to-tex";
import { toText } from "./to-text";

const scope = { a: 1.37, b: 0.62, c: 2.9 };
const lookup = (name) => scope[name];

const { source } = fc.letrec((tie) => ({
  source: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom("a", "b", "c", "2", "0.7", "pi"),
    fc.tuple(tie("source"), fc.constantFrom("+", "-", "*", "/", "^"), tie("source")).map((parts) => parts.join(" ")),
    fc
      .tuple(fc.constantFrom("", "-", "atan", "sqrt", "abs"), tie("source"))
      .map(([name, inner]) => `${name}(${inner})`),
  ),
}));

function expectSame(found, wanted) {
  fc.pre(typeof wanted === "number" && Math.abs(wanted) < 1e6 && Math.abs(wanted) > 1e-6 && Number.isFinite(found));
  expect(found / wanted).toBeCloseTo(1, 7);
}

describe("expressions", () => {
  it("evaluate as mathjs does", () => {
    fc.assert(
      fc.property(source, (text) =>
        expectSame(evaluate(parseExpression(text), lookup), mathEvaluate(text, { ...scope })),
      ),
      { seed: 1, numRuns: 400 },
    );
  });

  it("print as text that mathjs reads the same way, and as TeX that KaTeX accepts", () => {
    const property = fc.property(source, (text) => {
      const tree = parseExpression(text);
      katex.renderToString(toTex(tree, String), { strict: "error" });
      const printed = toText(tree, String).replaceAll("×", "*").replaceAll("−", "-").replaceAll("π", "pi");
      expectSame(mathEvaluate(printed, { ...scope }), mathEvaluate(text, { ...scope }));
    });
    fc.assert(property, { seed: 2, numRuns: 300 });
  });

  it("are rearranged for a variable that stands once", () => {
    const [branch] = isolate(parseEquation("c = a / (1 - b)"), "b");
    expect(evaluate(branch, (name) => ({ a: 3, c: 4 })[name])).toBe(0.25);
    expect(isolate(parseEquation("c = b * sin(b)"), "b")).toEqual([]);
  });

  it.each([
    ["a +", 3],
    ["a ? b", 2],
    ["(a", 2],
  ])("refuse %j and say where", (text, position) => {
    expect(() => parseExpression(text)).toThrow(expect.objectContaining({ constructor: ParseError, position }));
  });

  it("keep any words as text in TeX", () => {
    fc.assert(
      fc.property(
        fc.string(),
        (text) => void expect(katex.renderToString(textToTex(text), { strict: false })).not.toContain("<a "),
      ),
      { seed: 3, examples: [["}\\href{x}{y}$"]] },
    );
  });
});
