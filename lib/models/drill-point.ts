import type { ModelDefinition, Relation } from "../solver/model";
import type { Option } from "../solver/options";
import type { Variable } from "../solver/variable";
import { relation } from "./relation";

export const drillVariables = {
  holeDepth: {
    symbol: "L",
    name: "Hole depth",
    kind: "length",
    aliases: ["plate thickness", "work thickness", "length of hole"],
  },
  pointAngle: {
    symbol: "θ",
    name: "Point angle",
    kind: "angle",
    atMost: "180 deg",
    usual: ["60 deg", "150 deg"],
    aliases: ["drill angle", "included angle"],
  },
  pointAllowance: {
    symbol: "A",
    name: "Point allowance",
    kind: "length",
    atLeast: 0,
    aliases: ["approach allowance", "cone height", "compulsory approach", "breakthrough distance"],
    note: "The height of the drill's cone, from its tip to its full diameter.",
  },
  allowance: {
    symbol: "L_a",
    name: "Approach and overrun",
    kind: "length",
    atLeast: 0,
    aliases: ["overtravel", "clearance"],
    note: "Any further distance covered at the feed rate.",
  },
  travel: { symbol: "L_t", name: "Travel", kind: "length", aliases: ["length of travel", "total length of cut"] },
} as const satisfies Record<string, Variable>;

export const pointOption: Option = {
  type: "choice",
  name: "Drill point",
  note: "With no point angle given, it is left out.",
  choices: { counted: "Counted in the travel", ignored: "Left out" },
  default: "counted",
};

export const withoutPoint: ModelDefinition["fallback"] = {
  without: "pointAngle",
  options: { point: "ignored" },
  why: "No point angle is given, so the height of the drill's cone is left out of the travel.",
};

export const noAllowance = {
  equation: "allowance = 0",
  why: "No approach or overrun is given, so none is added.",
};

/** The travel and time of a drill whose diameter is the variable `diameter`. `through` holds for a through hole. */
export function travelRelations(diameter: string, through: Relation["when"] = {}): Relation[] {
  return [
    relation(
      "Point allowance",
      `pointAllowance = ${diameter} / (2 * tan(pointAngle / 2))`,
      "Half the point is a right-angled triangle, with the drill's radius opposite half the point angle.",
    ),
    relation(
      "Travel through the work",
      "travel = holeDepth + pointAllowance + allowance",
      "The hole is not finished until the whole cone has come out of the far side.",
      { when: { ...through, point: "counted" } },
    ),
    relation("Travel through the work", "travel = holeDepth + allowance", "The drill feeds through the whole depth.", {
      when: { ...through, point: "ignored" },
    }),
    relation("Cutting time", "cuttingTime = travel / feedRate", "The drill covers its travel at the feed rate."),
  ];
}
