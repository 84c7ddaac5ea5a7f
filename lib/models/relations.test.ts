import katex from "katex";
import { describe, expect, it } from "vitest";
import { evaluate } from "../expression/evaluate";
import { symbolToTex, toTex } from "../expression/to-tex";
import { KINDS } from "../units/kinds";
import { kindOfUnit } from "../units/unit";
import { solvers } from ".";
import { variants } from "./states.fixture";

// Length, mass, time. A zero fits any dimension.
const PURE = [0, 0, 0];
const ANY = [];

function dimensionOf(node, ofVariable) {
  const of = (inner) => dimensionOf(inner, ofVariable);
  const agreed = (parts) => {
    const [first = ANY, ...rest] = parts.filter((part) => part !== ANY);
    for (const other of rest) expect(other.map((power) => power + 0)).toEqual(first.map((power) => power + 0));
    return first;
  };
  if (node.type === "variable") return ofVariable(node.name);
  if (node.type === "notation" || (node.type === "number" && node.value === 0)) return ANY;
  if (node.type === "number" && node.unit) return KINDS[kindOfUnit(node.unit.label)].dimension;
  if (node.type === "negate") return of(node.operand);
  if (node.type === "call") {
    if (node.name === "sqrt") return of(node.args[0]).map((power) => power / 2);
    return agreed([...node.args.map(of), ...(["abs", "max", "min"].includes(node.name) ? [] : [PURE])]);
  }
  if (node.type !== "binary") return PURE;
  const [left, right] = [of(node.left), of(node.right)];
  if (node.operator === "*") return left.map((power, at) => power + right[at]);
  if (node.operator === "/") return left.map((power, at) => power - right[at]);
  if (node.operator !== "^") return agreed([left, right]);
  const exponent = evaluate(node.right);
  return Number.isNaN(exponent) ? agreed([left, right, PURE]) : left.map((power) => power * exponent);
}

describe.each(variants)("$name", ({ model, rules }) => {
  const laws = [...rules.relations, ...rules.defaults, ...rules.theories];
  const { typical } = rules.structure;

  it("has only dimensionally sound relations", () => {
    for (const law of laws) {
      const [left, right] = law.equation;
      const ofVariable = (name) => (law.units[name] ? PURE : KINDS[model.variables[name].kind].dimension);
      dimensionOf({ type: "binary", operator: "-", left, right }, ofVariable);
    }
  });

  it("has relations that all agree in its typical state", () => {
    expect(rules.relations.filter((law) => !law.holds(typical, 1e-9)).map((law) => law.source.title)).toEqual([]);
  });

  it("returns each variable when a relation is worked backwards", () => {
    for (const law of rules.relations) {
      for (const name of law.names.filter((each) => law.arrangedFor(each).length)) {
        const errors = law
          .arrangedFor(name)
          .map((branch) => Math.abs(law.valueOf(name, branch, typical) / typical.get(name) - 1));
        expect(
          errors.some((error) => error < 1e-8),
          `${name} from ${law.source.title}`,
        ).toBe(true);
      }
    }
  });

  it("typesets every relation", () => {
    for (const side of laws.flatMap((law) => law.equation)) {
      expect(
        katex.renderToString(
          toTex(side, (name) => model.variables[name].symbol),
          { strict: "error" },
        ),
      ).toContain("<math");
    }
  });
});

describe.each(solvers)("$id", (solver) => {
  it("gives each variable a symbol and a name of its own", () => {
    for (const key of ["symbol", "name"]) {
      const all = Object.values(solver.variables).map((variable) => variable[key]);
      expect(all.filter((each, at) => all.indexOf(each) !== at)).toEqual([]);
    }
    for (const { symbol } of Object.values(solver.variables))
      katex.renderToString(symbolToTex(symbol), { strict: "error" });
  });

  it("solves its opening example without a warning", () => {
    expect(solver.solve(solver.example)).toMatchObject({ ok: true, warnings: [] });
  });

  it("can be loaded by its id", async () => {
    expect((await import(`./${solver.id}.model.ts`)).default).toBe(solver);
  });
});
