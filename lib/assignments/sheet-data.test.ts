import { describe, expect, it } from "vitest";
import { moodleXml } from "../exports/moodle";
import { solverById } from "../models";
import type { Problem } from "../problems/problem";
import { edited, startingProblem } from "../problems/reword";
import { itemOf } from "./assignment";
import { dealOf } from "./assignment.fixture";
import type { Deal } from "./deal";
import { finish } from "./job";
import type { Datum } from "./sheet-data";

const own = (model: string, changes: Partial<Problem> = {}): Problem =>
  edited(startingProblem("own-a", solverById(model)), changes, solverById(model));
const dealt = (problem: Problem): Deal => dealOf({ students: 1, items: [itemOf(problem)] });
const dataOf = (problem: Problem): readonly Datum[] | undefined => dealt(problem).items[0]?.data;

const OPERATIONS = JSON.stringify([
  { name: "Turn <b>", length: "40 mm", repeats: "2" },
  { name: "Drill", length: "30mm", feed: "0.1 mm/rev" },
  { name: "Load", time: "20 s" },
]);
const JOB = own("operation-list", {
  options: { operations: OPERATIONS },
  given: { spindleSpeed: "500 rpm", feed: "0.2 mm/rev" },
});

describe("the data under a wording", () => {
  it("lists an instructor's operations, on paper and in a quiz", () => {
    expect(dataOf(JOB)).toEqual([
      {
        caption: "Operations",
        head: ["Operation", "Kind", "Travel", "Feed", "Time", "Repeats"],
        rows: [
          ["1. Turn <b>", "Cutting", "40 mm", "as above", "", "2"],
          ["2. Drill", "Cutting", "30 mm", "0.1 mm/rev", "", ""],
          ["3. Load", "Handling", "", "", "20 s", ""],
        ],
      },
    ]);
    expect(finish(moodleXml(dealt(JOB))).content).toContain("1. Turn &amp;lt;b&amp;gt;&lt;/td&gt;&lt;td&gt;Cutting");
  });

  it("lists tool-life tests with the units that the key took, and the method of fitting", () => {
    expect(dataOf(own("taylor-fit", { options: { tests: "100\t62\n200\t3.9", scatter: "speed" } }))).toMatchObject([
      {
        rows: [
          ["1", "100 m/min", "62 min"],
          ["2", "200 m/min", "3.9 min"],
        ],
      },
      "Least squares in: speed.",
    ]);
  });

  it("leaves out rows that the wording states, until either is changed", () => {
    const solver = solverById(JOB.model);
    const told = { ...JOB, stated: ["operations"], wording: "Turn 40 mm twice, at {spindleSpeed} and {feed}." };
    expect(dataOf(edited(told, { wording: `${told.wording} Hurry.` }, solver))).toEqual([]);
    expect(dataOf(edited(told, { wording: "At {spindleSpeed} and {feed}." }, solver))).toHaveLength(1);
    expect(dataOf(edited(told, { options: { operations: OPERATIONS.replace("40", "45") } }, solver))).toHaveLength(1);
  });

  it("gives each piece of equipment that the method uses and the wording omits", () => {
    const options = { method: "simple", plates: "21, 30", wormRatio: 60 };
    expect(dataOf(own("indexing", { options, wording: "Index {divisions} on circles of 21 or 30." }))).toEqual([
      expect.stringMatching(/^Method: simple/),
      "Worm ratio: 60.",
    ]);
  });
});
