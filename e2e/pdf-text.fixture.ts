import type { Browser } from "@playwright/test";

/** The text of each page of a PDF, with single spaces. PDF.js needs a newer engine than Node 20, so it runs in the browser. */
export async function pdfPages(browser: Browser, pdf: Uint8Array): Promise<string[]> {
  const page = await browser.newPage();
  await page.route("**/*", (route) => {
    const file = new URL(route.request().url()).pathname;
    if (file === "/") return route.fulfill({ contentType: "text/html", body: "" });
    if (file === "/pdf") return route.fulfill({ body: Buffer.from(pdf) });
    return route.fulfill({ path: `node_modules/unpdf/dist${file}`, contentType: "text/javascript" });
  });
  await page.goto("http://localhost/");
  const pages: string[] = await page.evaluate(`(async () => {
    const unpdf = await import("/index.mjs");
    await unpdf.definePDFJSModule(() => import("/pdfjs.mjs"));
    return (await unpdf.extractText(new Uint8Array(await (await fetch("/pdf")).arrayBuffer()))).text;
  })()`);
  await page.close();
  return pages.map((text) => text.replace(/\s+/g, " "));
}
