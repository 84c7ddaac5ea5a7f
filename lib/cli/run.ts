import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Context, UsageError } from "./command";
import { commands } from "./commands";

const overview = (): string => `Swarf: courseware and a step-by-step solver for machining courses

Usage: swarf [COMMAND] [OPTIONS]

${commands.map(({ name, summary }) => `  ${name.padEnd(10)}${summary}`).join("\n")}

swarf COMMAND --help describes one command; swarf --version prints the version.`;

function print(text: string): number {
  console.log(text);
  return 0;
}

async function dispatch(args: string[], context: Context): Promise<number> {
  const [first = "serve", ...rest] = args;
  if (first === "--version" || first === "-v")
    return print(JSON.parse(readFileSync(join(context.root, "package.json"), "utf8")).version);
  if (["--help", "-h", "help"].includes(first))
    return print(commands.find(({ name }) => name === rest[0])?.help ?? overview());
  if (first.startsWith("-")) return dispatch(["serve", ...args], context);
  const command = commands.find(({ name }) => name === first);
  if (!command)
    throw new UsageError(
      `There is no command "${first}". The commands are ${commands.map(({ name }) => name).join(", ")}.`,
    );
  return rest.includes("--help") || rest.includes("-h") ? print(command.help) : command.run(rest, context);
}

/** Runs the command line and resolves to its exit status. */
export async function run(args: string[], context: Context): Promise<number> {
  try {
    return await dispatch(args, context);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    console.error(`swarf: ${error.message}`);
    return 2;
  }
}
