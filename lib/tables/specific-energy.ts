import type { WorkMaterialId } from "./materials";
import { type Entry, type Span, scaleSpan, span } from "./span";
import { type MaterialRow, rowFor, type Table, TEXTBOOK, TEXTBOOK_SI_EDITION } from "./table";

export const SPECIFIC_ENERGY_UNITS = { metric: "W*s/mm^3", inch: "hp*min/in^3" } as const;

/** The drive efficiency that the tabulated figures already allow for. */
export const TABULATED_EFFICIENCY = 0.8;

/** Two editions of one book give ranges that differ; only the earlier has inch figures. */
export type SpecificEnergyEdition = "dual-unit" | "si";

export interface SpecificEnergyRow extends MaterialRow {
  readonly metric: Span;
  readonly inch?: Span;
}

type Line = readonly [name: string, materials: readonly WorkMaterialId[], metric: Entry, inch: Entry, si: Entry];

const LINES: readonly Line[] = [
  ["Aluminium alloys", ["aluminium-alloy", "high-silicon-aluminium"], [0.4, 1.1], [0.15, 0.4], [0.4, 1]],
  ["Cast irons", ["grey-cast-iron"], [1.6, 5.5], [0.6, 2], [1.1, 5.4]],
  ["Copper alloys", ["copper-alloy"], [1.4, 3.3], [0.5, 1.2], [1.4, 3.2]],
  ["High-temperature alloys", ["nickel-superalloy"], [3.3, 8.5], [1.2, 3.1], [3.2, 8]],
  ["Magnesium alloys", ["magnesium-alloy"], [0.4, 0.6], [0.15, 0.2], [0.3, 0.6]],
  ["Nickel alloys", ["nickel-alloy"], [4.9, 6.8], [1.8, 2.5], [4.8, 6.7]],
  ["Refractory alloys", ["tungsten-alloy", "refractory-alloy"], [3.8, 9.6], [1.4, 3.5], [3, 9]],
  ["Stainless steels", ["stainless-steel"], [3, 5.2], [1.1, 1.9], [2, 5]],
  ["Steels", ["low-carbon-steel", "medium-carbon-steel"], [2.7, 9.3], [1, 3.4], [2, 9]],
  ["Titanium alloys", ["titanium-alloy"], [3, 4.1], [1.1, 1.5], [2, 5]],
];

const TITLE = "Specific energy of cutting, at the drive motor";
const USE = [
  "The figures are at the motor: times the removal rate they give motor power. Do not divide by an efficiency again.",
  "A cutting force worked out from them directly is about 25 % too high.",
  "They are for a sharp tool. Multiply by 1.25 for a dull one.",
];

export const SPECIFIC_ENERGY: Readonly<Record<SpecificEnergyEdition, Table<SpecificEnergyRow>>> = {
  "dual-unit": {
    title: TITLE,
    source: `${TEXTBOOK}, Table 20.2 in metric and inch units, apparently of an edition before the 6th`,
    remarks: [
      ...USE,
      "The earlier edition allows for a drive that is 80 % efficient.",
      "Refractory alloys start at 1.4 hp·min/in³, corrected from 1.1 to agree with the metric figure.",
    ],
    rows: LINES.map(([name, materials, metric, inch]) => ({ name, materials, metric: span(metric), inch: span(inch) })),
  },
  si: {
    title: TITLE,
    source: TEXTBOOK_SI_EDITION,
    remarks: [...USE, "The 6th edition states no efficiency; the 80 % of the earlier one is assumed."],
    rows: LINES.map(([name, materials, , , si]) => ({ name, materials, metric: span(si) })),
  },
};

/** The range as tabulated: times the removal rate, it gives motor power. */
export function specificEnergyAtMotor(
  work: WorkMaterialId,
  edition: SpecificEnergyEdition = "dual-unit",
): SpecificEnergyRow | undefined {
  return rowFor(SPECIFIC_ENERGY[edition], work);
}

/** The range with the drive's losses taken out: the one to use for cutting power, force and torque. */
export function specificEnergyAtCut(
  work: WorkMaterialId,
  edition: SpecificEnergyEdition = "dual-unit",
): SpecificEnergyRow | undefined {
  const row = specificEnergyAtMotor(work, edition);
  if (!row) return undefined;
  const atCut = { ...row, metric: scaleSpan(row.metric, TABULATED_EFFICIENCY) };
  return row.inch ? { ...atCut, inch: scaleSpan(row.inch, TABULATED_EFFICIENCY) } : atCut;
}
