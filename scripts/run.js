// Runs a TypeScript script, which Node 20 cannot do by itself: node scripts/run.js FILE [ARGUMENTS]
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { refreshPackages, root } from "./refresh.js";

refreshPackages();
const { build } = await import("esbuild");
const [script] = process.argv.splice(2, 1);
const outfile = join(root, "node_modules/.cache/swarf", `${basename(script)}.mjs`);
await build({
  entryPoints: [script],
  outfile,
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
  jsx: "automatic",
  logLevel: "warning",
});
await import(pathToFileURL(outfile).href);
