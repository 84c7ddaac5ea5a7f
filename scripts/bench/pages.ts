import type { Browser } from "@playwright/test";
import { builtPages, gzippedSize, weightOf } from "../site/built";
import { withBrowser } from "./with-browser";

/** The scripts that a phone fetches before any scrolling, lazy ones too, and the layout shift once it has seen the whole page. */
async function visit(browser: Browser, url: string): Promise<{ fetched: number; shift: number }> {
  const page = await browser.newPage({ viewport: { width: 360, height: 740 } });
  const scripts = new Set<string>();
  page.on("request", (request) => request.resourceType() === "script" && scripts.add(new URL(request.url()).pathname));
  await page.goto(url, { waitUntil: "networkidle" });
  const fetched = [...scripts].reduce((sum, path) => sum + gzippedSize(path), 0);
  for (const chart of await page.locator("[data-chart]:visible").all()) {
    await chart.scrollIntoViewIfNeeded();
    await chart.locator(".recharts-surface").waitFor();
  }
  const shift = await page.evaluate(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: "layout-shift", buffered: true });
    return observer
      .takeRecords()
      .reduce((sum, entry) => sum + (entry as PerformanceEntry & { value: number }).value, 0);
  });
  await page.close();
  return { fetched, shift };
}

export default function pages(): Promise<string[]> {
  return withBrowser(async (browser, origin) => {
    const all = builtPages().map((path) => ({ path, ...weightOf(path) }));
    const lessons = [];
    for (const lesson of all.filter(({ path }) => path.startsWith("/learn/")))
      lessons.push({ ...lesson, ...(await visit(browser, origin + lesson.path)) });
    const largest = <Key extends string>(
      rows: readonly (Record<Key, number> & { path: string })[],
      key: Key,
      digits = 0,
    ): string => {
      const [top] = rows.toSorted((a, b) => b[key] - a[key]);
      return `${top?.[key].toFixed(digits)} (${top?.path})`;
    };
    const [plain, live] = [
      lessons.filter(({ isPlainLesson }) => isPlainLesson),
      lessons.filter(({ isPlainLesson }) => !isPlainLesson),
    ];
    return [
      "The largest of each, in gzipped kB",
      `Lesson with no solver: scripts in the HTML ${largest(plain, "scripts")}, fetched ${largest(plain, "fetched")}`,
      `Lesson with solvers: scripts in the HTML ${largest(live, "scripts")}, fetched ${largest(live, "fetched")}`,
      `Any page: scripts in the HTML ${largest(all, "scripts")}, HTML ${largest(all, "html")}`,
      `Layout shift of a lesson: ${largest(lessons, "shift", 4)}`,
    ];
  });
}
