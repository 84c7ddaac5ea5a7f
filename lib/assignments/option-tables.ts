import { readLifeTests } from "../setups/life-tests";
import { fieldsOf, OPERATION_FIELDS, type OperationField, readOperationRows } from "../setups/operation-rows";
import type { Solution, Table } from "../solver/solver";
import { echo, isUnreadable, readQuantity } from "../units/quantity";

function operationsTable(text: string, { given }: Solution): Table | undefined {
  const list = readOperationRows(text);
  if ("fault" in list) return undefined;
  const cells = list.rows.map((row) => {
    const typed = fieldsOf(row.kind).flatMap((field) => {
      const reading = readQuantity(row[field] ?? "", OPERATION_FIELDS[field].kind);
      return isUnreadable(reading) ? [] : [[field, echo(reading)] as const];
    });
    return new Map(typed);
  });
  const fields = (Object.keys(OPERATION_FIELDS) as OperationField[]).filter((field) =>
    cells.some((row) => row.has(field)),
  );
  // The kind says which total a time belongs to, and which given a row without one takes.
  const kinds = { cut: "Cutting", handling: "Handling", index: "Index", change: "Change" };
  const isShared = (field: OperationField, row: ReadonlyMap<OperationField, string>): boolean =>
    Boolean(given[field]) && row.has("length") && !(field === "spindleSpeed" && row.has("cuttingSpeed"));
  return {
    head: ["Operation", "Kind", ...fields.map((field) => OPERATION_FIELDS[field].name)],
    rows: list.rows.map(({ name, kind }, place) => {
      const row = cells[place] ?? new Map<OperationField, string>();
      const values = fields.map((field) => row.get(field) ?? (isShared(field, row) ? "as above" : ""));
      return [`${place + 1}. ${name}`.trim(), kinds[kind], ...values];
    }),
  };
}

function testsTable(text: string): Table | undefined {
  const reading = readLifeTests(text);
  if (!reading.ok) return undefined;
  return {
    head: ["Test", "Cutting speed", "Tool life"],
    rows: reading.tests.map(({ speed, life }, place) => [String(place + 1), echo(speed), echo(life)]),
  };
}

const TABLES: Readonly<Record<string, (text: string, solution: Solution) => Table | undefined>> = {
  operations: operationsTable,
  tests: testsTable,
};

/** An option that holds rows, as the solver read them: with every unit, whatever form they were typed or pasted in. */
export const optionTable = (id: string, solution: Solution): Table | undefined =>
  TABLES[id]?.(String(solution.options[id] ?? ""), solution);
