import type { Locator, Page } from "@playwright/test";
import { withBrowser } from "./with-browser";

const EXAMPLES = [
  ["cutting/shear-angle", "shear-angle-from-chip", "chipThickness"],
  ["cutting/merchants-circle", "merchant-forces", "rakeAngle"],
  ["tools/taylor-tool-life", "taylor-two-tests", "testLife2"],
  ["turning/taper-turning", "taper-compound-rest", "largeDiameter"],
  ["turning/change-gears", "gears-metric-thread", "threadPitch"],
] as const;
const ROUNDS = 15;

declare global {
  interface Window {
    katex: { render(tex: string, element: Element): void };
    measured: Promise<number>;
  }
}

/** Times from the next `event` until the content of `watched` has changed and been painted, less the idle wait for a frame. */
async function timeOf(watched: Locator, event: string, act: () => Promise<unknown>): Promise<number> {
  await watched.evaluate((element, type) => {
    let start = 0;
    addEventListener(
      type,
      () => {
        start = performance.now();
      },
      { capture: true, once: true },
    );
    window.measured = new Promise((resolve) => {
      const changes = new MutationObserver(() => {
        changes.disconnect();
        element.getBoundingClientRect();
        const work = performance.now() - start;
        requestAnimationFrame(() => {
          const [frame, { port1, port2 }] = [performance.now(), new MessageChannel()];
          port1.onmessage = () => resolve(work + performance.now() - frame);
          port2.postMessage(0);
        });
      });
      changes.observe(element, { subtree: true, childList: true, characterData: true });
    });
  }, event);
  await act();
  const time = await watched.evaluate(() => window.measured);
  await watched.page().waitForFunction(() => !document.querySelector('[aria-busy="true"]'));
  await watched.page().waitForTimeout(700);
  return time;
}

async function medianOf(measure: (round: number) => Promise<number>): Promise<number> {
  const times = [];
  for (let round = 0; round < ROUNDS; round++) times.push(await measure(round));
  return times.sort((a, b) => a - b)[ROUNDS >> 1] ?? Number.NaN;
}

/** KaTeX alone redraws the same formulas in a copy of the steps, which React does not know. */
async function bareKatex(page: Page, example: Locator): Promise<number> {
  await page.addScriptTag({ path: "node_modules/katex/dist/katex.min.js" });
  const steps = example.getByRole("list", { name: "Steps" });
  await steps.evaluate((list) => {
    const copy = list.cloneNode(true) as Element;
    list.replaceWith(copy);
    const formulas = [...copy.querySelectorAll(".katex")].map(
      (formula) => [formula.querySelector("annotation")?.textContent ?? "", formula.parentElement ?? formula] as const,
    );
    addEventListener("redraw", () => {
      for (const [tex, element] of formulas) window.katex.render(tex, element);
    });
  });
  return medianOf(() => timeOf(steps, "redraw", () => page.evaluate(() => dispatchEvent(new Event("redraw")))));
}

const typing = (page: Page, watched: Locator): Promise<number> =>
  medianOf((round) => timeOf(watched, "keydown", () => page.keyboard.press(round % 2 ? "Backspace" : "5")));

/** The least that any page could take: a box that React does not know, whose text is copied into one answer. */
async function bareBox(page: Page, field: Locator, answers: Locator): Promise<number> {
  await field.evaluate(
    (input, answer) => {
      const copy = input.cloneNode() as HTMLInputElement;
      input.replaceWith(copy);
      copy.addEventListener("input", () => answer?.replaceChildren(copy.value));
    },
    await answers.locator("dd").first().elementHandle(),
  );
  await field.press("End");
  return typing(page, answers);
}

async function measureExample(page: Page, id: string, given: string): Promise<string> {
  const example = page.locator(`[data-example="${id}"]`);
  const [field, answers] = [example.locator(`[data-given="${given}"]`), example.locator("[data-answers]")];
  const text = await field.inputValue();
  await field.fill(text.includes(".") ? text : `${text}.`);
  await field.press("End");
  const times: Record<string, number> = { key: await typing(page, answers) };
  const handle = example.locator('[data-figure] [role="slider"]').first();
  if (await handle.count()) {
    await handle.hover();
    const { x = 0, y = 0 } = (await handle.boundingBox()) ?? {};
    await page.mouse.down();
    times.drag = await medianOf((round) =>
      timeOf(answers, "pointermove", () => page.mouse.move(x + 30 * (round % 2), y + 30 * (round % 2))),
    );
    await page.mouse.up();
  }
  times["bare box"] = await bareBox(page, field, answers);
  const katex = await bareKatex(page, example);
  const shown = Object.entries(times).map(
    ([kind, time]) => `${kind} ${time.toFixed(1)} ms (${(time / katex).toFixed(2)} of KaTeX)`,
  );
  return `KaTeX ${katex.toFixed(1)} ms, ${shown.join(", ")}`;
}

export default function response(): Promise<string[]> {
  return withBrowser(async (browser, origin) => {
    const lines = [];
    for (const rate of [1, 4]) {
      for (const [lesson, id, given] of EXAMPLES) {
        const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
        await page.goto(`${origin}/learn/${lesson}/#${id}`, { waitUntil: "networkidle" });
        await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate });
        lines.push(`${id}, CPU ÷ ${rate}: ${await measureExample(page, id, given)}`);
        await page.close();
      }
    }
    return lines;
  });
}
