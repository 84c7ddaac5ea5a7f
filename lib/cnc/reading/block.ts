import { type Address, maskOf, type Words } from "./words";

/** One line of a program. */
export interface Block {
  readonly line: number;
  readonly g: readonly number[];
  readonly m: readonly number[];
  readonly words: Words;
  /** Which of P, Q and R have a decimal point, which changes their unit in some codes. */
  readonly pointed: string;
  /** It starts with a slash, so block delete skips it. */
  readonly optional: boolean;
  /** It has an error, which has been reported. */
  faulty: boolean;
}

const AXES = maskOf("X", "Y", "Z", "U", "W");
export const hasAxis = ({ words }: Block): boolean => (words.mask & AXES) !== 0;

export const hasAny = ({ words }: Block, ...addresses: Address[]): boolean => (words.mask & maskOf(...addresses)) !== 0;

/** The block calls or returns, so its P and L are spoken for. */
export const branches = ({ m }: Block): boolean => m.some((code) => code >= 97 && code <= 99);
