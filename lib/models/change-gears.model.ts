import { solveChangeGears } from "../setups/change-gears";
import { LARGEST_WHEEL, MOST_WHEELS } from "../setups/gear-train";
import { defineSearch } from "../solver/search";

export default defineSearch(
  {
    id: "change-gears",
    title: "Thread change gears",
    summary: "Simple and compound trains for any metric or inch thread, from your own set of wheels.",
    variables: {
      leadScrewPitch: { symbol: "p_L", name: "Lead screw pitch", kind: "pitch" },
      threadPitch: { symbol: "p", name: "Thread pitch", kind: "pitch", aliases: ["work pitch", "threads per inch"] },
      starts: { symbol: "n_s", name: "Number of starts", kind: "count" },
    },
    options: {
      gears: {
        type: "list",
        name: "Gear set",
        note: "Teeth of each wheel, such as 20-120 by 5, 127. Repeat a number for two wheels.",
        default: [...Array.from({ length: 21 }, (_, place) => 20 + 5 * place), 127],
        most: MOST_WHEELS,
        largest: LARGEST_WHEEL,
      },
      fixedRatio: {
        type: "number",
        name: "Gearbox ratio",
        note: "Output over input speed of any fixed gearing in the train.",
        default: 1,
      },
    },
    example: { given: { leadScrewPitch: "6 mm", threadPitch: "1.75 mm" } },
  },
  solveChangeGears,
);
