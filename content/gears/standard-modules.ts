import { oneOf, type Range } from "@/lib/problems/problem";

/** Cutters are made in these sizes, and a module stays in millimetres in any system of units. */
export const STANDARD_MODULES: Range = oneOf(["1.5 mm", "2 mm", "2.5 mm", "3 mm", "4 mm", "5 mm", "6 mm"]);
