import { formatNumber } from "../../units/format";
import { trainText } from "../gear-train";
import { idlersFor } from "./differential";
import type { CompoundSetup, DifferentialSetup, IndexingSetup, Movement } from "./setup";

export const counted = (count: number, noun: string): string => `${count || "no"} ${noun}${count === 1 ? "" : "s"}`;

/** "1 turn and 5 holes on the 15-hole circle" */
export function movementText({ turns, holes, circle }: Movement): string {
  const part = `${counted(holes, "hole")} on the ${circle}-hole circle`;
  if (holes === 0) return counted(turns, "full turn");
  return turns === 0 ? part : `${counted(turns, "turn")} and ${part}`;
}

export function plateText({ plateHoles, plateCircle }: CompoundSetup): string {
  if (plateHoles === 0) return "no movement";
  return `${counted(Math.abs(plateHoles), "hole")} ${plateHoles < 0 ? "back" : "forward"} on the ${plateCircle}-hole circle`;
}

export const idlersText = (setup: DifferentialSetup): string =>
  `${setup.plateDirection} the crank, using ${counted(idlersFor(setup, setup.plateDirection), "idler")}`;

/** A whole set-up as one phrase. */
export function setupText(setup: IndexingSetup): string {
  if (setup.method === "compound") return `crank ${movementText(setup)}, plate ${plateText(setup)}`;
  if (setup.method !== "differential") return movementText(setup);
  return `${movementText(setup)}, with gears ${trainText(setup)} turning the plate ${idlersText(setup)}`;
}

/** The size of an angle in degrees, in whichever of degrees, minutes or seconds reads best. */
export function smallAngleText(degrees: number): string {
  const size = Math.abs(degrees);
  if (size >= 1) return `${formatNumber(size, 3)}°`;
  return size >= 1 / 60 ? `${formatNumber(size * 60, 3)}′` : `${formatNumber(size * 3600, 3)}″`;
}

export const errorText = (degrees: number): string =>
  degrees === 0 ? "none: the set-up is exact" : `${smallAngleText(degrees)} too ${degrees > 0 ? "far" : "little"}`;
