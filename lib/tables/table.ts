import type { WorkMaterialId } from "./materials";

export interface Table<Row> {
  readonly title: string;
  /** The credit, to be shown wherever the figures are. */
  readonly source: string;
  /** For the reader: how to use the figures, and what was corrected or left out. */
  readonly remarks: readonly string[];
  readonly rows: readonly Row[];
}

/** Each table groups materials in its own way, so a row has its own heading and lists the ids that it covers. */
export interface MaterialRow {
  readonly name: string;
  readonly materials: readonly WorkMaterialId[];
}

export const TEXTBOOK = "Kalpakjian and Schmid, Manufacturing Engineering and Technology";
export const TEXTBOOK_SI_EDITION = `${TEXTBOOK}, 6th edition in SI units`;

export function rowFor<Row extends MaterialRow>(table: Table<Row>, work: WorkMaterialId): Row | undefined {
  return table.rows.find((row) => row.materials.includes(work));
}
