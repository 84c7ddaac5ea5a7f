import { varies } from "../problems/variant";
import { type Command, parseFlags, UsageError } from "./command";

export const listCommand: Command = {
  name: "list",
  summary: "List the course's problems",
  help: `Usage: swarf list [--json]

Prints each problem's id, model and title. swarf variants takes the ids.

  --json   Print [{ "id", "title", "model", "varies" }] instead`,
  async run(args, { bank }) {
    const { values: flags, positionals } = parseFlags(args, { json: { type: "boolean" } });
    if (positionals.length) throw new UsageError(`list takes no "${positionals[0]}".`);
    const rows = bank.map((problem) => ({
      id: problem.id,
      title: problem.title,
      model: problem.model,
      varies: varies(problem),
    }));
    const width = (column: "id" | "model"): number => Math.max(...rows.map((row) => row[column].length)) + 2;
    const lines = rows.map(
      (row) =>
        `${row.id.padEnd(width("id"))}${row.model.padEnd(width("model"))}${row.title}${row.varies ? "" : " (does not vary)"}`,
    );
    console.log(flags.json ? JSON.stringify(rows, null, 2) : lines.join("\n"));
    return 0;
  },
};
