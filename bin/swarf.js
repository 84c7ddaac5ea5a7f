#!/usr/bin/env node
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = new URL("../", import.meta.url);

// An installed package ships its build. A checkout has the scripts, and rebuilds when its sources have changed.
const refresh = new URL("scripts/refresh.js", root);
if (existsSync(refresh)) await (await import(refresh.href)).refreshCommand();

// A reader such as `head` may close the pipe early, which is no error.
process.stdout.on("error", (error) => {
  if (error.code !== "EPIPE") throw error;
});

const { main } = await import(new URL("dist/cli/main.js", root).href);
process.exitCode = await main(process.argv.slice(2), fileURLToPath(root));
