export type Tone =
  "accent" | "muted" | "cutting" | "thrust" | "shear" | "shear-normal" | "friction" | "normal" | "resultant";
export type ChartPoint = readonly [x: number, y: number];

export interface Axis {
  /** With its unit: "Cutting speed (m/min)". */
  readonly label: string;
  readonly log?: boolean;
  readonly domain?: readonly [number, number];
}

export interface Series {
  readonly name: string;
  readonly points: readonly ChartPoint[];
  /** Series that share a chart differ in style as well as tone, so that they can be told apart in grey. */
  readonly style?: "line" | "dashed" | "dotted" | "circle" | "diamond" | "square" | "triangle";
  readonly tone?: Tone;
  readonly onRightAxis?: boolean;
}

interface Captioned {
  readonly title: string;
  /** What the chart shows with these numbers, in a sentence or two. It is printed below it. */
  readonly description: string;
}

export interface Plot extends Captioned {
  readonly x: Axis;
  readonly y: Axis;
  readonly right?: Axis;
  readonly series: readonly Series[];
}

/** Horizontal bars, one a category, with the parts stacked. */
export interface Bars extends Captioned {
  readonly axis: Axis;
  readonly categories: readonly string[];
  readonly parts: readonly { readonly name: string; readonly values: readonly number[]; readonly tone?: Tone }[];
}

/** A chart as data, in the units of its axes. Only the renderer knows Recharts. */
export type Chart = Plot | Bars;
