import { execFileSync } from "node:child_process";
import { expect, test } from "@playwright/test";
import { serve } from "../scripts/site/built";

const BASE = "/~course/swarf";

test("the site works under a sub-path", async ({ page }) => {
  test.setTimeout(1_200_000);
  execFileSync(process.execPath, ["scripts/build-site.js"], {
    env: { ...process.env, SWARF_BASE_PATH: BASE, SWARF_OUT: "out-sub-path" },
  });
  const { origin, stop } = await serve("out-sub-path");
  const missing = [];
  page.on("response", (response) => response.status() >= 400 && missing.push(response.url()));

  await page.goto(`${origin}${BASE}/`);
  await page.getByRole("link", { name: "Search" }).click();
  await page.getByRole("searchbox").fill("compound-rest angle cone");
  await page.getByRole("link", { name: "The compound-rest angle for a taper" }).click();
  await page.getByRole("textbox", { name: "Large diameter" }).fill("90");
  await expect(page.locator('[data-answer="halfAngle"] dd')).toHaveText("14.04°");
  await page.getByRole("button", { name: "Save for offline" }).click();
  await expect(page.getByText("Saved on this device")).toBeVisible({ timeout: 150_000 });
  await stop();

  await page.getByRole("link", { name: "Try one yourself" }).click();
  await expect(page.getByRole("textbox", { name: /Half angle/i })).toBeEditable();
  expect(page.url()).toContain(`${BASE}/practice/`);
  expect(missing).toEqual([]);
});
