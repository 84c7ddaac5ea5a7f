import { LARGEST_WHEEL, MOST_WHEELS } from "../setups/gear-train";
import { PLATE_SETS, STANDARD_HEAD } from "../setups/indexing/head";
import { METHOD_NAMES, solveIndexing } from "../setups/indexing/solve";
import { defineSearch } from "../solver/search";

const MOST_CIRCLES = 100;
const LARGEST_CIRCLE = 500;

export default defineSearch(
  {
    id: "indexing",
    title: "Indexing",
    summary: "Direct, simple, compound and differential set-ups of a dividing head, for divisions or an angle.",
    variables: {
      divisions: {
        symbol: "z",
        name: "Number of divisions",
        kind: "count",
        atMost: 10_000,
        aliases: ["teeth", "flutes", "sides"],
      },
      angle: {
        symbol: "θ",
        name: "Angle of one step",
        kind: "angle",
        atLeast: "0.001 deg",
        atMost: "360 deg",
        note: "In degrees, or with minutes and seconds: 31°20'.",
      },
    },
    options: {
      method: {
        type: "choice",
        name: "Method",
        note: "Left to itself, the search tries simple, then differential, then compound indexing.",
        choices: { auto: "First that is exact", ...METHOD_NAMES },
        default: "auto",
      },
      plates: {
        type: "lists",
        name: "Index plates",
        note: "The hole circles of each plate, with a semicolon between plates.",
        default: STANDARD_HEAD.plates,
        presets: PLATE_SETS,
        most: MOST_CIRCLES,
        largest: LARGEST_CIRCLE,
      },
      wormRatio: {
        type: "number",
        name: "Worm ratio",
        note: "Turns of the crank for one turn of the work.",
        default: STANDARD_HEAD.wormRatio,
      },
      gears: {
        type: "list",
        name: "Gear set",
        note: "For differential indexing. Repeat a number for two wheels.",
        default: STANDARD_HEAD.gears,
        most: MOST_WHEELS,
        largest: LARGEST_WHEEL,
      },
      directPlate: {
        type: "list",
        name: "Direct plate",
        note: "The hole circles on the spindle itself, for direct indexing.",
        default: STANDARD_HEAD.directPlate,
        most: MOST_CIRCLES,
        largest: LARGEST_CIRCLE,
      },
    },
    example: { given: { divisions: "28" } },
  },
  solveIndexing,
);
