import { expect, test } from "@playwright/test";

test("the slotted lever follows its sliders", async ({ page }) => {
  await page.goto("/learn/machines/shaping/");
  const figure = page.locator("figure").filter({ has: page.getByRole("slider", { name: "Crank angle" }) });
  // A crank of half the centre distance returns in 120°.
  await expect(async () => {
    await figure.getByRole("slider", { name: "Crank radius" }).fill("140");
    await figure.getByRole("slider", { name: "Crank radius" }).fill("150");
    await expect(figure.getByRole("img")).toHaveAccessibleName(/560 mm.*240°.*120°/, { timeout: 1000 });
  }).toPass();
  await figure.getByRole("slider", { name: "Crank angle" }).fill("125");
  await expect(figure.getByRole("status")).toHaveText("Returning");
  await figure.getByRole("button", { name: "Turn the crank" }).click();
  await expect(figure.getByRole("status")).toHaveText("Cutting");
});

test("down milling starts with the thick end of the chip", async ({ page }) => {
  await page.goto("/learn/machines/milling/");
  const figure = page.locator("figure").filter({ has: page.getByRole("slider", { name: "Through the cut" }) });
  await expect(async () => {
    await figure.getByRole("button", { name: "Down milling" }).click();
    await expect(figure.getByRole("status")).toContainText("starts thick", { timeout: 1000 });
  }).toPass();
});

test("a typed wheel marking is decoded", async ({ page }) => {
  await page.goto("/learn/machines/grinding-wheels/");
  const figure = page.locator("figure").filter({ has: page.getByLabel("Wheel marking") });
  await expect(async () => {
    await figure.getByLabel("Wheel marking").fill("");
    await figure.getByLabel("Wheel marking").fill("C 24 R 4 B");
    await expect(figure.getByRole("status")).toContainText(/silicon carbide.*resinoid/i, { timeout: 1000 });
  }).toPass();
});
