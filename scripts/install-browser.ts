// Makes sure of a browser for the tests: the user's own, else Playwright's download, else the system's package.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { chromium } from "@playwright/test";
import { findBrowser } from "../lib/cli/browser";

const asRoot = process.getuid?.() === 0 ? "" : "sudo -n ";
const WAYS = [
  "npx playwright install chromium --no-shell",
  `${asRoot}apt-get update && ${asRoot}env DEBIAN_FRONTEND=noninteractive apt-get install -y chromium`,
  `${asRoot}dnf install -y chromium`,
  `${asRoot}apk add chromium`,
];

function hasBrowser(): boolean {
  const downloaded = chromium.executablePath();
  // A download cannot start where the system lacks its libraries.
  return (
    Boolean(findBrowser()) ||
    (existsSync(downloaded) && (process.platform !== "linux" || spawnSync(downloaded, ["--version"]).status === 0))
  );
}

if (process.env.CHROMIUM_PATH && !findBrowser()) {
  console.error(`CHROMIUM_PATH names ${process.env.CHROMIUM_PATH}, which does not exist.`);
  process.exit(1);
}
for (const way of WAYS) {
  if (hasBrowser()) break;
  console.error(`No browser yet. Trying: ${way}`);
  spawnSync(way, { shell: true, stdio: ["ignore", "ignore", "inherit"], timeout: 600_000 });
}
if (!hasBrowser()) {
  console.error("No browser could be installed. Install Chromium or Chrome, or set CHROMIUM_PATH to one.");
  process.exit(1);
}
