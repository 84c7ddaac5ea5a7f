/** The letters in order, so that a character's code gives its place, and then the corner words. */
export const ADDRESSES = [...("ABCDEFGHIJKLMNOPQRSTUVWXYZ".split("") as Letter[]), ",R", ",C"] as const;

type CharactersOf<Text> = Text extends `${infer First}${infer Rest}` ? First | CharactersOf<Rest> : never;
type Letter = CharactersOf<"ABCDEFGHIJKLMNOPQRSTUVWXYZ">;
export type Address = (typeof ADDRESSES)[number];

/** One bit for each of some addresses, to test a block for them all at once. */
export const maskOf = (...addresses: Address[]): number =>
  addresses.reduce((mask, address) => mask | (1 << ADDRESSES.indexOf(address)), 0);

/**
 * A block's words, as pairs of address and value in a store that many blocks share. With an object and boxed numbers
 * for each block instead, collecting garbage takes longer than running the program.
 */
class PackedWords {
  /** The addresses present. */
  mask = 0;
  length = 0;

  constructor(
    private readonly store: Float64Array,
    private readonly start: number,
  ) {}

  add(place: number, value: number): void {
    this.store[this.start + 2 * this.length] = place;
    this.store[this.start + 2 * this.length++ + 1] = value;
    this.mask |= 1 << place;
  }

  /** The address and value of the words in the order of writing. */
  addressAt(order: number): Address {
    return ADDRESSES[this.store[this.start + 2 * order] ?? 0] ?? "N";
  }

  valueAt(order: number): number {
    return this.store[this.start + 2 * order + 1] ?? 0;
  }

  find(place: number): number {
    let order = 0;
    while (this.store[this.start + 2 * order] !== place) order++;
    return this.valueAt(order);
  }
}

for (const [place, address] of ADDRESSES.entries())
  Object.defineProperty(PackedWords.prototype, address, {
    get(this: PackedWords): number | undefined {
      return this.mask & (1 << place) ? this.find(place) : undefined;
    },
  });

/** Values as written, read by address: `words.X`. G and M codes, which may repeat, are kept apart. */
export type Words = PackedWords & { readonly [address in Exclude<Address, "G" | "M">]?: number };

/** Hands out room for one block's words after another. */
export class WordStore {
  private store = new Float64Array(2 * ADDRESSES.length);
  private used = 0;
  private last: Words | undefined;

  next(): Words {
    this.used += 2 * (this.last?.length ?? 0);
    if (this.used + 2 * ADDRESSES.length > this.store.length) {
      this.store = new Float64Array(Math.min(4 * this.store.length, 1 << 16));
      this.used = 0;
    }
    this.last = new PackedWords(this.store, this.used);
    return this.last;
  }
}
