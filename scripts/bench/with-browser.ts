import { type Browser, chromium } from "@playwright/test";
import { findBrowser } from "../../lib/cli/browser";
import { serve } from "../site/built";

/** Runs a measurement in a browser against the built site. */
export async function withBrowser<T>(measure: (browser: Browser, origin: string) => Promise<T>): Promise<T> {
  const { origin, stop } = await serve("out");
  const browser = await chromium.launch({ executablePath: findBrowser() ?? chromium.executablePath() });
  try {
    return await measure(browser, origin);
  } finally {
    await browser.close();
    await stop();
  }
}
