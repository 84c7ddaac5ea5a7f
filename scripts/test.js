// Installs what the checks need, runs them all, and ends with "N passed, N failed".
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { refreshPackages, root, run } from "./refresh.js";

const total = { passed: 0, failed: 0 };
const reportOf = (name) => join(root, "node_modules/.cache/swarf", `${name}.json`);

/** A stage counts as one check, or as the tests in its report. */
function stage(title, program, args, { report, count, env } = {}) {
  console.error(`\n== ${title}`);
  if (report) rmSync(report, { force: true });
  const isGood = run(program, args, env) === 0;
  const [passed, failed] =
    report && existsSync(report) ? count(JSON.parse(readFileSync(report, "utf8"))) : [Number(isGood), 0];
  total.passed += passed;
  total.failed += Math.max(failed, Number(!isGood));
  return isGood;
}

refreshPackages();
stage("Lint", "npx", ["biome", "ci", "--error-on-warnings"]);
stage("Types", "npx", ["tsc"]);
stage(
  "Unit tests",
  "npx",
  ["vitest", "run", "--reporter=default", "--reporter=json", `--outputFile.json=${reportOf("unit")}`],
  {
    report: reportOf("unit"),
    count: (report) => [report.numPassedTests, report.numFailedTests],
  },
);
const isBuilt = stage("Build", process.execPath, ["scripts/build.js"]);
if (isBuilt && stage("Browser", process.execPath, ["scripts/run.js", "scripts/install-browser.ts"])) {
  stage("Browser tests", "npx", ["playwright", "test", "--reporter=list,json"], {
    env: { PLAYWRIGHT_JSON_OUTPUT_FILE: reportOf("browser") },
    report: reportOf("browser"),
    count: ({ stats }) => [stats.expected, stats.unexpected + stats.flaky],
  });
}
console.log(`\n${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed ? 1 : 0;
