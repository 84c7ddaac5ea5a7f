import { between, oneOf, type Problem, type Range } from "@/lib/problems/problem";
import { STANDARD_HEAD } from "@/lib/setups/indexing/head";

const HEAD = "The head has a 40 to 1 worm";
const PLATES = `${HEAD} and three plates, with circles of 15, 16, 17, 18, 19, 20; 21, 23, 27, 29, 31, 33; and 37, 39, 41, 43, 47, 49 holes.`;
const GEARS = "Its change gears have 24, 24, 28, 32, 40, 44, 48, 56, 64, 72, 86 and 100 teeth.";

const wholeNumbers = (from: number, to: number): number[] =>
  Array.from({ length: to - from + 1 }, (_, at) => from + at);
const isSimple = (divisions: number): boolean =>
  STANDARD_HEAD.plates.flat().some((circle) => (STANDARD_HEAD.wormRatio * circle) % divisions === 0);
const divisionsWhere = (from: number, to: number, suits: (divisions: number) => boolean): Range =>
  oneOf(wholeNumbers(from, to).filter(suits).map(String));
const anglesWith = (from: number, to: number, minutes: readonly number[]): Range =>
  oneOf(wholeNumbers(from, to).flatMap((degrees) => minutes.map((minute) => `${degrees}°${minute}'`)));

const simple = { model: "indexing", options: { method: "simple" }, find: [] };
const differential = { model: "indexing", options: { method: "differential" }, find: [] };

export const problems: readonly Problem[] = [
  {
    id: "direct-indexing",
    title: "Direct indexing",
    model: "indexing",
    options: { method: "direct" },
    wording:
      "A collar needs {divisions} equally spaced slots. How far is the spindle moved between cuts, using its own 24-hole plate?",
    given: { divisions: "6" },
    find: [],
    vary: { divisions: oneOf(["2", "3", "4", "6", "8", "12", "24"]) },
  },
  {
    ...simple,
    id: "indexing-splines",
    title: "Indexing a splined shaft",
    wording: `A shaft is to have {divisions} splines. Find the crank movement by simple indexing. ${PLATES}`,
    given: { divisions: "10" },
    vary: { divisions: between("4", "24", 1) },
  },
  {
    ...simple,
    id: "simple-indexing",
    title: "Simple indexing for a gear",
    wording: `A spur gear of {divisions} teeth is to be milled. Find the crank movement by simple indexing. ${PLATES}`,
    given: { divisions: "30" },
    vary: { divisions: divisionsWhere(12, 360, (divisions) => isSimple(divisions) && 40 % divisions !== 0) },
  },
  {
    ...simple,
    id: "indexing-parkinson-plates",
    title: "Simple indexing on Parkinson plates",
    options: { method: "simple", plates: "parkinson" },
    wording: `A ratchet has {divisions} teeth. Find the crank movement by simple indexing. ${HEAD} and circles of 24, 25, 28, 30, 34, 37, 38, 39, 41, 42, 43, 46, 47, 49, 51, 53, 54, 57, 58, 59, 62 and 66 holes.`,
    given: { divisions: "34" },
    vary: { divisions: between("11", "160", 1) },
  },
  {
    id: "compound-indexing",
    title: "Compound indexing",
    model: "indexing",
    options: { method: "compound" },
    wording: `Find the movements of crank and plate that give {divisions} divisions by compound indexing. ${PLATES}`,
    given: { divisions: "69" },
    find: [],
    vary: { divisions: divisionsWhere(51, 400, (divisions) => !isSimple(divisions)) },
  },
  {
    ...differential,
    id: "differential-indexing",
    title: "Differential indexing",
    wording: `Set up differential indexing for {divisions} divisions: give the crank movement, the gears and the direction of the plate. ${PLATES} ${GEARS}`,
    given: { divisions: "119" },
    vary: { divisions: divisionsWhere(51, 382, (divisions) => !isSimple(divisions)) },
  },
  {
    ...differential,
    id: "differential-indexing-prime",
    title: "Differential indexing for a prime number",
    wording: `A wheel is to have {divisions} teeth, a prime number. Find the crank movement, the gears and the direction of the plate for differential indexing. ${PLATES} ${GEARS}`,
    given: { divisions: "139" },
    vary: {
      divisions: divisionsWhere(53, 382, (teeth) => wholeNumbers(2, 19).every((factor) => teeth % factor !== 0)),
    },
  },
  {
    ...simple,
    id: "indexing-whole-degrees",
    title: "Indexing whole degrees",
    wording: `Two keyways are to be {angle} apart. Find the crank movement between them. ${PLATES}`,
    given: { angle: "35°" },
    vary: { angle: between("10 deg", "179 deg", 1) },
  },
  {
    ...simple,
    id: "indexing-between-flats",
    title: "The angle between two flats",
    wording: `After one flat is milled on a spindle, the work must turn through {angle} for the next. Find the crank movement. ${PLATES}`,
    given: { angle: "60°" },
    vary: { angle: between("15 deg", "175 deg", 5) },
  },
  {
    ...simple,
    id: "indexing-half-degrees",
    title: "Indexing half degrees",
    wording: `The lines on a dial are {angle} apart. Find the crank movement from one line to the next. ${PLATES}`,
    given: { angle: "3°30'" },
    vary: { angle: anglesWith(1, 44, [30]) },
  },
  {
    ...simple,
    id: "angular-indexing",
    title: "Indexing degrees and minutes",
    wording: `Two slots in a timing disc are {angle} apart. Find the crank movement between them. ${PLATES}`,
    given: { angle: "31°20'" },
    vary: { angle: anglesWith(10, 119, [20, 40]) },
  },
  {
    ...simple,
    id: "indexing-bolt-holes",
    title: "The angle between two holes",
    wording: `A dowel hole in a flange lies {angle} from a bolt hole. Find the crank movement between them. ${PLATES}`,
    given: { angle: "14°40'" },
    vary: { angle: anglesWith(8, 79, [20, 30, 40]) },
  },
  {
    ...simple,
    id: "indexing-odd-minutes",
    title: "Indexing an awkward angle",
    wording: `A cam must be turned through exactly {angle} between two cuts. Find the crank movement. ${PLATES}`,
    given: { angle: "34°12'" },
    vary: { angle: anglesWith(10, 119, [6, 12, 15, 18, 24, 36, 42, 45, 48, 54]) },
  },
];
