import type { Visuals } from "@/components/visuals/visuals";
import type { Solver } from "@/lib/solver/solver";

export interface LoadedSolver {
  readonly solver: Solver;
  readonly visuals: Visuals;
}

async function load(id: string): Promise<LoadedSolver> {
  const [model, visuals] = await Promise.all([
    import(`../../lib/models/${id}.model.ts`) as Promise<{ default: Solver }>,
    // A model need not have a figure.
    (import(`../visuals/${id}.visuals.tsx`) as Promise<{ default: Visuals }>).catch(() => undefined),
  ]);
  return { solver: model.default, visuals: visuals?.default ?? {} };
}

const loading = new Map<string, Promise<LoadedSolver>>();

/** One model with its figures, so that a page carries no others. The promise is the same each time, as `use` needs. */
export function loadSolver(id: string): Promise<LoadedSolver> {
  const promise = loading.get(id) ?? load(id);
  loading.set(id, promise);
  return promise;
}
