import type { Axis } from "./chart";

const tidy = (number: number): number => Number(number.toPrecision(12));

function linearTicks(low: number, high: number): number[] {
  const rough = (high - low) / 5;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((lead) => lead * power >= rough) ?? 10);
  const first = Math.floor(tidy(low / step));
  return Array.from({ length: Math.ceil(tidy(high / step)) - first + 1 }, (_, place) => tidy((first + place) * step));
}

function logTicks(low: number, high: number): number[] {
  const decades = Math.log10(high / low);
  const leads = decades > 2.5 ? [1] : decades > 0.8 ? [1, 2, 5] : [1, 1.5, 2, 3, 4, 5, 7];
  const first = Math.floor(Math.log10(low));
  const all = Array.from({ length: Math.ceil(decades) + 2 }, (_, place) =>
    leads.map((lead) => tidy(lead * 10 ** (first + place))),
  ).flat();
  return all.slice(
    Math.max(
      0,
      all.findLastIndex((tick) => tick <= low),
    ),
    all.findIndex((tick) => tick >= high) + 1,
  );
}

/** Round ticks that take in the values, or that lie within the axis's own limits. */
export function scaleOf(
  { log, domain }: Axis,
  values: readonly number[],
): { domain: [number, number]; ticks: number[] } {
  let [low, high] = domain ?? (values.length ? [Math.min(...values), Math.max(...values)] : [1, 1]);
  // A result that does not vary is drawn as the level line that it is, not as magnified rounding error.
  if (high - low <= 1e-6 * Math.abs(high))
    [low, high] = [low - (Math.abs(low) / 2 || 1), high + (Math.abs(high) / 2 || 1)];
  const ticks = (log && low > 0 ? logTicks : linearTicks)(low, high);
  if (domain) return { domain: [low, high], ticks: ticks.filter((tick) => tick >= low && tick <= high) };
  return { domain: [ticks[0] ?? low, ticks.at(-1) ?? high], ticks };
}
