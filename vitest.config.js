import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": fileURLToPath(new URL(".", import.meta.url)) } },
  test: {
    include: ["{bin,components,content,lib,scripts}/**/*.test.{ts,tsx}"],
    // Only a guard against hangs: speed belongs to the benchmarks.
    testTimeout: 300_000,
  },
});
