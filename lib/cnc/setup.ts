export type Machine = "lathe" | "mill";

/** Round bar for the lathe, in mm. It runs from Z0 towards the chuck. */
export interface BarStock {
  readonly diameter: number;
  readonly length: number;
  /** The diameter of a hole that is there already. */
  readonly bore?: number;
  /** Stock beyond Z0, to be faced off. */
  readonly face?: number;
}

/** A block for the mill, in mm, with its top at Z0. */
export interface BlockStock {
  readonly size: readonly [x: number, y: number, z: number];
  /** Where its corner of least X and Y lies; at the work zero unless given. */
  readonly corner?: readonly [x: number, y: number];
}

/** What an operator settles at the machine rather than in the program. Sizes are in mm; a tool without one is a point. */
export interface Setup {
  readonly machine: Machine;
  readonly bar?: BarStock;
  readonly block?: BlockStock;
  readonly blockDelete?: boolean;
  /** Mill: cutter diameters by number, read both by T and by the D of G41 and G42. */
  readonly cutters?: Readonly<Record<number, number>>;
  /** Lathe: the width of the grooving tool, which is programmed by its corner nearer the chuck. */
  readonly grooveWidth?: number;
  /** Lathe: the diameter of a drill fed along the axis. */
  readonly drillDiameter?: number;
}

export const MM_PER_INCH = 25.4;
/** Each axis, in mm/min. */
export const RAPID_RATE = 15_000;
/** The speed at which G96 levels off if the program sets no G50 limit. */
export const TOP_RPM = 6_000;
