import { cncCommand } from "./cnc";
import type { Command } from "./command";
import { listCommand } from "./list";
import { serveCommand } from "./serve";
import { solveCommand } from "./solve";
import { variantsCommand } from "./variants";

export const commands: readonly Command[] = [serveCommand, solveCommand, listCommand, variantsCommand, cncCommand];
