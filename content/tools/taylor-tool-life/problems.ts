import type { Problem } from "@/lib/problems/problem";

export const problems: readonly Problem[] = [];
