import { build } from "esbuild";

await build({
  entryPoints: ["bin/main.ts"],
  outdir: "dist/cli",
  bundle: true,
  platform: "node",
  target: "node20",
  format: "esm",
  jsx: "automatic",
  // It finds its own files at run time, so it cannot be bundled.
  external: ["playwright-core"],
  // Bundled CommonJS packages require Node's own modules.
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
  },
  logLevel: "warning",
});
