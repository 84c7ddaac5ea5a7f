import fc from "fast-check";
import katex from "katex";
import { all, create } from "mathjs";
import { describe, expect, it } from "vitest";
import { toText } from "../expression/to-text";
import { stepToTex } from "../solver/step-tex";
import { givensOf, questionsOf, statesOf, variants } from "./states.fixture";

// A pocket calculator in degree mode, which knows nothing of our expression trees.
const math = create(all);
const RADIAN = 180 / Math.PI;
const degreeMode = new Map<string, unknown>([
  ...["sin", "cos", "tan", "cot"].map((name) => [name, (x) => math[name](x / RADIAN)] as const),
  ...["asin", "acos", "atan"].map((name) => [name, (x) => math[name](x) * RADIAN] as const),
  ["ln", Math.log],
]);
const keyIn = (text) =>
  math.evaluate(
    text.replaceAll("×", "*").replaceAll("−", "-").replaceAll("π", "pi").replaceAll("°", ""),
    new Map(degreeMode),
  );

const unknownsOf = (state, given) => [...state.keys()].filter((name) => !given.includes(name));

describe.each(variants)("$name", (variant) => {
  const { model, options } = variant;

  it("prints substitutions that give their printed results on a calculator", () => {
    let checked = 0;
    const property = fc.property(questionsOf(variant), fc.constantFrom("si", "us"), ({ state, given }, system) => {
      for (const name of unknownsOf(state, given)) {
        const outcome = model.solve({ given: givensOf(model, state, given), find: [name], options, system });
        for (const step of outcome.steps?.filter(({ substitution }) => substitution) ?? []) {
          const printed = toText(step.substitution, String);
          const lastDigit = 10 ** (Math.floor(Math.log10(Math.abs(Number(step.result.digits)) || 1)) - 3);
          expect(
            Math.abs(keyIn(printed) - Number(step.result.digits)),
            `${step.title}: ${printed} = ${step.result.digits}`,
          ).toBeLessThanOrEqual(0.50001 * lastDigit);
          if (checked++ % 10 === 0)
            for (const tex of stepToTex(step, model.variables).flat()) katex.renderToString(tex, { strict: "error" });
        }
      }
    });
    fc.assert(property, { seed: 1, numRuns: Math.ceil(300 / Object.keys(model.variables).length), endOnFailure: true });
    expect(checked).toBeGreaterThan(0);
  });

  it("gives the same values from SI and US givens", () => {
    const given = Object.keys(model.definition.typical);
    const property = fc.property(statesOf(variant), (state) => {
      const find = unknownsOf(state, given);
      const [si, us] = ["si", "us"].map((system) =>
        model.solve({ given: givensOf(model, state, given, system), find, options }),
      );
      expect([si.faults, us.faults]).toEqual([undefined, undefined]);
      for (const name of find) expect(us.values[name] / si.values[name], name).toBeCloseTo(1, 8);
    });
    fc.assert(property, { seed: 2, numRuns: 10, endOnFailure: true });
  });
});
