/** Wheels in order from the driving end: the first driver meshes with the first driven wheel. */
export type Train = {
  readonly drivers: readonly number[];
  readonly driven: readonly number[];
};

export type RatedTrain = Train & {
  /** Its ratio over the one wanted, less 1. Exactly 0 for an exact train. */
  readonly error: number;
};

/** The room that a shaft and its collar take up, counted in teeth like a wheel's size. */
export const SHAFT_ALLOWANCE = 15;
export const MOST_WHEELS = 100;
export const LARGEST_WHEEL = 1000;

const MOST_EXACT = 4;
const MOST_TRAINS = 8;

const product = (teeth: readonly number[]): number => teeth.reduce((a, b) => a * b, 1);
export const ratioOf = ({ drivers, driven }: Train): number => product(drivers) / product(driven);

export function errorOf(train: Train, wanted: number): number {
  const error = ratioOf(train) / wanted - 1;
  return Math.abs(error) < 1e-12 ? 0 : error;
}

/** In a compound train, each wheel on the middle stud must clear the shaft that its partner meshes with. */
export function clearsShafts({ drivers, driven }: Train, allowance: number = SHAFT_ALLOWANCE): boolean {
  const [a = 0, c] = drivers;
  const [b = 0, d] = driven;
  return c === undefined || d === undefined || (a + b >= c + allowance && c + d >= b + allowance);
}

/** The first wheel that the train uses more often than the set holds it. */
export function wheelLacking({ drivers, driven }: Train, gears: readonly number[]): number | undefined {
  const used = [...drivers, ...driven];
  const count = (list: readonly number[], teeth: number): number => list.filter((other) => other === teeth).length;
  return used.find((teeth) => count(used, teeth) > count(gears, teeth));
}

export const trainText = ({ drivers, driven }: Train): string =>
  drivers.map((teeth, at) => `${teeth}/${driven[at]}`).join(" × ");

type Pair = readonly [number, number];

/** The order of four wheels that clears the shafts and shares the ratio most evenly between the two meshes. */
function mounted([a, c]: Pair, [b, d]: Pair, allowance: number): Train | undefined {
  const unevenness = ({ drivers: [p = 1, q = 1], driven: [r = 1, s = 1] }: Train): number =>
    Math.abs(Math.log((p * s) / (r * q)));
  return [
    [a, c],
    [c, a],
  ]
    .flatMap((drivers) =>
      [
        [b, d],
        [d, b],
      ].map((driven) => ({ drivers, driven })),
    )
    .filter((train) => clearsShafts(train, allowance))
    .sort((x, y) => Math.round(1e9 * (unevenness(x) - unevenness(y))))[0];
}

function byMerit(a: RatedTrain, b: RatedTrain): number {
  const teeth = ({ drivers, driven }: Train): number => [...drivers, ...driven].reduce((sum, each) => sum + each);
  const closer = Math.abs(a.error) - Math.abs(b.error);
  return (Math.abs(closer) > 1e-13 ? closer : 0) || a.drivers.length - b.drivers.length || teeth(a) - teeth(b);
}

/** Keeps the best few exact trains, and the best train for each of the nearest other ratios. */
class Shortlist {
  private exact: RatedTrain[] = [];
  private near: RatedTrain[] = [];

  /** The error beyond which a train cannot get on the list. */
  get limit(): number {
    return Math.abs(this.near[MOST_TRAINS - 1]?.error ?? Infinity) + 1e-13;
  }

  add(train: RatedTrain): void {
    if (train.error === 0) this.exact = [...this.exact, train].sort(byMerit).slice(0, MOST_EXACT);
    else if (Math.abs(train.error) <= this.limit) {
      const sorted = [...this.near, train].sort(byMerit);
      this.near = sorted
        .filter((each, at) => sorted.findIndex((other) => ratioOf(other) === ratioOf(each)) === at)
        .slice(0, MOST_TRAINS);
    }
  }

  trains(): RatedTrain[] {
    return [...this.exact, ...this.near].slice(0, MOST_TRAINS);
  }
}

/** Simple and compound trains that can be mounted from the set, best first: exact, then fewer wheels, then smaller ones. */
export function findTrains(
  wanted: number,
  gears: readonly number[],
  allowance: number = SHAFT_ALLOWANCE,
): RatedTrain[] {
  const shortlist = new Shortlist();
  const consider = (train: Train | undefined): void => {
    if (train && !wheelLacking(train, gears)) shortlist.add({ ...train, error: errorOf(train, wanted) });
  };
  const sizes = [...new Set(gears)].sort((a, b) => a - b);
  for (const driver of sizes) {
    for (const driven of sizes)
      if (Math.abs(driver / driven / wanted - 1) <= shortlist.limit) consider({ drivers: [driver], driven: [driven] });
  }
  const pairs = sizes
    .flatMap((first, at) => sizes.slice(at).map((second): Pair => [first, second]))
    .sort((x, y) => product(x) - product(y));
  let nearest = 0;
  for (const drivers of pairs) {
    // Both lists rise together, so the best driven pair only ever moves up.
    while (nearest < pairs.length && product(pairs[nearest] ?? []) * wanted < product(drivers)) nearest++;
    for (const [start, way] of [
      [nearest, 1],
      [nearest - 1, -1],
    ] as const) {
      for (let at = start, driven = pairs[at]; driven; at += way, driven = pairs[at]) {
        if (Math.abs(product(drivers) / product(driven) / wanted - 1) > shortlist.limit) break;
        // A wheel on both sides of the ratio cancels, and the simple train does the same.
        if (!drivers.some((teeth) => driven?.includes(teeth))) consider(mounted(drivers, driven, allowance));
      }
    }
  }
  return shortlist.trains();
}
