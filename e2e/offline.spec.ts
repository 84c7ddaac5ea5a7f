import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { serve } from "../scripts/site/built";
import { printedText } from "./print.fixture";

const SHARED = "/solve/taper/?largeDiameter=90+mm&smallDiameter=50+mm&taperLength=80+mm&find=halfAngle";

async function save(page, origin) {
  await page.goto(`${origin}/learn/`);
  await page.getByRole("button", { name: "Save for offline" }).click();
  await expect(page.getByText("Saved on this device")).toBeVisible({ timeout: 150_000 });
}

test("the saved site works with its server stopped", async ({ page }) => {
  const { origin, stop } = await serve("out");
  await save(page, origin);
  const { errors } = await (await page.context().newCDPSession(page)).send("Page.getAppManifest");
  expect(errors).toEqual([]);
  await stop();

  await page.getByRole("link", { name: "The shear angle" }).click();
  await page.locator("[data-chart]").first().scrollIntoViewIfNeeded();
  await expect(page.locator(".recharts-surface").first()).toBeVisible();
  await page.goto(origin + SHARED);
  await expect(page.getByRole("list", { name: "Steps" })).toContainText("14.04");
  expect(await printedText(page)).toContain("14.04");
  await page.goto(`${origin}/practice/?problems=taper-compound-rest`);
  await expect(page.getByRole("textbox", { name: /Half angle/i })).toBeEditable();
  await page.goto(`${origin}/search/?q=superfinishing`);
  await expect(page.getByRole("link", { name: /Honing, lapping/ })).toBeVisible();
});

test("a new release waits to be taken, and keeps the work in hand", async ({ page }, testInfo) => {
  const folder = testInfo.outputPath("site");
  cpSync("out", folder, { recursive: true, filter: (path) => !path.endsWith(".gz") });
  const first = await serve(folder);
  await save(page, first.origin);
  await first.stop();

  const edit = (file, from, to) =>
    writeFileSync(join(folder, file), readFileSync(join(folder, file), "utf8").replaceAll(from, to));
  edit("solve/taper/index.html", "All solvers", "New release");
  edit("sw.js", /(?<="solve\/taper\/index.html",revision:")\w+/g, "next");
  const second = await serve(folder, first.port);
  await page.goto(second.origin + SHARED);
  await page.getByRole("textbox", { name: "Large diameter" }).fill("80");
  await expect(page).toHaveURL(/largeDiameter=80/);
  await expect(page.getByText("A new version is ready")).toBeVisible({ timeout: 90_000 });
  await expect(page.getByRole("link", { name: "All solvers" })).toBeVisible();
  await page.getByRole("button", { name: "Update" }).click();
  await expect(page.getByRole("link", { name: "New release" })).toBeVisible();
  await expect(page.locator('[data-answer="halfAngle"] dd')).toHaveText("10.62°");
  await second.stop();
  rmSync(folder, { recursive: true });
});
