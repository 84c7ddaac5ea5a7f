type Letter = "A" | "B" | "C" | "D" | "E" | "F" | "H" | "I" | "J" | "K" | "L" | "N" | "O" | "P" | "Q" | "R" | "S" | "T";
export type Address = Letter | "U" | "V" | "W" | "X" | "Y" | "Z" | ",R" | ",C";

/** Values as written, with the keys in the order of writing. */
export type Words = { [address in Address]?: number };

/** One line of a program. */
export interface Block {
  readonly line: number;
  readonly g: readonly number[];
  readonly m: readonly number[];
  readonly words: Readonly<Words>;
  /** Which of P, Q and R have a decimal point, which changes their unit in some codes. */
  readonly pointed: string;
  /** It starts with a slash, so block delete skips it. */
  readonly optional: boolean;
  /** It has an error, which has been reported. */
  faulty: boolean;
}

export const hasAxis = ({ words }: Block): boolean =>
  words.X !== undefined ||
  words.Y !== undefined ||
  words.Z !== undefined ||
  words.U !== undefined ||
  words.W !== undefined;

export const hasAny = ({ words }: Block, ...addresses: Address[]): boolean =>
  addresses.some((address) => words[address] !== undefined);

/** The block calls or returns, so its P and L are spoken for. */
export const branches = ({ m }: Block): boolean => m.some((code) => code >= 97 && code <= 99);
