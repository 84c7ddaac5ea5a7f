import { expect, test } from "@playwright/test";
import { printedText } from "./print.fixture";

const TAPER = "/learn/turning/taper-turning/";

async function open(page, path, id) {
  await page.goto(path);
  const example = page.locator(`[data-example="${id}"]`);
  await expect(example.getByRole("button", { name: "Reset" })).toBeEnabled();
  return example;
}

const field = (example, name) => example.getByRole("textbox", { name });
const answer = (example, name) => example.locator(`[data-answer="${name}"] dd`);

// Each result was worked by hand from the edited givens.
for (const { path, id, given, typed, result, drawn } of [
  {
    path: "/learn/cutting/shear-angle/",
    id: "shear-angle-from-chip",
    given: "Chip thickness, millimetres",
    typed: "0.5",
    result: "23.32",
    drawn: "23.3°",
  },
  {
    path: "/learn/cutting/merchants-circle/",
    id: "merchant-forces",
    given: "Thrust force, newtons",
    typed: "-100",
    result: "179.6",
    drawn: "100 N",
  },
  {
    path: "/learn/tools/taylor-tool-life/",
    id: "taylor-two-tests",
    given: /life.*2, minutes/i,
    typed: "80",
    result: "0.1860",
  },
  {
    path: TAPER,
    id: "taper-compound-rest",
    given: "Large diameter, millimetres",
    typed: "90",
    result: "14.04",
    drawn: "90 mm",
  },
  {
    path: "/learn/turning/change-gears/",
    id: "gears-metric-thread",
    given: "Thread pitch, millimetres",
    typed: "6.35",
    result: "127",
    drawn: "127",
  },
]) {
  test(`${id} follows an edit in its answer, steps, figure, chart and sheet`, async ({ page }) => {
    const example = await open(page, path, id);
    const chart = example.locator("[data-chart]").first();
    await chart.scrollIntoViewIfNeeded();
    const plot = chart.locator(".recharts-surface");
    const before = await plot.innerHTML();
    await field(example, given).fill(typed);
    await expect(example.locator("[data-answers]")).toContainText(result);
    await expect(example.getByRole("list", { name: "Steps" })).toContainText(result);
    if (drawn) await expect(example.locator("[data-figure]")).toContainText(drawn);
    await expect.poll(() => plot.innerHTML()).not.toBe(before);

    await page.evaluate(() => Object.assign(window, { print() {} }));
    const title = await example.getByRole("heading").innerText();
    for (const format of ["A4", "Letter"]) {
      await example.getByRole("button", { name: "Print" }).click();
      await expect(example).toHaveAttribute("data-print-alone");
      const sheet = await printedText(page, format);
      expect(sheet).toContain(title);
      expect(sheet.split(result).length).toBeGreaterThan(2);
      expect(sheet).not.toMatch(/Reset|Copy link|After this lesson/i);
    }
  });
}

test("half-typed and impossible input keeps its text and shows no answer", async ({ page }) => {
  const example = await open(page, TAPER, "taper-compound-rest");
  const large = field(example, "Large diameter");
  for (const [typed, message] of [
    ["", /Enter a value/],
    ["8e", /not a number/],
    ["-80", /more than 0/],
    ["80 N", /a length is needed/],
    ["40", /more than the small/],
  ]) {
    await large.fill(typed);
    await expect(large).toHaveValue(typed);
    await expect(large).toHaveAccessibleDescription(message);
    await expect(answer(example, "halfAngle")).toHaveText("–");
    await expect(example.getByRole("list", { name: "Steps" })).toBeHidden();
    await expect(example).not.toContainText("NaN");
  }
  await large.fill("3 1/2 in");
  await expect(large).toHaveAccessibleDescription("Read as 3.5 in");
  await expect(example.getByRole("status").filter({ hasText: "Half angle 13.66°" })).toBeAttached();
});

test("units, link and reset", async ({ page }) => {
  const example = await open(page, TAPER, "taper-compound-rest");
  await field(example, "Large diameter").fill("127");
  await example.getByRole("button", { name: "US", exact: true }).click();
  await expect(field(example, "Large diameter, inches")).toHaveValue("5");
  await expect(answer(example, "halfAngle")).toHaveText("25.70°");
  await example.getByRole("button", { name: "Copy link" }).click();
  const link = page.url();
  await page.goto("about:blank");
  await page.goto(link);
  await expect(field(example, "Large diameter, inches")).toHaveValue("5");
  await example.getByRole("button", { name: "Reset" }).click();
  await expect(answer(example, "halfAngle")).toHaveText("10.62°");
  await expect(page).not.toHaveURL(/\?/);
});

test("a slider and Merchant's circle move by keyboard and by pointer", async ({ page }) => {
  const example = await open(page, "/problems/merchant-forces/", "merchant-forces");
  await example.getByRole("slider", { name: "Cutting speed slider" }).press("ArrowRight");
  await expect(field(example, "Cutting speed")).not.toHaveValue("18");
  const handles = example.locator("[data-figure]").getByRole("slider");
  await handles.and(page.getByLabel(/rake/i)).press("ArrowRight");
  await expect(field(example, "Rake angle")).not.toHaveValue("20");
  await handles.and(page.getByLabel(/resultant/i)).hover();
  const { x, y } = await handles.and(page.getByLabel(/resultant/i)).boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + 40, y - 20, { steps: 3 });
  await page.mouse.up();
  await expect(field(example, "Thrust force")).not.toHaveValue("500");
});

test("maths is set by the KaTeX that its styles belong to, and carries MathML", async ({ page }) => {
  await page.goto("/learn/cutting/merchants-circle/");
  const formula = page.locator(".katex-display .katex:has(.msupsub)").first();
  const sizeOf = (locator) => locator.evaluate((node) => Number.parseFloat(getComputedStyle(node).fontSize));
  expect(await sizeOf(formula.locator(".msupsub .mathnormal").first())).toBeLessThan(await sizeOf(formula));
  await expect(formula.locator("math")).toBeAttached();
});

test("nothing shifts as solvers and charts load", async ({ page }) => {
  await open(page, "/learn/cutting/shear-angle/", "shear-angle-from-chip");
  await page.evaluate(() => document.fonts.ready);
  const loadedAt = await page.evaluate(() => performance.now());
  const height = () => page.evaluate(() => document.body.scrollHeight);
  const before = await height();
  for (const chart of await page.locator("[data-chart]").all()) {
    await chart.scrollIntoViewIfNeeded();
    await expect(chart.locator(".recharts-surface")).toBeVisible();
  }
  const shifts = await page.evaluate(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: "layout-shift", buffered: true });
    return observer.takeRecords().map(({ startTime, value }) => ({ startTime, value }));
  });
  expect(shifts.filter(({ startTime }) => startTime > loadedAt)).toEqual([]);
  expect(await height()).toBe(before);
});
