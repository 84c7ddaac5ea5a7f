import type { SolvedEntry } from "../problems/problem-file";
import type { Step } from "../solver/solver";
import { assumptionTag, stepToText, unitsNote } from "../solver/step-text";
import type { Variables } from "../solver/variable";
import { formatNumber, withUnit } from "../units/format";
import { echo } from "../units/quantity";
import { fromSI } from "../units/unit";

const indented = (lines: readonly (string | undefined)[], by = "  "): string[] =>
  lines.filter(Boolean).map((line) => by + line);

function stepLines(step: Step, place: number, variables: Variables): string[] {
  const tag = assumptionTag(step);
  const table = step.table ? [step.table.head, ...step.table.rows].map((row) => row.join(" | ")) : [];
  const mathematics = indented([...stepToText(step, variables), ...table]);
  const notes = [unitsNote(step, variables)?.replaceAll("$", ""), step.remark];
  return [
    `${place + 1}. ${step.title}${tag ? ` [${tag.toLowerCase()}]` : ""}`,
    ...indented([step.reason, ...mathematics, ...notes], "   "),
  ];
}

/** A worked solution, or the reason that there is none, for a terminal. */
export function solutionText({ result, worked }: SolvedEntry): string {
  const heading = `Problem ${typeof result.id === "string" ? result.id : JSON.stringify(result.id)}`;
  const warnings = result.warnings
    .filter(({ message }) => !result.error?.includes(message.slice(0, -1)))
    .map(({ kind, message }) => `Warning (${kind}): ${message}`);
  if (!worked) return [heading, `Cannot be solved: ${result.error}`, ...warnings].join("\n");
  const { solver, solution, units } = worked;
  const { variables } = solver;
  const answers = solution.answers.map(({ label, text, variable = "", amount }) => {
    const unit = units[variable];
    return `${label}: ${amount && unit && unit.label !== amount.unit ? withUnit(formatNumber(fromSI(amount.value, unit)), unit.label) : text}`;
  });
  return [
    `${heading}: ${solver.title}`,
    "Given",
    ...indented(
      Object.entries(solution.given).map(
        ([name, quantity]) => `${variables[name]?.name}: ${variables[name]?.symbol} = ${echo(quantity)}`,
      ),
    ),
    ...solution.steps.flatMap((step, place) => stepLines(step, place, variables)),
    "Answers",
    ...indented(answers),
    ...warnings,
  ].join("\n");
}
