import type { Series, Tone } from "./chart";

type Style = NonNullable<Series["style"]>;

export const colourOf = (tone: Tone = "accent"): string => `var(--${tone})`;

/** The outline of each kind of point, about its centre. */
export const POINT_PATHS: Partial<Record<Style, string>> = {
  circle: "M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0",
  diamond: "M0-6 6 0 0 6-6 0Z",
  square: "M-4-4H4V4H-4Z",
  triangle: "M0-5.5 5.5 4.5H-5.5Z",
};

export const DASHES: Partial<Record<Style, string>> = { dashed: "7 4", dotted: "2 3" };

/** Stacked parts grow paler in turn, so that they differ in grey too. */
export const barOpacity = (place: number): number => [1, 0.45, 0.2][place % 3] ?? 1;
