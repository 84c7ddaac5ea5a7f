import { chromium, defineConfig } from "@playwright/test";
import { findBrowser } from "./lib/cli/browser";

// The command under test finds the same browser through this.
process.env.CHROMIUM_PATH ||= findBrowser() ?? chromium.executablePath();

const PORT = 4319;
// SWARF_URL points the tests at a site that is running already, such as `npm run dev`.
const running = process.env.SWARF_URL;

export default defineConfig({
  testDir: "e2e",
  fullyParallel: true,
  workers: running ? 1 : 2,
  timeout: 180_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: {
    baseURL: running ?? `http://127.0.0.1:${PORT}`,
    launchOptions: { executablePath: process.env.CHROMIUM_PATH, args: ["--disable-gpu"] },
  },
  webServer: running
    ? undefined
    : { command: `node bin/swarf.js serve --port ${PORT}`, url: `http://127.0.0.1:${PORT}/` },
});
