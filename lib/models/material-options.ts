import type { TableValue } from "../solver/model";
import type { Option, OptionValues } from "../solver/options";
import type { Values, Warning } from "../solver/solver";
import {
  type Advice,
  compareSpeed,
  formatSpan,
  HIGH_SPEED_STEEL_FACTOR,
  isToolMaterial,
  isWorkMaterial,
  middleOf,
  SPECIFIC_ENERGY_UNITS,
  specificEnergyAtCut,
  specificEnergyAtMotor,
  TABULATED_EFFICIENCY,
  TOOL_MATERIALS,
  TURNING_UNITS,
  type TurningConditions,
  turningConditions,
  turningToolsFor,
  WORK_MATERIAL_IDS,
  WORK_MATERIALS,
  type WorkMaterialId,
} from "../tables";
import { inSentence, listOf } from "../text/list";
import { formatNumber } from "../units/format";
import type { UnitSystem } from "../units/kinds";
import { inUnit } from "../units/quantity";

const COLUMN = { si: "metric", us: "inch" } as const;
const ENERGY_LABELS = { metric: "J/mm³", inch: "hp·min/in³" } as const;
const EFFICIENCY = `${100 * TABULATED_EFFICIENCY} %`;

function materialOption(note: string, isTabulated: (work: WorkMaterialId) => boolean): Option {
  const choices = WORK_MATERIAL_IDS.filter(isTabulated).map((work) => [work, WORK_MATERIALS[work]]);
  return { type: "choice", name: "Work material", note, choices: Object.fromEntries(choices) };
}

/** The options of a model whose `tableValues` is `specificEnergyValues`. */
export const energyOptions = {
  material: materialOption("Supplies a specific energy where the givens leave it open.", (work) =>
    Boolean(specificEnergyAtMotor(work)),
  ),
} as const;

/** The options of a lathe model, which also takes `turningValues` and `adviseOnSpeed`. */
export const turningOptions = {
  material: materialOption(
    "Tabulated figures for it fill in what the givens leave open.",
    (work) => Boolean(specificEnergyAtMotor(work)) || turningToolsFor(work).length > 0,
  ),
  tool: {
    type: "choice",
    name: "Tool material",
    note: "With the work material, it supplies a starting speed, feed and depth.",
    choices: TOOL_MATERIALS,
  },
} as const satisfies Record<string, Option>;

function workOf({ material }: OptionValues): WorkMaterialId | undefined {
  return typeof material === "string" && isWorkMaterial(material) ? material : undefined;
}

function conditionsOf(options: OptionValues): TurningConditions | undefined {
  const [work, { tool }] = [workOf(options), options];
  return work && typeof tool === "string" && isToolMaterial(tool) ? turningConditions(work, tool) : undefined;
}

const pairOf = ({ tool, name }: TurningConditions): string =>
  `${inSentence(TOOL_MATERIALS[tool])} on ${inSentence(name)}`;

/** The `specificEnergy` at the cut. The table's figures are at the motor, so its drive losses are taken out. */
export function specificEnergyValues(options: OptionValues, system: UnitSystem): TableValue[] {
  const work = workOf(options);
  const column = COLUMN[system];
  const row = work && specificEnergyAtMotor(work);
  const [atMotor, atCut] = [row?.[column], work && specificEnergyAtCut(work)?.[column]];
  if (!row || !atMotor || !atCut) return [];
  return [
    {
      variable: "specificEnergy",
      text: `${middleOf(atCut)} ${SPECIFIC_ENERGY_UNITS[column]}`,
      why: `For ${inSentence(row.name)} the table gives ${formatSpan(atMotor)} ${ENERGY_LABELS[column]} at the motor, of which ${EFFICIENCY} reaches the cut. Take the middle of the range: ${TABULATED_EFFICIENCY} × ${middleOf(atMotor)} = ${middleOf(atCut)} ${ENERGY_LABELS[column]}.`,
    },
  ];
}

/** For a model with an `efficiency`: the table's own, so that motor power comes out as tabulated. */
export function efficiencyValues(options: OptionValues): TableValue[] {
  const work = workOf(options);
  if (!work || !specificEnergyAtMotor(work)) return [];
  const why = `The drive is taken to be ${EFFICIENCY} efficient, as in the table of specific energies.`;
  return [{ variable: "efficiency", text: String(TABULATED_EFFICIENCY), why }];
}

/** A starting `cuttingSpeed` and `feed`, and either a depth for one pass or a limit for several. */
export function turningValues(
  options: OptionValues,
  system: UnitSystem,
  depth: "depthOfCut" | "maxDepthOfCut",
): TableValue[] {
  const conditions = conditionsOf(options);
  if (!conditions) return [];
  const column = COLUMN[system];
  const take = (variable: string, quantity: keyof typeof TURNING_UNITS, remark?: Advice["remark"]): TableValue => {
    const start = conditions[quantity].start[column];
    const unit = TURNING_UNITS[quantity][column];
    const isLimit = variable === "maxDepthOfCut";
    const text = `${isLimit ? start.max : middleOf(start)} ${unit}`;
    const choice = start.min < start.max && `Take the ${isLimit ? "top" : "middle"} of the range, ${text}.`;
    const tabulated = `For ${pairOf(conditions)} the recommended starting ${quantity} is ${formatSpan(start)} ${unit}.`;
    // A limit on depth must come before the default of a single pass. The rest yield to what the givens imply.
    return { variable, text, why: [remark, tabulated, choice].filter(Boolean).join(" "), afterDefaults: !isLimit };
  };
  const halved =
    conditions.tool === "high-speed-steel"
      ? `High-speed steel is run at ${HIGH_SPEED_STEEL_FACTOR} times the speed tabulated for uncoated carbide.`
      : undefined;
  return [take("cuttingSpeed", "speed", halved), take("feed", "feed"), take(depth, "depth")];
}

function untabulatedPair(options: OptionValues): Warning[] {
  const work = workOf(options);
  if (!work || options.tool === undefined) return [];
  const tools = turningToolsFor(work).map((tool) => inSentence(TOOL_MATERIALS[tool]));
  const covered = tools.length ? ` It covers ${listOf(tools)}.` : "";
  const message = `The table has no speed, feed or depth for this tool on ${inSentence(WORK_MATERIALS[work])}.${covered}`;
  return [{ kind: "range", message, variables: ["tool"] }];
}

/** A gentle note where the cutting speed lies outside the range recommended for the chosen materials. */
export function adviseOnSpeed({ cuttingSpeed }: Values, options: OptionValues, system: UnitSystem): Warning[] {
  const conditions = conditionsOf(options);
  if (!conditions) return untabulatedPair(options);
  const { range } = conditions.speed;
  if (cuttingSpeed === undefined || !range) return [];
  const place = compareSpeed(conditions, inUnit(cuttingSpeed, "m/min", "speed"));
  if (place !== "below" && place !== "above") return [];
  const column = COLUMN[system];
  const unit = TURNING_UNITS.speed[column];
  const speed = `${formatNumber(inUnit(cuttingSpeed, unit, "speed"), 3)} ${unit}`;
  const outcome = place === "above" ? "Expect a short tool life." : "The cut could go faster.";
  const message = `The cutting speed, ${speed}, is ${place} the ${formatSpan(range[column])} ${unit} recommended for ${pairOf(conditions)}. ${outcome}`;
  return [{ kind: "range", message, variables: ["cuttingSpeed"] }];
}
