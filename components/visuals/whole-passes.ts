import type { Solution } from "@/lib/solver/solver";

/** The number of passes, where it is known and can be drawn. One that was worked backwards need not be whole. */
export function wholePasses({ values: { passes } }: Solution): number | undefined {
  return passes && passes > 0.5 && Math.abs(passes - Math.round(passes)) <= 0.01 ? Math.round(passes) : undefined;
}
