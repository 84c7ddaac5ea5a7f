import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { generateSW } from "workbox-build";

/** The worker saves a whole release or none of it, and a new release waits until the reader takes it. */
export async function writeServiceWorker(folder) {
  const { count, warnings } = await generateSW({
    globDirectory: folder,
    globPatterns: ["**/*"],
    globIgnores: ["404*", "404/**", "_not-found/**"],
    swDest: join(folder, "sw.js"),
    dontCacheBustURLsMatching: /^_next\/static\//,
    // A shared link is its page with a query.
    ignoreURLParametersMatching: [/.*/],
    maximumFileSizeToCacheInBytes: 20e6,
    inlineWorkboxRuntime: true,
    clientsClaim: true,
    sourcemap: false,
  });
  if (warnings.length) throw new Error(warnings.join("\n"));
  writeFileSync(join(folder, "offline.json"), JSON.stringify({ files: count }));
}
