import { readFile } from "node:fs/promises";
import AxeBuilder from "@axe-core/playwright";
import { expect, type Locator, type Page, test } from "@playwright/test";

test.use({ viewport: { width: 360, height: 740 } });

const DEGREE = Math.PI / 180;
const TAPER = "/practice/?problems=taper-set-over";

const part = (page: Page, name: string): Locator => page.getByRole("form", { name });

/** The set-over problem that is on the page, worked by hand from its wording. */
async function readTaper(page: Page): Promise<{ wording: string; halfAngle: number; length: number }> {
  const wording = await page.locator("[data-wording]").innerText();
  const [length = 0, taperLength = 0, large = 0, small = 0] = (wording.match(/[\d.]+(?= mm)/g) ?? []).map(Number);
  return { wording, length, halfAngle: Math.atan((large - small) / (2 * taperLength)) };
}

async function answer(page: Page, name: string, text: string): Promise<Locator> {
  await part(page, name).getByRole("textbox").fill(text);
  await page.keyboard.press("Enter");
  return part(page, name).getByRole("status");
}

async function finishTaper(page: Page): Promise<void> {
  const { halfAngle, length } = await readTaper(page);
  await answer(page, "Half angle", `${halfAngle} rad`);
  await answer(page, "Tailstock set-over", `${length * Math.tan(halfAngle)}`);
  await expect(page.getByText("Right at the first attempt")).toBeVisible();
}

async function tabTo(page: Page, target: Locator): Promise<void> {
  await expect(async () => {
    await page.keyboard.press("Tab");
    await expect(target).toBeFocused({ timeout: 50 });
  }).toPass({ intervals: [0] });
}

test("a student completes a problem by keyboard, with a mistake, a hint and a reload", async ({ page }) => {
  await page.goto(TAPER);
  const { wording, halfAngle, length } = await readTaper(page);
  const [angle, setOver] = [part(page, "Half angle"), part(page, "Tailstock set-over")];
  const retype = async (text: string): Promise<void> => {
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.type(text);
  };

  await tabTo(page, page.getByRole("textbox", { name: "Half angle, degrees" }));
  await retype("3 mm\n");
  await expect(angle.getByRole("status")).toContainText("Not marked");
  await retype(`${halfAngle.toPrecision(4)}\n`);
  await expect(angle.getByRole("status")).toContainText("radians");
  await tabTo(page, angle.getByRole("button", { name: "Hint" }));
  await page.keyboard.press("Enter");
  await expect(angle.getByRole("listitem")).toContainText("Half angle of the cone");
  await expect(angle.locator(".katex")).toHaveCount(0);
  await tabTo(page, setOver.getByRole("textbox"));
  await retype("12");

  await page.reload();
  await expect(page.locator("[data-wording]")).toHaveText(wording);
  await expect(angle.getByRole("status")).toContainText("radians");
  await expect(angle.getByRole("listitem")).toHaveCount(1);
  await expect(setOver.getByRole("textbox")).toHaveValue("12");
  expect((await new AxeBuilder({ page }).include("main").analyze()).violations).toEqual([]);

  await tabTo(page, angle.getByRole("textbox"));
  await retype(`${(halfAngle / DEGREE).toPrecision(3)}\n`);
  await expect(angle.getByRole("status")).toContainText("Right.");
  await tabTo(page, setOver.getByRole("textbox"));
  await retype(`${((length * Math.tan(halfAngle)) / 25.4).toPrecision(3)} in\n`);
  await expect(page.getByText("You got there")).toBeVisible();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);

  await page.goto("/practice/");
  await expect(page.locator("li", { hasText: "1 finished" })).toContainText("Taper turning");
});

test("an error is carried forward, and a value on the way can be checked", async ({ page }) => {
  await page.goto(`${TAPER}&seed=carry`);
  const { halfAngle, length } = await readTaper(page);
  await expect(await answer(page, "Half angle", "7.7")).toContainText("Not yet");
  await page.getByText("Check a value on the way", { exact: true }).click();
  await page.getByRole("combobox").selectOption({ label: "Conicity" });
  await expect(await answer(page, "Conicity", `${2 * Math.tan(halfAngle)}`)).toContainText("Right.");
  const carried = await answer(page, "Tailstock set-over", (length * Math.tan(7.7 * DEGREE)).toFixed(1));
  await expect(carried).toContainText("follows from your half angle of 7.7°");
});

test("a set's link gives each student their own numbers, and the address reproduces them", async ({
  page,
  browser,
}) => {
  const set = `${TAPER},no-such-problem,simple-indexing`;
  await page.goto(set);
  await expect(page.getByText("not in the course: no-such-problem")).toBeVisible();
  const { wording } = await readTaper(page);
  await expect(page).toHaveURL(/seed=/);
  const other = await (await browser.newContext()).newPage();
  await other.goto(page.url());
  expect((await readTaper(other)).wording).toBe(wording);
  await other.goto(set);
  await readTaper(other);
  await expect(other).toHaveURL(/seed=/);
  expect(other.url()).not.toBe(page.url());
  await other.context().close();

  await page.getByRole("link", { name: "Next problem" }).click();
  await expect(page.getByText("Problem 2 of 2")).toBeVisible();
  const teeth = Number(/(\d+) teeth/.exec(await page.locator("[data-wording]").innerText())?.[1]);
  const circle =
    [49, 47, 43, 41, 39, 37, 33, 31, 29, 27, 23, 21, 20, 19, 18, 17, 16, 15].find(
      (holes) => (40 * holes) % teeth === 0,
    ) ?? 0;
  await page.getByLabel("Holes").fill(`${(40 * circle) / teeth}`);
  await page.getByLabel("Hole circle").fill(`${circle}`);
  await page.getByRole("button", { name: "Check" }).click();
  await expect(page.getByText("This indexes it exactly")).toBeVisible();
});

test("work from two tabs is kept, exported, cleared and imported", async ({ page, context }) => {
  const [first, second] = [await context.newPage(), await context.newPage()];
  await page.goto("/practice/");
  await first.goto(TAPER);
  await second.goto(TAPER);
  await finishTaper(first);
  await finishTaper(second);
  await expect(page.getByText("2 finished")).toBeVisible();

  const saving = page.waitForEvent("download");
  await page.getByRole("button", { name: "Export" }).click();
  const buffer = await readFile(await (await saving).path());
  page.once("dialog", (dialog) => dialog.accept());
  await page.getByRole("button", { name: "Clear" }).click();
  await expect(page.getByText("2 finished")).toBeHidden();
  const picker = page.locator("input[type=file]");
  await picker.setInputFiles({ name: "marks.json", mimeType: "application/json", buffer: Buffer.from("[1, 2]") });
  await expect(page.getByText("not a progress file")).toBeVisible();
  await picker.setInputFiles({ name: "progress.json", mimeType: "application/json", buffer });
  await expect(page.getByText("2 finished")).toBeVisible();
});

test("marking goes on when storage is blocked", async ({ page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Access is denied", "SecurityError");
      },
    });
  });
  await page.goto(TAPER);
  await finishTaper(page);
  await expect(page.getByText("does not let Swarf store anything")).toBeVisible();
});
