// Builds what `import "swarf"` gives, with its types.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { build } from "esbuild";
import { runOrExit } from "./refresh.js";

const FOLDER = "dist/lib";
rmSync(FOLDER, { recursive: true, force: true });
await build({
  entryPoints: ["lib/index.ts"],
  outdir: FOLDER,
  bundle: true,
  format: "esm",
  target: "es2023",
  logLevel: "warning",
});
// Inside a global install, npx would not look in this folder.
runOrExit(process.execPath, [
  "node_modules/typescript/bin/tsc",
  "--ignoreConfig",
  "lib/index.ts",
  "--declaration",
  "--emitDeclarationOnly",
  "--strict",
  "--skipLibCheck",
  "--target",
  "esnext",
  "--module",
  "preserve",
  "--rootDir",
  "lib",
  "--outDir",
  FOLDER,
]);

// Node's resolution wants each relative import spelt out in full.
for (const name of readdirSync(FOLDER, { recursive: true }).filter((file) => file.endsWith(".d.ts"))) {
  const file = join(FOLDER, name);
  const inFull = (path) => (existsSync(join(dirname(file), `${path}.d.ts`)) ? `${path}.js` : `${path}/index.js`);
  writeFileSync(
    file,
    readFileSync(file, "utf8").replace(/(from |import\()"(\.[^"]*)"/g, (_, lead, path) => `${lead}"${inFull(path)}"`),
  );
}
