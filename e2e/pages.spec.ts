import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "@playwright/test";
import { bank } from "../content/bank";
import { builtPages, weightOf } from "../scripts/site/built";

const pages = builtPages();

test("every page keeps within its budget", () => {
  const over = pages
    .map((path) => ({ path, ...weightOf(path) }))
    .filter(({ html, scripts, isPlainLesson }) => html > 100 || scripts > (isPlainLesson ? 150 : 270));
  expect(over).toEqual([]);
  expect(pages.length).toBeGreaterThan(100);
});

// Problem pages are all alike, so one a model stands for them unless ALL_PAGES is set.
const sampled = new Set(new Map(bank.map(({ id, model }) => [model, `/problems/${id}/`])).values());

for (const path of pages.filter(
  (each) => process.env.ALL_PAGES || !each.startsWith("/problems/") || sampled.has(each),
)) {
  test(`${path} is sound and accessible, light on a desk and dark on a phone`, async ({ page, baseURL }) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on(
      "request",
      (request) =>
        request.url().startsWith(baseURL) || /^(data|blob):/.test(request.url()) || faults.push(request.url()),
    );
    page.on("response", (response) => response.status() >= 400 && faults.push(response.url()));
    const violations = async () => {
      const { violations: found } = await new AxeBuilder({ page })
        .options({ rules: { "target-size": { enabled: true } }, resultTypes: ["violations"] })
        .analyze();
      return found.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 160)} ${nodes[0].failureSummary}`);
    };
    await page.goto(path);
    await expect(page.getByRole("button", { name: "Save for offline" })).toBeEnabled();
    for (const chart of await page.locator("[data-chart]:visible").all()) {
      await chart.scrollIntoViewIfNeeded();
      await expect(chart.locator(".recharts-surface")).toBeVisible();
    }
    expect(await violations()).toEqual([]);
    await expect(page.locator("main")).not.toContainText(/\bNaN\b|\bundefined\b/);

    await page.emulateMedia({ colorScheme: "dark" });
    await page.setViewportSize({ width: 360, height: 740 });
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    const unreachable = () =>
      [...document.querySelectorAll(".katex-display, [data-scrolls]")].filter(
        (box) => box.scrollWidth > box.clientWidth + 1 && box.tabIndex < 0,
      ).length;
    await expect.poll(() => page.evaluate(unreachable)).toBe(0);
    expect(await violations()).toEqual([]);

    // The text width of A4 inside the margins.
    await page.setViewportSize({ width: 672, height: 1000 });
    await page.emulateMedia({ media: "print" });
    // KaTeX ends a subscript with an invisible 2 px strut, which may hang over the end of a line.
    expect(await page.evaluate(() => document.documentElement.scrollWidth), "width on paper").toBeLessThanOrEqual(674);
    expect(faults).toEqual([]);
  });
}
