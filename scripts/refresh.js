// Installs and builds only what is missing or out of date. It uses Node alone, since it runs before any install.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../", import.meta.url));

const SITE_SOURCES = [
  "app",
  "components",
  "content",
  "lib",
  "public",
  "scripts",
  "mdx-components.tsx",
  "next.config.js",
  "package-lock.json",
];
const COMMAND_SOURCES = [
  "bin",
  "components",
  "content",
  "lib",
  "app/styles",
  "scripts/build-cli.js",
  "package-lock.json",
];
const NOT_A_SOURCE = /\.(test|fixture)\.tsx?$|^app[\\/]learn[\\/].+[\\/]/;

/** Runs a program in the project's folder and returns its status. Its output goes to standard error, clear of any JSON. */
export function run(program, args, env = {}) {
  const shell = process.platform === "win32" && program !== process.execPath;
  return (
    spawnSync(program, args, { cwd: root, stdio: ["ignore", 2, 2], shell, env: { ...process.env, ...env } }).status ?? 1
  );
}

export function runOrExit(program, args, env) {
  const status = run(program, args, env);
  if (status !== 0) process.exit(status);
}

function filesIn(path) {
  const full = join(root, path);
  if (!existsSync(full) || NOT_A_SOURCE.test(path)) return [];
  return statSync(full).isDirectory()
    ? readdirSync(full)
        .sort()
        .flatMap((name) => filesIn(join(path, name)))
    : [path];
}

function unlessFresh(stamp, sources, build, salt = "") {
  const hash = createHash("sha1").update(salt);
  for (const file of sources.flatMap(filesIn)) hash.update(file).update(readFileSync(join(root, file)));
  const [digest, path] = [hash.digest("hex"), join(root, stamp)];
  if (existsSync(path) && readFileSync(path, "utf8") === digest) return;
  build();
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, digest);
}

export function refreshPackages() {
  // npm rewrites this file at the end of every install.
  const installed = join(root, "node_modules/.package-lock.json");
  if (existsSync(installed) && existsSync(join(root, "node_modules/next"))) {
    const packagesOf = (path) => JSON.parse(readFileSync(path, "utf8")).packages;
    const have = packagesOf(installed);
    const wanted = Object.entries(packagesOf(join(root, "package-lock.json")));
    if (wanted.every(([name, { version, optional }]) => !name || optional || have[name]?.version === version)) return;
  }
  console.error("Installing packages…");
  // Inside a global install, npm would pass on its own global setting.
  runOrExit("npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"], {
    npm_config_global: "false",
    npm_config_dry_run: "false",
  });
}

export function refreshCommand() {
  unlessFresh("dist/.built", COMMAND_SOURCES, () => {
    refreshPackages();
    runOrExit(process.execPath, ["scripts/build-cli.js"]);
  });
}

export function refreshSite() {
  refreshPackages();
  unlessFresh(
    "out/.built",
    SITE_SOURCES,
    () => runOrExit(process.execPath, ["scripts/build-site.js"]),
    process.env.SWARF_BASE_PATH,
  );
}
