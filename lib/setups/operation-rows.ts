import { listOf } from "../text/list";
import type { KindId } from "../units/kinds";

export const MOST_OPERATIONS = 100;
export const LONGEST_NAME = 80;

export const OPERATION_KINDS = {
  cut: "Cutting",
  index: "Indexing the turret",
  change: "Changing speed or feed",
  handling: "Other handling",
} as const;
export type OperationKind = keyof typeof OPERATION_KINDS;

export const OPERATION_FIELDS = {
  length: { name: "Travel", kind: "length" },
  feed: { name: "Feed", kind: "feed" },
  spindleSpeed: { name: "Spindle speed", kind: "rotation" },
  cuttingSpeed: { name: "Cutting speed", kind: "speed" },
  diameter: { name: "Diameter", kind: "length" },
  time: { name: "Time", kind: "time" },
  repeats: { name: "Repeats", kind: "count" },
} as const satisfies Record<string, { name: string; kind: KindId }>;
export type OperationField = keyof typeof OPERATION_FIELDS;

/** One line of an operation list, with its quantities as they were typed. */
export type OperationRow = { readonly name: string; readonly kind: OperationKind } & {
  readonly [field in OperationField]?: string;
};

const FIELDS = Object.keys(OPERATION_FIELDS) as readonly OperationField[];
const KEYS: readonly string[] = ["name", "kind", ...FIELDS];
const SHAPE = '[{ "name": "Turn", "length": "75 mm", "feed": "0.3 mm/rev", "spindleSpeed": "250 rpm" }]';

export const fieldsOf = (kind: OperationKind): readonly OperationField[] =>
  kind === "cut" ? FIELDS : ["time", "repeats"];

const isKind = (text: string): text is OperationKind => Object.hasOwn(OPERATION_KINDS, text);

/** A row, or what is wrong with it. */
function rowFrom(raw: unknown): OperationRow | string {
  if (typeof raw !== "object" || raw === null || Array.isArray(raw)) return `it must be an object, as in ${SHAPE}.`;
  const texts: Record<string, string> = {};
  for (const [key, value] of Object.entries(raw)) {
    if (!KEYS.includes(key)) return `there is no field "${key.slice(0, 30)}". The fields are ${listOf(KEYS)}.`;
    if (typeof value !== "string" && typeof value !== "number") return `its ${key} must be text.`;
    texts[key] = String(value);
  }
  const { name = "", kind = texts.length || texts.feed ? "cut" : "handling" } = texts;
  if (name.length > LONGEST_NAME) return `its name may be at most ${LONGEST_NAME} characters long.`;
  return isKind(kind) ? { ...texts, name, kind } : `its kind must be ${listOf(Object.keys(OPERATION_KINDS), "or")}.`;
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Reads the JSON of a list. Its quantities stay text, so that an editor can hold half-typed ones. */
export function readOperationRows(text: string): { rows: OperationRow[] } | { fault: string } {
  const list = text.trim() ? parsed(text) : [];
  if (!Array.isArray(list)) return { fault: `The operations must be a list of rows, such as ${SHAPE}.` };
  if (list.length > MOST_OPERATIONS) return { fault: `A list may have at most ${MOST_OPERATIONS} operations.` };
  const rows: OperationRow[] = [];
  for (const raw of list) {
    const row = rowFrom(raw);
    if (typeof row === "string") return { fault: `Operation ${rows.length + 1}: ${row}` };
    rows.push(row);
  }
  return { rows };
}
