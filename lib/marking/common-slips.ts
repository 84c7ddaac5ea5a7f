import { evaluate } from "../expression/evaluate";
import { binary, type Expression, nodesOf, numberNode } from "../expression/expression";
import type { Known } from "../solver/law";
import { variableIn, workingUnit } from "../solver/variable";
import { DEGREE } from "../units/atoms";
import { formatNumber } from "../units/format";
import { KINDS } from "../units/kinds";
import { readUnit } from "../units/unit";
import type { Key } from "./key";
import { ancestry, type Changes, type Move } from "./route";

/** A mistake, and how to make it. Several may share an id, where one mistake can be made in several places. */
export interface Slip extends Changes {
  readonly id: string;
  readonly message: string;
  /** What the finished answer is multiplied by. */
  readonly factor?: number;
}

type Named = Pick<Slip, "id" | "message">;

function mapped(node: Expression, change: (node: Expression) => Expression): Expression {
  const inner = (child: Expression): Expression => mapped(child, change);
  if (node.type === "negate") return change({ ...node, operand: inner(node.operand) });
  if (node.type === "binary") return change({ ...node, left: inner(node.left), right: inner(node.right) });
  if (node.type !== "call") return change(node);
  const [first, ...rest] = node.args;
  return change({ ...node, args: [inner(first), ...rest.map(inner)] });
}

const RADIANS: Named = {
  id: "radians",
  message: "This is what a calculator set to radians gives. Set it to degrees, and check that sin 30 gives 0.5.",
};

/** Degrees are keyed in and taken as radians. An angle that comes out is written down as degrees, unless it is `converted`. */
function inRadianMode(converted: boolean): Changes["work"] {
  const change = (node: Expression): Expression => {
    if (node.type !== "call") return node;
    if (/^(sin|cos|tan|cot)$/.test(node.name))
      return { ...node, args: [binary(node.args[0], "/", numberNode(DEGREE))] };
    return /^a(sin|cos|tan)$/.test(node.name) && !converted ? binary(node, "*", numberNode(DEGREE)) : node;
  };
  return (move, inputs) => move.work(inputs, move.formula && mapped(move.formula, change));
}

const FACTOR_ADVICE: Readonly<Record<number, string>> = {
  12: "Check feet against inches",
  60: "Check minutes against seconds and hours",
  1000: "Check metres against millimetres, and kilo- against plain units",
  33000: "One horsepower is 33 000 ft·lbf/min",
};

function lost(factor: number): Named {
  const digits = formatNumber(factor, 6);
  const advice = FACTOR_ADVICE[Number(digits)];
  return {
    id: `lost-${digits}`,
    message: `A factor of ${digits} seems to have gone astray. ${advice ? `${advice}: write` : "Write"} the unit beside every number and see what cancels.`,
  };
}

/** Each conversion factor that a step shows is left out, whole or in part: 60 000 is a 60 and a 1000. */
function factorsLeftOut({ name, step: { substitution } }: Move, familiar: readonly number[]): Slip[] {
  if (!substitution) return [];
  return nodesOf(substitution).flatMap((node) => {
    if (node.type !== "number" || !node.converts) return [];
    const parts = node.value === 33000 ? [] : familiar.filter((factor) => node.value % factor === 0);
    return [...new Set([node.value, ...parts])].map((factor): Slip => {
      const without = mapped(substitution, (other) => (other === node ? numberNode(node.value / factor) : other));
      const ratio = evaluate(without) / evaluate(substitution);
      return { ...lost(factor), work: (move, inputs) => move.work(inputs) * (move.name === name ? ratio : 1) };
    });
  });
}

/** Each value that the solution converts is used as it stands: 5 h as 5 min. */
function conversionsSkipped({ solver, solution, route }: Key, names: readonly string[]): Slip[] {
  return solution.steps.flatMap(({ kind, variable: name, result }) => {
    if (kind !== "conversion" || !name || !result || !names.includes(name)) return [];
    const variable = variableIn(solver.variables, name);
    const from = solution.given[name]?.unit ?? workingUnit(variable, solution.system);
    const to = readUnit(result.unit, variable.kind);
    if (!to || from.inverse || to.inverse) return [];
    const ratio = to.factor / from.factor;
    const pinned: Known = new Map([[name, (route.truth.get(name) ?? Number.NaN) * ratio]]);
    return { ...lost(Math.max(ratio, 1 / ratio)), pinned };
  });
}

/** The slips that any problem allows, where its working gives room for them. */
export function commonSlips(key: Key, target: string): Slip[] {
  const { solver, solution, route } = key;
  const names = ancestry(route, target);
  const variables = names.map((name) => variableIn(solver.variables, name));
  const kind = variables[0]?.kind;
  const perLength = solution.system === "us" ? 12 : 1000;
  const hasTime = variables.some((each) => /min|rpm|W|hp|\bs$/.test(workingUnit(each, solution.system).label));
  const hasLength = variables.some((each) => KINDS[each.kind].dimension[0] !== 0);
  // Units cancel in an angle or a ratio, so there a factor counts only where a step shows one.
  const hasUnit = kind !== undefined && KINDS[kind].dimension.some(Boolean);
  const atTheEnd = hasUnit ? [...(hasTime ? [60] : []), ...(hasLength ? [perLength] : [])] : [];
  return [
    { ...RADIANS, work: inRadianMode(false) },
    { ...RADIANS, work: inRadianMode(true) },
    ...(kind === "angle"
      ? [{ id: RADIANS.id, message: "This is the angle in radians. Give it in degrees, or add rad.", factor: DEGREE }]
      : []),
    ...names.flatMap((name) => route.moves.get(name) ?? []).flatMap((move) => factorsLeftOut(move, [60, perLength])),
    ...conversionsSkipped(key, names),
    ...atTheEnd.flatMap((factor) => [factor, 1 / factor].map((each) => ({ ...lost(factor), factor: each }))),
  ];
}
