// npm run bench [-- NAME…]; docs/performance.md explains each measure.
import { cpus } from "node:os";
import classSize from "./class-size";
import cnc from "./cnc";
import pages from "./pages";
import response from "./response";

const BENCHMARKS: Readonly<Record<string, () => Promise<string[]>>> = { pages, response, "class-size": classSize, cnc };

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
for (const name of chosen) {
  const benchmark = BENCHMARKS[name];
  if (!benchmark)
    throw new Error(`There is no benchmark "${name}". Choose from ${Object.keys(BENCHMARKS).join(", ")}.`);
  console.log(`\n${name}\n${(await benchmark()).map((line) => `  ${line}`).join("\n")}`);
}
