export type TokenKind = "comment" | "label" | "g" | "m" | "setting";

export interface Token {
  readonly from: number;
  readonly text: string;
  readonly kind: TokenKind | undefined;
}

const PIECE = /\([^)]*\)?|;.*|\/\/.*|^\s*[[%].*|[NOGMFST]\s*[\d.]+|[^(;/NOGMFST]+|./gi;
const KINDS: Readonly<Record<string, TokenKind>> = {
  N: "label",
  O: "label",
  G: "g",
  M: "m",
  F: "setting",
  S: "setting",
  T: "setting",
};

/** A line in pieces to colour, for the editor and the listing alike. */
export function tokensOf(line: string): Token[] {
  return Array.from(line.matchAll(PIECE), ({ 0: text, index: from }) => {
    if (/^(\s*[[%]|[(;]|\/\/)/.test(text)) return { from, text, kind: "comment" };
    return { from, text, kind: text.length > 1 ? KINDS[text.charAt(0).toUpperCase()] : undefined };
  });
}
