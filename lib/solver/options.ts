import { listOf } from "../text/list";
import { plainText } from "../units/numeral";
import { isUnreadable, readQuantity } from "../units/quantity";
import type { Fault } from "./solver";

export type OptionValue = string | number | readonly number[] | readonly (readonly number[])[];
export type OptionValues = Readonly<Partial<Record<string, OptionValue>>>;

interface Named {
  readonly name: string;
  readonly note?: string;
}

/** Whole numbers, as a list or as text such as "20-120 by 5, 127". */
interface Listed {
  /** Limits on how many there are and how large each is, beyond which the search refuses. */
  readonly most: number;
  readonly largest: number;
}

export type Option = Named &
  (
    | { readonly type: "choice"; readonly choices: Readonly<Record<string, string>>; readonly default?: string }
    | { readonly type: "number"; readonly default: number }
    | ({ readonly type: "list"; readonly default: readonly number[] } & Listed)
    /** As text, the lists are parted by semicolons or lines. `presets` are sets that may be given by id. */
    | ({
        readonly type: "lists";
        readonly default: readonly (readonly number[])[];
        readonly presets?: Readonly<
          Record<string, { readonly name: string; readonly lists: readonly (readonly number[])[] }>
        >;
      } & Listed)
    /** Free text or rows that the solver reads for itself. A file may give rows as an array, which arrives as JSON text. */
    | { readonly type: "text"; readonly default?: string; readonly longest: number }
  );

class OptionError extends Error {}

function refuse(message: string): never {
  throw new OptionError(message);
}

function readList(raw: unknown, { most, largest }: Listed): number[] {
  const tooMany = `at most ${most} numbers are allowed.`;
  const expand = (_: string, from: string, to: string, by = "1"): string => {
    const length = Math.floor((Number(to) - Number(from)) / Number(by)) + 1;
    if (!(length >= 1)) refuse(`the range from ${from} to ${to} runs backwards.`);
    if (length > most) refuse(tooMany);
    return Array.from({ length }, (_, place) => Number(from) + place * Number(by)).join(" ");
  };
  if (typeof raw === "string" && raw.length > 20 * most) refuse(tooMany);
  const items =
    typeof raw === "string"
      ? plainText(raw)
          .replace(/(\d+) ?(?:-|to|\.\.) ?(\d+)(?: ?(?:by|step) ?(\d+))?/gi, expand)
          .split(/(?:[\s,;[\]]|and)+/)
          .filter(Boolean)
      : raw;
  if (!Array.isArray(items) || items.length === 0) refuse("give a list of whole numbers.");
  if (items.length > most) refuse(tooMany);
  return items.map((item: unknown) => {
    const number = typeof item === "string" || typeof item === "number" ? Number(item) : Number.NaN;
    return Number.isInteger(number) && number >= 1 && number <= largest
      ? number
      : refuse(`${JSON.stringify(item).slice(0, 30)} is not a whole number from 1 to ${largest}.`);
  });
}

function readOption(option: Option, raw: unknown): OptionValue {
  switch (option.type) {
    case "choice": {
      const choice = String(raw).trim().toLowerCase();
      return Object.hasOwn(option.choices, choice)
        ? choice
        : refuse(`choose ${listOf(Object.keys(option.choices), "or")}.`);
    }
    case "number": {
      const reading = readQuantity(String(raw), "number");
      if (isUnreadable(reading)) refuse(reading.message);
      return reading.value > 0 ? reading.value : refuse("it must be more than 0.");
    }
    case "list":
      return readList(raw, option);
    case "lists": {
      const preset = Object.entries(option.presets ?? {}).find(([id]) => id === raw);
      if (preset) return preset[1].lists;
      const lists = typeof raw === "string" ? raw.split(/[;\n]/).filter((list) => list.trim()) : raw;
      if (!Array.isArray(lists) || lists.length === 0) refuse("give one or more lists of whole numbers.");
      if (lists.length > option.most) refuse(`at most ${option.most} numbers are allowed.`);
      const read = lists.map((list: unknown) => readList(list, option));
      return read.flat().length <= option.most ? read : refuse(`at most ${option.most} numbers are allowed.`);
    }
    case "text": {
      const text = typeof raw === "string" ? raw : JSON.stringify(raw);
      return text.length <= option.longest ? text : refuse(`it may be at most ${option.longest} characters long.`);
    }
  }
}

/** Checks the options given and fills in the defaults. */
export function readOptions(
  options: Readonly<Record<string, Option>>,
  given: Readonly<Record<string, unknown>>,
): { values: OptionValues; faults: Fault[] } {
  const values: Record<string, OptionValue | undefined> = Object.fromEntries(
    Object.entries(options).map(([id, option]) => [id, option.default]),
  );
  const faults: Fault[] = [];
  for (const [id, raw] of Object.entries(given)) {
    const option = Object.hasOwn(options, id) ? options[id] : undefined;
    try {
      if (!option) refuse(`there is no such option here. The options are: ${listOf(Object.keys(options)) || "none"}.`);
      if (raw !== undefined && raw !== null) values[id] = readOption(option, raw);
    } catch (error) {
      if (!(error instanceof OptionError)) throw error;
      faults.push({ kind: "input", message: `${option?.name ?? `"${id}"`}: ${error.message}`, variables: [id] });
    }
  }
  return { values, faults };
}

/** An option's value as the text that reads back as it. */
export function optionText(value: unknown): string {
  if (!Array.isArray(value)) return value === undefined ? "" : String(value);
  return value.map(optionText).join(value.some(Array.isArray) ? "; " : ", ");
}
