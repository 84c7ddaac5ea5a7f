import { impossibility } from "../solver/read-request";
import type { Fault, Solution, Warning } from "../solver/solver";
import { isUnreadable, type Quantity, readQuantity } from "../units/quantity";
import {
  fieldsOf,
  OPERATION_FIELDS,
  type OperationField,
  type OperationRow,
  readOperationRows,
} from "./operation-rows";

/** A cut whose time follows from its travel. All in SI. */
export interface Cut {
  readonly length: Quantity;
  readonly feed: number;
  readonly spindleSpeed: number;
  /** Set where the spindle speed was worked out from these. */
  readonly surface?: { readonly speed: number; readonly diameter: number };
}

export interface TimedOperation {
  /** Its place in the list, from 1. */
  readonly number: number;
  readonly name: string;
  readonly kind: OperationRow["kind"];
  readonly repeats: number;
  /** With all its repeats. */
  readonly seconds: number;
  readonly cut?: Cut;
}

export interface Timing {
  readonly operations: readonly TimedOperation[];
  readonly faults: readonly Fault[];
  readonly warnings: readonly Warning[];
}

type Given = Solution["given"];
type Quantities = Partial<Record<OperationField, Quantity>>;

class RowError extends Error {}

function refuse(message: string): never {
  throw new RowError(message);
}

function quantitiesOf(row: OperationRow): Quantities {
  const typed = fieldsOf(row.kind).filter((field) => row[field]?.trim());
  return Object.fromEntries(
    typed.map((field) => {
      const variable = { ...OPERATION_FIELDS[field], symbol: "" };
      const reading = readQuantity(row[field] ?? "", variable.kind);
      if (isUnreadable(reading)) refuse(`${variable.name}: ${reading.message}`);
      const impossible = impossibility(variable, reading);
      return impossible ? refuse(impossible) : [field, reading];
    }),
  );
}

function cutOf({ length, feed, spindleSpeed, cuttingSpeed, diameter }: Quantities, given: Given): Cut {
  if (!length) refuse("Give its travel, or else its time.");
  const path = { length, feed: (feed ?? given.feed)?.value ?? refuse("Give its feed, or one for the whole list.") };
  if (spindleSpeed && cuttingSpeed) refuse("Give a spindle speed or a cutting speed, not both.");
  if (cuttingSpeed) {
    if (!diameter) refuse("Give the diameter at which its cutting speed applies.");
    const surface = { speed: cuttingSpeed.value, diameter: diameter.value };
    return { ...path, surface, spindleSpeed: surface.speed / (Math.PI * surface.diameter) };
  }
  const speed =
    spindleSpeed ?? given.spindleSpeed ?? refuse("Give its spindle speed, or a cutting speed and a diameter.");
  return { ...path, spindleSpeed: speed.value };
}

function timeOf({ kind }: OperationRow, own: Quantities, given: Given): Pick<TimedOperation, "seconds" | "cut"> {
  if (own.time && own.length) refuse("Give its travel or its time, not both.");
  if (own.time) return { seconds: own.time.value };
  if (kind === "handling") refuse("Give its time.");
  if (kind === "cut") {
    const cut = cutOf(own, given);
    return { cut, seconds: cut.length.value / (cut.feed * cut.spindleSpeed) };
  }
  const shared = kind === "index" ? given.indexTime : given.changeTime;
  return { seconds: shared?.value ?? refuse(`Give its time, or the time for each ${kind}.`) };
}

/** Times each row of a list. A row takes from `given` the feed, speed or time that it does not state itself. */
export function timeOperations(text: string, given: Given): Timing {
  const operations: TimedOperation[] = [];
  const messages: string[] = [];
  const warnings: Warning[] = [];
  const list = readOperationRows(text);
  if ("fault" in list) messages.push(list.fault);
  else if (!list.rows.length) messages.push("The list is empty: add at least one operation.");
  for (const [place, row] of "rows" in list ? list.rows.entries() : []) {
    const [number, name] = [place + 1, row.name.trim()];
    const label = `Operation ${number}${name && ` (${name})`}`;
    try {
      const own = quantitiesOf(row);
      const repeats = own.repeats?.value ?? 1;
      const { seconds, cut } = timeOf(row, own, given);
      operations.push({
        number,
        name: name || `Operation ${number}`,
        kind: row.kind,
        repeats,
        seconds: repeats * seconds,
        cut,
      });
      for (const { doubt } of Object.values(own))
        if (doubt) warnings.push({ kind: "reading", message: `${label}. ${doubt}`, variables: ["operations"] });
    } catch (error) {
      if (!(error instanceof RowError)) throw error;
      messages.push(`${label}. ${error.message}`);
    }
  }
  const faults = messages.map((message): Fault => ({ kind: "input", message, variables: ["operations"] }));
  return { operations, faults, warnings };
}

export const totalSeconds = (operations: readonly TimedOperation[]): number =>
  operations.reduce((sum, { seconds }) => sum + seconds, 0);
