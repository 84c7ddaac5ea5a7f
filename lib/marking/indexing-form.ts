import type { IndexingMethod, IndexingSetup } from "../setups/indexing/setup";
import { plainText } from "../units/numeral";
import type { Field } from "./part";
import { readTrain, TRAIN_FORMAT } from "./train";

const FIELDS = {
  turns: { label: "Whole turns", isDigitsOnly: true },
  holes: { label: "Holes", isDigitsOnly: true },
  circle: { label: "Hole circle", isDigitsOnly: true },
  plateHoles: { label: "Plate: holes", isDigitsOnly: true },
  plateCircle: { label: "Plate: hole circle", isDigitsOnly: true },
  plateWay: { label: "Plate moves", choices: ["forward", "back"] },
  gears: { label: "Gears, driver/driven" },
  direction: { label: "Plate turns", choices: ["with the crank", "against the crank"] },
} as const satisfies Record<string, Field>;

type FieldId = keyof typeof FIELDS;

const FIELDS_OF: Readonly<Record<IndexingMethod, readonly FieldId[]>> = {
  direct: ["holes", "circle"],
  simple: ["turns", "holes", "circle"],
  compound: ["turns", "holes", "circle", "plateHoles", "plateCircle", "plateWay"],
  differential: ["turns", "holes", "circle", "gears", "direction"],
};

const idsFor = (methods: readonly IndexingMethod[]): FieldId[] => [
  ...new Set(methods.flatMap((method) => FIELDS_OF[method])),
];

/** The boxes in which a set-up by any of these methods can be written. */
export const indexingFields = (methods: readonly IndexingMethod[]): Field[] => idsFor(methods).map((id) => FIELDS[id]);

/** The set-up that was typed, or why it is none. The boxes that are filled in say which method it is. */
export function readIndexing(typed: readonly string[], methods: readonly IndexingMethod[]): IndexingSetup | string {
  const ids = idsFor(methods);
  const text = (id: FieldId): string => plainText(typed[ids.indexOf(id)] ?? "");
  const counts = ["turns", "holes", "circle", "plateHoles", "plateCircle"] as const;
  const digits = (id: FieldId): string => text(id).replace(/(?<=\d)(?:\.0*)?[ -]?(?:turns?|holes?|spaces?)?$/i, "");
  const notWhole = counts.find((id) => !/^\d{0,4}$/.test(digits(id)));
  if (notWhole) return `${FIELDS[notWhole].label}: type a whole number, with no sign.`;
  const [turns = 0, holes = 0, circle = 0, spaces = 0, plateCircle = 0] = counts.map((id) => Number(digits(id)));
  if (turns + holes + spaces === 0) return "Enter the movement.";
  if ((holes && !circle) || (spaces && !plateCircle)) return "Say which hole circle the holes are counted on.";
  if (spaces && text("gears")) return "Use either a plate movement or gears, not both.";
  const movement = { turns, holes, circle };
  const [plainest = "simple"] = methods;
  if (text("gears") || plainest === "differential") {
    const train = readTrain(text("gears"));
    if (!train) return TRAIN_FORMAT;
    if (!text("direction")) return "Say which way the plate turns.";
    const plateDirection = text("direction").startsWith("with") ? "with" : "against";
    return { method: "differential", ...movement, ...train, plateDirection };
  }
  if (!spaces) return { method: plainest === "direct" ? "direct" : "simple", ...movement };
  if (!text("plateWay")) return "Say which way the plate moves.";
  return { method: "compound", ...movement, plateHoles: text("plateWay") === "back" ? -spaces : spaces, plateCircle };
}
