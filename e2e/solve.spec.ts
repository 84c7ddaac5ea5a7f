import { expect, test } from "@playwright/test";
import { printedText } from "./print.fixture";

test.use({ viewport: { width: 360, height: 740 } });

test("a student finds the solver and sets up their own problem", async ({ page }) => {
  await page.goto("/solve/");
  await page.getByRole("searchbox").fill("cutting ratio, tangential force");
  await expect(page.getByRole("status").first()).toHaveText("2 found");
  await page.getByRole("link", { name: "Orthogonal cutting" }).click();
  await page.getByRole("button", { name: "Start empty" }).click();
  const pick = async (button, name) => {
    await page.getByRole("button", { name: button }).click();
    await page.keyboard.type(`${name}\n`);
  };
  await pick("Add a given", "cutting ratio");
  await page.keyboard.type("0,5");
  await pick("Ask for", "phi");
  await expect(page.locator('[data-answer="shearAngle"] dd')).toHaveText("–");
  await page.getByRole("button", { name: "Give rake angle" }).click();
  await page.keyboard.type("7°30'");
  await expect(page.locator('[data-answer="shearAngle"] dd')).toHaveText("27.94°");
  await page.getByRole("button", { name: "Find shear strain" }).click();

  await page.getByRole("combobox", { name: "Plot" }).selectOption("shearStrain");
  await page.getByRole("combobox", { name: "against" }).selectOption("chipRatio");
  const chart = page.locator("[data-chart]", { hasText: "Shear strain against chip ratio" });
  await chart.scrollIntoViewIfNeeded();
  await expect(chart.locator(".recharts-surface")).toBeVisible();

  await expect(page).toHaveURL(/shearStrain/);
  await page.reload();
  await expect(page.locator('[data-answer="shearStrain"] dd')).toHaveText("2.258");
  await expect(page.getByRole("list", { name: "Steps" })).toContainText("2.258");
  expect(await printedText(page)).toMatch(/Chip ratio.*0\.5.*27\.94/);
});

test("a depth of cut can be taken as the uncut thickness", async ({ page }) => {
  await page.goto("/solve/orthogonal/?depthOfCut=0.2+mm&chipThickness=0.5+mm&find=chipRatio");
  await page.getByRole("button", { name: "Take it as the uncut thickness" }).click();
  await expect(page.locator('[data-answer="chipRatio"] dd')).toHaveText("0.4");
});

test("search finds a lesson and a problem", async ({ page }) => {
  await page.goto("/search/");
  await page.getByRole("searchbox").fill("compound-rest angle cone");
  await expect(page.getByRole("link", { name: "The compound-rest angle for a taper" })).toBeVisible();
  await page.getByRole("searchbox").fill("built-up edge");
  await page.getByRole("link", { name: "How chips form" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("How chips form");
});
