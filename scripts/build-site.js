// Builds the static site into `out`, or into SWARF_OUT. SWARF_BASE_PATH sets the sub-path that it will live under.
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { root, runOrExit } from "./refresh.js";
import { faultsIn } from "./site/check.js";
import { compress } from "./site/compress.js";
import { writeServiceWorker } from "./site/offline.js";
import { writeSearchIndex } from "./site/search.js";

const folder = join(root, process.env.SWARF_OUT ?? "out");
const base = (process.env.SWARF_BASE_PATH ?? "").replace(/\/+$/, "");
const filesNow = () => readdirSync(folder, { recursive: true }).map((path) => path.replaceAll("\\", "/"));

runOrExit(process.execPath, ["scripts/lesson-routes.js"]);
runOrExit(process.execPath, ["node_modules/next/dist/bin/next", "build"], { NEXT_TELEMETRY_DISABLED: "1" });

// Links load whole pages, so the router's copy of each is never asked for; nor are fonts older than WOFF2.
const UNUSED = /(^|\/)(index|__next\.[^/]*)\.txt$|\.(ttf|woff)$/;
for (const path of filesNow().filter((file) => UNUSED.test(file))) rmSync(join(folder, path));

const faults = faultsIn(folder, filesNow(), base);
if (faults.length) {
  console.error(faults.join("\n"));
  process.exit(1);
}
await writeSearchIndex(folder);
await writeServiceWorker(folder);
await compress(folder, filesNow());
