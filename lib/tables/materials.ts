/** Names of the work materials, by the id that every table uses. No table covers them all. */
export const WORK_MATERIALS = {
  "low-carbon-steel": "Low-carbon and free-machining steels",
  "medium-carbon-steel": "Medium and high-carbon steels",
  "stainless-steel": "Austenitic stainless steels",
  "grey-cast-iron": "Grey cast iron",
  "aluminium-alloy": "Free-machining aluminium alloys",
  "high-silicon-aluminium": "High-silicon aluminium alloys",
  "copper-alloy": "Copper alloys",
  "magnesium-alloy": "Magnesium alloys",
  "titanium-alloy": "Titanium alloys",
  "nickel-superalloy": "Nickel-base high-temperature alloys",
  "nickel-alloy": "Other nickel alloys",
  "tungsten-alloy": "Tungsten alloys",
  "refractory-alloy": "Other refractory alloys",
  beryllium: "Beryllium",
  zinc: "Zinc",
  zirconium: "Zirconium",
  thermoplastic: "Thermoplastics",
  thermoset: "Thermosets",
  "graphite-composite": "Graphite-reinforced composites",
} as const;

export type WorkMaterialId = keyof typeof WORK_MATERIALS;

/** Names of the tool materials, by the id that every table uses. */
export const TOOL_MATERIALS = {
  "high-speed-steel": "High-speed steel",
  "uncoated-carbide": "Uncoated carbide",
  "tin-coated-carbide": "TiN-coated carbide",
  "triple-coated-carbide": "Triple-coated carbide",
  "ceramic-coated-carbide": "Ceramic-coated carbide",
  cermet: "Cermet",
  "alumina-ceramic": "Alumina ceramic",
  "silicon-nitride-ceramic": "Silicon nitride ceramic",
  "cubic-boron-nitride": "Polycrystalline cubic boron nitride",
  "polycrystalline-diamond": "Polycrystalline diamond",
} as const;

export type ToolMaterialId = keyof typeof TOOL_MATERIALS;

export const WORK_MATERIAL_IDS = Object.keys(WORK_MATERIALS) as readonly WorkMaterialId[];
export const TOOL_MATERIAL_IDS = Object.keys(TOOL_MATERIALS) as readonly ToolMaterialId[];

export const CARBIDES: readonly ToolMaterialId[] = [
  "uncoated-carbide",
  "tin-coated-carbide",
  "triple-coated-carbide",
  "ceramic-coated-carbide",
];

export function isWorkMaterial(id: string): id is WorkMaterialId {
  return Object.hasOwn(WORK_MATERIALS, id);
}

export function isToolMaterial(id: string): id is ToolMaterialId {
  return Object.hasOwn(TOOL_MATERIALS, id);
}
