import { pdfPages } from "./pdf-text.fixture";

/** The text of the page as printed, with single spaces. */
export async function printedText(page, format = "A4") {
  return (await pdfPages(page.context().browser(), await page.pdf({ format }))).join(" ");
}
