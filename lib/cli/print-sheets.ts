import type { Page } from "playwright-core";
import type { Sheets } from "../exports/sheets";
import { findBrowser } from "./browser";
import { UsageError } from "./command";

export type PaperSize = "a4" | "letter";

export interface Printer {
  readonly page: Page;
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

/** Opens the site's own print page in the user's browser, so that the command's sheets are those of the site. */
export async function openPrinter(executablePath: string, site: string, format: PaperSize): Promise<Printer> {
  const { chromium } = await import("playwright-core");
  const browser = await chromium
    .launch({ executablePath, handleSIGINT: false, args: ["--disable-gpu"] })
    .catch((error: Error) => {
      throw new UsageError(`Cannot start ${executablePath}: ${error.message.split("\n")[0]}`);
    });
  try {
    const page = await browser.newPage({ serviceWorkers: "block" });
    page.setDefaultTimeout(120_000);
    // Laid out for paper from the start, the sheets are not laid out for a screen first.
    await page.emulateMedia({ media: "print" });
    const response = await page.goto(`${site}/teach/print/`);
    if (!response?.ok()) throw new UsageError("The built site has no print page. Build it again with npm run build.");
    await page.waitForFunction(() => Boolean(globalThis.showSheets));
    return {
      page,
      async print(sheets) {
        await page.evaluate((json) => globalThis.showSheets?.(JSON.parse(json)), JSON.stringify(sheets));
        return page.pdf({ format, printBackground: true });
      },
      close: () => browser.close(),
    };
  } catch (error) {
    await browser.close();
    throw error;
  }
}
