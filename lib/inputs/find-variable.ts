import type { Variables } from "../solver/variable";

export interface Match {
  readonly name: string;
  /** The other name that matched, where its own did not. */
  readonly alias?: string;
}

const GREEK =
  "αalpha βbeta γgamma δdelta εepsilon ζzeta ηeta θtheta λlambda μmu ρrho σsigma τtau φphi ψpsi ωomega".split(" ");

const wordsOf = (text: string): string[] =>
  text
    .toLowerCase()
    .split(/[^\p{L}\d]+/u)
    .filter(Boolean);

/** Whether each word typed begins some word of the text. */
export function matchesWords(text: string, typed: string): boolean {
  const words = wordsOf(text);
  return wordsOf(typed).every((start) => words.some((word) => word.startsWith(start)));
}

function spelt(symbol: string): string {
  return wordsOf(
    symbol
      .normalize("NFKC")
      .replace(
        /\p{Script=Greek}/gu,
        (letter) => GREEK.find((entry) => entry[0] === letter.toLowerCase())?.slice(1) ?? letter,
      ),
  ).join("");
}

/** Those of `among` that answer to the text by symbol, name or another book's name, in that order. */
export function findVariables(variables: Variables, among: readonly string[], typed: string): Match[] {
  const ranked = among.flatMap((name): [number, Match][] => {
    const { symbol = "", name: words = "", aliases = [] } = variables[name] ?? {};
    if (spelt(symbol) === spelt(typed))
      return [[symbol.replace("_", "") === typed.trim().replace("_", "") ? 0 : 1, { name }]];
    if (matchesWords(words, typed)) return [[words.toLowerCase() === typed.trim().toLowerCase() ? 0 : 2, { name }]];
    const alias = aliases.find((other) => matchesWords(other, typed));
    return alias ? [[3, { name, alias }]] : [];
  });
  return ranked.sort((a, b) => a[0] - b[0]).map(([, match]) => match);
}
