import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { expect, test } from "@playwright/test";

const PROBLEM = {
  model: "taper",
  given: { largeDiameter: "80 mm", smallDiameter: "50 mm", taperLength: "80 mm" },
  find: { halfAngle: "deg" },
};
const HALF_ANGLE = 10.6196552762;

test.describe.configure({ mode: "serial", timeout: 1_200_000 });
let project = "";
const inProject = (program, args, input) => execFileSync(program, args, { cwd: project, input, encoding: "utf8" });
const swarf = () => join(project, "node_modules/.bin/swarf");

test.beforeAll(() => {
  test.setTimeout(1_200_000);
  project = mkdtempSync(join(tmpdir(), "swarf-install-"));
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  if (!process.env.SWARF_INSTALL_FROM) execFileSync("npm", ["pack", "--silent", "--pack-destination", project]);
  const source = process.env.SWARF_INSTALL_FROM ?? `./${readdirSync(project).find((file) => file.endsWith(".tgz"))}`;
  inProject("npm", ["install", "--no-audit", "--no-fund", source]);
});
test.afterAll(() => rmSync(project, { recursive: true }));

test("the installed command solves, without Next", () => {
  expect(readdirSync(join(project, "node_modules"))).not.toContain("next");
  const [{ values }] = JSON.parse(inProject(swarf(), ["solve", "-", "--json"], JSON.stringify([PROBLEM])));
  expect(values.halfAngle).toBeCloseTo(HALF_ANGLE, 9);
});

test("the installed command prints sheets", () => {
  inProject(swarf(), [
    "variants",
    "--problems",
    "taper-compound-rest",
    "--count",
    "2",
    "--seed",
    "a",
    "--format",
    "pdf",
    "--out",
    "sheets.pdf",
  ]);
  expect(readdirSync(project)).toContain("sheets.pdf");
});

test("the installed solver can be imported, with types", () => {
  const call = `import { solveProblem } from "swarf";\nconsole.log(String(solveProblem(${JSON.stringify(PROBLEM)}).values?.halfAngle));\n`;
  writeFileSync(join(project, "use.js"), call);
  expect(Number(inProject(process.execPath, ["use.js"]))).toBeCloseTo(HALF_ANGLE, 9);
  writeFileSync(join(project, "use.ts"), `${call}// @ts-expect-error\nsolveProblem({ model: 1 });\n`);
  expect(inProject(resolve("node_modules/.bin/tsc"), ["use.ts", "--noEmit", "--strict", "--module", "nodenext"])).toBe(
    "",
  );
});

test("the installed command serves the site and nothing else", async ({ page, request }) => {
  const server = spawn(swarf(), ["--port", "0"], { cwd: project });
  try {
    const [port] = /(?<=localhost:)\d+/.exec(String(await once(server.stdout, "data")));
    const origin = `http://127.0.0.1:${port}`;
    const response = await page.goto(`${origin}/problems/taper-compound-rest/`);
    expect(response.headers()).toMatchObject({ "content-encoding": "gzip", "cache-control": "no-cache" });
    await page.getByRole("textbox", { name: "Large diameter" }).fill("90");
    await expect(page.locator('[data-answer="halfAngle"] dd')).toHaveText("14.04°");
    const script = await request.get(origin + (await page.locator("script[src]").first().getAttribute("src")));
    expect(script.headers()["cache-control"]).toContain("immutable");
    for (const path of ["/package.json", "/..%2fpackage.json", "/.built", "/%"])
      expect((await request.get(origin + path)).status(), path).toBe(404);
    expect(spawnSync(swarf(), ["serve", "--port", port], { encoding: "utf8" }).stderr).toContain(
      `Port ${port} is in use`,
    );
  } finally {
    server.kill();
  }
});
