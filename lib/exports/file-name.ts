const LONGEST = 60;

/** Someone's text as part of a file's name, safe on every system: letters and digits, with hyphens between. */
export function fileNameFrom(text: string, otherwise: string): string {
  const words = [...text.replace(/[^\p{L}\p{M}\p{N}]+/gu, "-")].slice(0, LONGEST).join("");
  return words.replace(/^-|-$/g, "") || otherwise;
}
