import type { Browser, Page } from "playwright-core";
import type { Sheets } from "../exports/sheets";
import { findBrowser } from "./browser";
import { UsageError } from "./command";

export type PaperSize = "a4" | "letter";

export interface Printer {
  readonly browser: Browser;
  print(sheets: Sheets): Promise<Buffer>;
  close(): Promise<void>;
}

export function browserForPdf(): string {
  const found = findBrowser();
  if (found) return found;
  const missing = process.env.CHROMIUM_PATH
    ? `CHROMIUM_PATH names ${process.env.CHROMIUM_PATH}, which does not exist`
    : "none was found";
  throw new UsageError(
    `PDF needs Chromium or Chrome, and ${missing}. Install one or set CHROMIUM_PATH to it, or print from the Teach page of swarf serve.`,
  );
}

/** A tab's memory grows with all that it has printed, but a new tab starts slowly, so one serves about two batches. */
const BYTES_FROM_ONE_TAB = 2_000_000;

async function openPrintPage(browser: Browser, site: string): Promise<Page> {
  const page = await browser.newPage({ serviceWorkers: "block" });
  page.setDefaultTimeout(120_000);
  // Laid out for paper from the start, the sheets are not laid out for a screen first.
  await page.emulateMedia({ media: "print" });
  const response = await page.goto(`${site}/teach/print/`);
  if (!response?.ok()) throw new UsageError("The built site has no print page. Build it again with npm run build.");
  await page.waitForFunction(() => Boolean(globalThis.showSheets));
  return page;
}

/** Opens the site's own print page in the user's browser, so that the command's sheets are those of the site. */
export async function openPrinter(executablePath: string, site: string, format: PaperSize): Promise<Printer> {
  const { chromium } = await import("playwright-core");
  const browser = await chromium
    .launch({ executablePath, handleSIGINT: false, args: ["--disable-gpu"] })
    .catch((error: Error) => {
      throw new UsageError(`Cannot start ${executablePath}: ${error.message.split("\n")[0]}`);
    });
  let page: Page | undefined;
  let printed = 0;
  return {
    browser,
    async print(sheets) {
      page ??= await openPrintPage(browser, site);
      await page.evaluate((json) => globalThis.showSheets?.(JSON.parse(json)), JSON.stringify(sheets));
      const pdf = await page.pdf({ format, printBackground: true });
      printed += pdf.length;
      if (printed > BYTES_FROM_ONE_TAB) {
        await page.close();
        [page, printed] = [undefined, 0];
      }
      return pdf;
    },
    close: () => browser.close(),
  };
}
