import { useEffect, useState } from "react";
import { type LoadedSolver, loadSolver } from "@/components/solver/load";

/** A model once it has loaded, or why it could not be. */
export function useSolver(id: string): { loaded?: LoadedSolver; fault?: string } {
  const [state, setState] = useState<ReturnType<typeof useSolver>>({});
  useEffect(() => {
    loadSolver(id).then(
      (loaded) => setState({ loaded }),
      () => setState({ fault: `The model "${id}" could not be loaded. Check the connection and reload the page.` }),
    );
  }, [id]);
  return state;
}
