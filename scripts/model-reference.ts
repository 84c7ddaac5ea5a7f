import { parseEquation } from "../lib/expression/parse";
import { toText } from "../lib/expression/to-text";
import { solvers } from "../lib/models";
import { isModel } from "../lib/solver/model";
import { type Option, optionText } from "../lib/solver/options";
import type { Solver } from "../lib/solver/solver";
import { workingUnit } from "../lib/solver/variable";

function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|").replaceAll("\n", " ")).join(" | ")} |`;
  return rows.length ? [head, head.map(() => "---"), ...rows].map(line).join("\n") : "";
}

function valuesOf(option: Option): string {
  if (option.type === "choice")
    return Object.keys(option.choices)
      .map((choice) => `\`${choice}\``)
      .join(", ");
  if (option.type === "text") return `text, up to ${option.longest} characters`;
  if (option.type === "number") return "a number";
  const presets = Object.keys((option.type === "lists" && option.presets) || {}).map((preset) => `, or \`${preset}\``);
  return `${option.type === "list" ? "a list" : "lists"} of at most ${option.most} numbers up to ${option.largest}${presets.join("")}`;
}

function sectionOf(solver: Solver): string {
  const defaults = ((isModel(solver) && solver.definition.defaults) || []).map(
    ({ equation }) =>
      `\`${parseEquation(equation)
        .map((side) => toText(side, String))
        .join(" = ")}\``,
  );
  const variables = Object.entries(solver.variables).map(([id, variable]) => [
    `\`${id}\``,
    `\`${variable.symbol}\``,
    [`${variable.name}.`, variable.note, variable.aliases?.length && `Also: ${variable.aliases.join(", ")}.`]
      .filter(Boolean)
      .join(" "),
    [...new Set((["si", "us"] as const).map((system) => workingUnit(variable, system).label))].join(", "),
  ]);
  const options = Object.entries(solver.options).map(([id, option]) => [
    `\`${id}\``,
    `${option.name}. ${option.note ?? ""}`.trim(),
    valuesOf(option),
    optionText(option.default),
  ]);
  return [
    `## ${solver.id}`,
    `**${solver.title}.** ${solver.summary}`,
    table(["Variable", "Symbol", "Meaning", "Working units"], variables),
    defaults.length && `Defaults: ${[...new Set(defaults)].join(", ")}.`,
    table(["Option", "Meaning", "Values", "Default"], options),
  ]
    .filter(Boolean)
    .join("\n\n");
}

export function modelReference(): string {
  const intro =
    "Generated from the models by `npm run docs`. [Solving](solving.md) says how to give values, and [Authoring](authoring.md#add-a-model) how to add a model.";
  return `${["# Models and variables", intro, solvers.map(({ id }) => `[${id}](#${id})`).join(" · "), ...solvers.map(sectionOf)].join("\n\n")}\n`;
}
