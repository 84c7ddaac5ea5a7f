import type { WorkMaterialId } from "./materials";
import { type MaterialRow, type Table, TEXTBOOK_SI_EDITION } from "./table";

export const FLUIDS = {
  dry: "Dry",
  "mineral-oil": "Mineral oil",
  "compounded-oil": "Mineral oil with fatty oil",
  emulsion: "Emulsion",
  synthetic: "Chemical or synthetic fluid",
  "extreme-pressure": "Extreme-pressure fluid",
} as const;

export type FluidId = keyof typeof FLUIDS;

export interface CuttingFluidsRow extends MaterialRow {
  readonly fluids: readonly FluidId[];
}

function row(name: string, materials: WorkMaterialId[], fluids: FluidId[]): CuttingFluidsRow {
  return { name, materials, fluids };
}

export const CUTTING_FLUIDS: Table<CuttingFluidsRow> = {
  title: "Recommended cutting fluids",
  source: `${TEXTBOOK_SI_EDITION}, chapter 23`,
  remarks: [
    "Two codes that the source's key does not explain are left out: MC, probably mineral oil, for beryllium, " +
      "nickel, refractory metals and zinc; and C, probably dry cutting, for zinc.",
  ],
  rows: [
    row(
      "Aluminium",
      ["aluminium-alloy", "high-silicon-aluminium"],
      ["dry", "mineral-oil", "compounded-oil", "emulsion", "synthetic"],
    ),
    row("Beryllium", ["beryllium"], ["emulsion", "synthetic"]),
    row("Copper", ["copper-alloy"], ["dry", "compounded-oil", "emulsion", "synthetic"]),
    row("Magnesium", ["magnesium-alloy"], ["dry", "mineral-oil", "compounded-oil"]),
    row("Nickel", ["nickel-superalloy", "nickel-alloy"], ["emulsion", "synthetic"]),
    row("Refractory metals", ["tungsten-alloy", "refractory-alloy"], ["emulsion", "extreme-pressure"]),
    row(
      "Carbon and low-alloy steels",
      ["low-carbon-steel", "medium-carbon-steel"],
      ["dry", "mineral-oil", "emulsion", "synthetic", "extreme-pressure"],
    ),
    row("Stainless steels", ["stainless-steel"], ["dry", "mineral-oil", "emulsion", "synthetic"]),
    row("Titanium", ["titanium-alloy"], ["mineral-oil", "synthetic", "extreme-pressure"]),
    row("Zinc", ["zinc"], ["emulsion", "synthetic"]),
    row("Zirconium", ["zirconium"], ["dry", "emulsion", "synthetic"]),
  ],
};
