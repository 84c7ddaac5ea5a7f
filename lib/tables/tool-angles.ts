import { CARBIDES, type ToolMaterialId, type WorkMaterialId } from "./materials";
import { type Entry, type Span, span } from "./span";
import { type MaterialRow, rowFor, type Table, TEXTBOOK_SI_EDITION } from "./table";

/** In degrees. */
export interface ToolAngles {
  readonly backRake: Span;
  readonly sideRake: Span;
  readonly endRelief: Span;
  readonly sideRelief: Span;
  /** The side and the end cutting edge angle alike. */
  readonly cuttingEdge: Span;
}

export interface ToolAnglesRow extends MaterialRow {
  readonly highSpeedSteel: ToolAngles;
  readonly carbide: ToolAngles;
}

type Entries = readonly [backRake: Entry, sideRake: Entry, endRelief: Entry, sideRelief: Entry, cuttingEdge: Entry];

function angles([backRake, sideRake, endRelief, sideRelief, cuttingEdge]: Entries): ToolAngles {
  return {
    backRake: span(backRake),
    sideRake: span(sideRake),
    endRelief: span(endRelief),
    sideRelief: span(sideRelief),
    cuttingEdge: span(cuttingEdge),
  };
}

function row(name: string, materials: WorkMaterialId[], highSpeedSteel: Entries, carbide: Entries): ToolAnglesRow {
  return { name, materials, highSpeedSteel: angles(highSpeedSteel), carbide: angles(carbide) };
}

const LIGHT_ALLOYS: WorkMaterialId[] = ["aluminium-alloy", "high-silicon-aluminium", "magnesium-alloy"];
const FOR_PLASTICS: Entries = [0, 0, [20, 30], [15, 20], 10];

export const TOOL_ANGLES: Table<ToolAnglesRow> = {
  title: "Recommended tool angles in turning",
  source: `${TEXTBOOK_SI_EDITION}, chapter 23`,
  remarks: ["Angles are in degrees. One figure serves for both the side and the end cutting edge angle."],
  rows: [
    row("Aluminium and magnesium alloys", LIGHT_ALLOYS, [20, 15, 12, 10, 5], [0, 5, 5, 5, 15]),
    row("Copper alloys", ["copper-alloy"], [5, 10, 8, 8, 5], [0, 5, 5, 5, 15]),
    row("Steels", ["low-carbon-steel", "medium-carbon-steel"], [10, 12, 5, 5, 15], [-5, -5, 5, 5, 15]),
    row("Stainless steels", ["stainless-steel"], [5, [8, 10], 5, 5, 15], [[-5, 0], [-5, 5], 5, 5, 15]),
    row("High-temperature alloys", ["nickel-superalloy"], [0, 10, 5, 5, 15], [5, 0, 5, 5, 45]),
    row("Refractory alloys", ["tungsten-alloy", "refractory-alloy"], [0, 20, 5, 5, 5], [0, 0, 5, 5, 15]),
    row("Titanium alloys", ["titanium-alloy"], [0, 5, 5, 5, 15], [-5, -5, 5, 5, 5]),
    row("Cast irons", ["grey-cast-iron"], [5, 10, 5, 5, 15], [-5, -5, 5, 5, 15]),
    row("Thermoplastics", ["thermoplastic"], FOR_PLASTICS, FOR_PLASTICS),
    row("Thermosets", ["thermoset"], FOR_PLASTICS, [0, 15, 5, 5, 15]),
  ],
};

/** Undefined for tools other than high-speed steel and carbide, which the table does not cover. */
export function toolAngles(work: WorkMaterialId, tool: ToolMaterialId): ToolAngles | undefined {
  const found = rowFor(TOOL_ANGLES, work);
  if (tool === "high-speed-steel") return found?.highSpeedSteel;
  return CARBIDES.includes(tool) ? found?.carbide : undefined;
}
