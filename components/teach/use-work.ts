import { useRef, useState } from "react";
import { AssignmentError } from "@/lib/assignments/assignment";
import { runInSlices } from "@/lib/assignments/job";
import type { Watch } from "./outputs";

interface WorkState {
  /** Set while the work goes on. */
  readonly progress?: { readonly label: string; readonly share: number };
  readonly notices?: readonly string[];
  readonly fault?: string;
}

interface Work extends WorkState {
  /** The work resolves to notices for the instructor. */
  start(work: (watch: Watch) => Promise<readonly string[]>): Promise<void>;
  cancel(): void;
}

/** One piece of long work at a time, with its progress, its outcome and a way to stop it. */
export function useWork(): Work {
  const [state, setState] = useState<WorkState>({});
  const running = useRef<AbortController>(null);
  return {
    ...state,
    cancel() {
      running.current?.abort();
      setState({ notices: ["Cancelled."] });
    },
    async start(work) {
      running.current?.abort();
      running.current = new AbortController();
      const { signal } = running.current;
      const show = (next: WorkState): void => {
        if (!signal.aborted) setState(next);
      };
      show({ progress: { label: "Starting", share: 0 } });
      try {
        show({
          notices: await work((label, job) =>
            runInSlices(job, (share) => show({ progress: { label, share } }), signal),
          ),
        });
      } catch (error) {
        const { message } = error as Error;
        show({ fault: error instanceof AssignmentError ? message : `That did not work: ${message}` });
      }
    },
  };
}
