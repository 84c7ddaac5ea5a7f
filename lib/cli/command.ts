import { type ParseArgsConfig, parseArgs } from "node:util";
import type { Problem } from "../problems/problem";

/** What a command needs from outside lib. */
export interface Context {
  readonly bank: readonly Problem[];
  /** The installed package's folder, which holds the built site in `out`. */
  readonly root: string;
}

export interface Command {
  readonly name: string;
  /** One line for the list of commands. */
  readonly summary: string;
  /** The text of `swarf NAME --help`. */
  readonly help: string;
  /** Resolves to the exit status. */
  run(args: string[], context: Context): Promise<number>;
}

/** A mistake in what the user typed or supplied. It is printed as one sentence, with exit status 2. */
export class UsageError extends Error {}

type Flags = NonNullable<ParseArgsConfig["options"]>;

export function parseFlags<const T extends Flags>(
  args: string[],
  options: T,
): ReturnType<typeof parseArgs<{ options: T; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/\. To specify a positional.*/s, "."));
  }
}
