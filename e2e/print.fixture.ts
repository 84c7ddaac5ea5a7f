import { extractText } from "unpdf";

/** The text of the page as printed, with single spaces. */
export async function printedText(page, format = "A4") {
  const { text } = await extractText(new Uint8Array(await page.pdf({ format })), { mergePages: true });
  return text.replace(/\s+/g, " ");
}
