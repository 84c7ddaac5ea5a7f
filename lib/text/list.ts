/** "a, b and c" */
export function listOf(items: readonly string[], last: "and" | "or" = "and"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${last} ${items.at(-1)}`;
}

/** Lowers a title's first letter for use inside a sentence, unless it starts with a name or an abbreviation. */
export function inSentence(title: string): string {
  return /^(\S[a-z]?[A-Z]|Taylor|Merchant|Lee|Young)/.test(title)
    ? title
    : title.charAt(0).toLowerCase() + title.slice(1);
}
