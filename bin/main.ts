import { bank } from "../content/bank";
import { run } from "../lib/cli/run";

/** The command, joined to the course's problems. */
export const main = (args: string[], root: string): Promise<number> => run(args, { bank, root });
