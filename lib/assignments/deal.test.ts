import { describe, expect, it } from "vitest";
import { findSolver } from "../models";
import { fingerprintOf } from "../problems/variant";
import type { Student } from "../rosters/roster";
import { itemOf } from "./assignment";
import { assignmentOf, CONE, dealOf, THREAD } from "./assignment.fixture";
import { assignmentText, readAssignment } from "./assignment-file";
import { type Deal, deal } from "./deal";
import { runInSlices } from "./job";
import { practiceAddress } from "./practice-address";

const classOf = (ids: string): Student[] => [...ids].map((id) => ({ id, name: "" }));
const numbersIn = ({ papers }: Deal): Record<string, string> =>
  Object.fromEntries(papers.map(({ student, tasks }) => [student.id, fingerprintOf(tasks[0]?.given ?? {})]));
const distinctIn = (dealt: Deal): number => new Set(Object.values(numbersIn(dealt))).size;

describe("dealing", () => {
  it("uses every variant once before any twice", () => {
    const dealt = dealOf({ students: 12 });
    expect(distinctIn(dealt)).toBe(12);
    expect(new Set(dealt.papers.map(({ code }) => code)).size).toBe(12);
    expect(dealt.notices).toEqual([]);
  });

  it("shares 12 variants evenly among 60 students, and says so", () => {
    const dealt = dealOf({ students: 60 });
    const numbers = Object.values(numbersIn(dealt));
    expect(numbers.map((one) => numbers.filter((other) => other === one).length)).toEqual(Array(60).fill(5));
    expect(dealt.notices).toEqual([expect.stringContaining("only 12 variants for 60 students")]);
  });

  it("depends on the seed, and not on the order of the list", () => {
    const first = numbersIn(dealOf({ students: classOf("abcdefghij") }));
    expect(numbersIn(dealOf({ students: classOf("jihgfedcba") }))).toEqual(first);
    expect(numbersIn(dealOf({ students: classOf("abcdefghij"), seed: "resit" }))).not.toEqual(first);
  });

  it("changes nobody's numbers when students join and leave a saved assignment", () => {
    const before = dealOf({ students: classOf("mnopqrstuv") });
    const saved = readAssignment(assignmentText(before.assignment));
    const after = dealOf({ ...saved, students: classOf("abcdopqrstuv") });
    const { m: _m, n: _n, ...stayers } = numbersIn(before);
    expect(numbersIn(after)).toMatchObject(stayers);
    expect(distinctIn(after)).toBe(12);
  });

  it("remembers the class while one student's sheet is printed again", () => {
    const before = dealOf({ students: classOf("abcdefghijk") });
    const alone = dealOf({ ...before.assignment, students: classOf("k") });
    expect(numbersIn(alone).k).toBe(numbersIn(before).k);
    expect(alone.assignment.settled.cone?.draws).toHaveLength(11);
  });

  it("forgets its record when the seed changes", () => {
    const { assignment } = dealOf({ students: 12 });
    expect(numbersIn(dealOf({ ...assignment, seed: "resit" }))).toEqual(
      numbersIn(dealOf({ students: 12, seed: "resit" })),
    );
  });

  it.each([
    [{ wording: "From {largeDiameter} to {smallDiameter}." }, "does not state the taper length. Write {taperLength}"],
    [{ wording: `${CONE.wording} {feed}` }, "holds {feed}, which is not one of the givens"],
    [{ find: [] }, "Nothing is asked"],
    [{ model: "none" }, 'Problem 1, "Cone": There is no model "none"'],
  ])("explains a problem that cannot be set (%#)", (changes, message) => {
    expect(() => dealOf({ items: [itemOf({ ...CONE, ...changes })] })).toThrow(message);
  });

  it("tells the student what the key rests on and the wording leaves out", () => {
    const gears = { ...THREAD, options: { gears: "20, 60" } };
    const stated = { ...gears, id: "stated", wording: `${THREAD.wording} Use wheels of 20 and 60 teeth.` };
    const strainRate = {
      ...THREAD,
      id: "rate",
      model: "orthogonal",
      wording: "{shearVelocity}",
      given: { shearVelocity: "100 m/min" },
      find: ["shearStrainRate"],
    };
    const { items } = dealOf({ students: 1, items: [gears, stated, strainRate, CONE].map(itemOf) });
    expect(items.map(({ data }) => data)).toEqual([
      ["Gear set: 20, 60."],
      [],
      ["Values to use as they stand: shear zone thickness 0.025 mm."],
      [],
    ]);
  });

  it("can be stopped", async () => {
    const work = runInSlices(
      deal(assignmentOf({ students: 5000 }), findSolver),
      () => {},
      AbortSignal.abort("stopped"),
    );
    await expect(work).rejects.toBe("stopped");
  });
});

describe("a saved assignment", () => {
  const { assignment } = dealOf({ students: classOf("ab"), title: '"}<b>' });
  const text = assignmentText(assignment);

  it("opens as it was saved", () => {
    expect(readAssignment(text)).toEqual(assignment);
  });

  it.each([
    [text.slice(0, -20), "cut short"],
    ["[]", "not a saved assignment"],
    [text.replace('"version": 1', '"version": 2'), "version 2"],
    [text.replace('"id": "b"', '"id": "a"'), "two students have the same id"],
    [text.replace('"marks": {}', '"marks": { "halfAngle": -1 }'), "items.0.marks.halfAngle"],
  ])("is refused with its cause (%#)", (damaged, cause) => {
    expect(() => readAssignment(damaged)).toThrow(cause);
  });
});

describe("the practice address", () => {
  const items = [itemOf(CONE), itemOf({ ...CONE, id: "own-1" })];

  it("holds the course's problem ids and nothing else", () => {
    expect(practiceAddress("example.edu/swarf/teach/?seed=1", items)).toBe(
      "https://example.edu/swarf/practice/?problems=cone",
    );
  });

  it.each(["", "not an address", "mailto:a@example.edu"])("is absent for the site %j", (site) => {
    expect(practiceAddress(site, items)).toBeUndefined();
  });
});
