/** A number as a control shows it, without trailing zeros. */
export const figure = (value: number, decimals = 3): string => String(Number(value.toFixed(decimals)));

/** "G01", "M30" */
export const codeName = (letter: "G" | "M", code: number): string =>
  `${letter}${code >= 0 && code < 10 ? "0" : ""}${code}`;

export const count = (value: number): string => value.toLocaleString("en-GB");

/** "4.2 s", "3 min 05 s", "2 h 10 min" */
export function duration(seconds: number): string {
  if (seconds < 59.95) return `${seconds.toFixed(1)} s`;
  const pair = (total: number, large: string, small: string): string =>
    `${Math.floor(total / 60)} ${large} ${String(total % 60).padStart(2, "0")} ${small}`;
  return seconds < 3599.5 ? pair(Math.round(seconds), "min", "s") : pair(Math.round(seconds / 60), "h", "min");
}
