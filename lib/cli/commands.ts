import type { Command } from "./command";
import { serveCommand } from "./serve";
import { solveCommand } from "./solve";

export const commands: readonly Command[] = [serveCommand, solveCommand];
