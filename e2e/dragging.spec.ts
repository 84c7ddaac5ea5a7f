import { expect, type Locator, type Page, test } from "@playwright/test";

const field = (page: Page, name: RegExp): Locator => page.getByRole("textbox", { name });

/** Opens the circle, and waits until its handles answer: one step down is 10 N more thrust. */
async function openCircle(page: Page): Promise<Locator> {
  await page.goto("/problems/merchant-forces/");
  const tip = page.getByRole("slider", { name: "Tip of the resultant" });
  await expect(async () => {
    await tip.press("ArrowDown");
    await expect(field(page, /^Thrust force/)).not.toHaveValue("500", { timeout: 1000 });
  }).toPass();
  await field(page, /^Thrust force/).fill("500");
  return tip;
}

async function centreOf(handle: Locator): Promise<{ x: number; y: number }> {
  await handle.hover();
  const box = await handle.boundingBox();
  if (!box) throw new Error("The handle is not on the page");
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

test("the arrow keys move the resultant and tilt the rake face", async ({ page }) => {
  const tip = await openCircle(page);
  await tip.press("Shift+ArrowLeft");
  await expect(field(page, /^Cutting force/)).toHaveValue("850");
  await page.getByRole("slider", { name: "Rake face" }).press("Shift+ArrowLeft");
  await expect(field(page, /^Rake angle/)).toHaveValue("15");
  // 850 sin 15° + 500 cos 15°
  await expect(page.getByRole("img", { name: /703\.0 N along the rake face/ })).toBeVisible();
});

test("the resultant follows the pointer into negative thrust", async ({ page }) => {
  const tip = await openCircle(page);
  const { x, y } = await centreOf(tip);
  await page.mouse.down();
  await page.mouse.move(x, y - 175, { steps: 8 });
  await expect(field(page, /^Thrust force/)).toHaveValue(/^[-−]\d+0$/);
  await expect(field(page, /^Cutting force/)).toHaveValue("800");
  await expect.poll(async () => Math.abs(((await tip.boundingBox())?.y ?? 0) + 22 - (y - 175))).toBeLessThan(4);
  await page.mouse.up();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

  test("a finger drags the resultant instead of scrolling the page", async ({ page }) => {
    const tip = await openCircle(page);
    const { x, y } = await centreOf(tip);
    const screen = await page.context().newCDPSession(page);
    await screen.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }] });
    for (const up of [20, 40, 60])
      await screen.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [{ x, y: y - up }] });
    await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expect(field(page, /^Thrust force/)).toHaveValue(/^[12]\d0$/);
  });
});
