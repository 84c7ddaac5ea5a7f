import { describe, expect, it } from "vitest";
import { solverById } from "../models";
import { between, type Problem } from "../problems/problem";
import { variantOf } from "../problems/variant";
import { exerciseOf } from "./exercise";
import { linkTo, type Place, practiceLink, readPlace } from "./link";
import { scopeOf } from "./scope";
import { sittingAt } from "./sitting";
import { workWith } from "./work.fixture";

const topics = [
  { id: "tapers", unit: "turning", problemIds: ["a", "b"] },
  { id: "threads", unit: "turning", problemIds: ["c"] },
  { id: "indexing", unit: "gears", problemIds: ["d"] },
];
const placeOf = (link: string): Place => readPlace(link.slice(link.indexOf("?")));

describe("a practice link", () => {
  it("to a set holds nothing but the ids", () => {
    expect(practiceLink(["a", "b"])).toBe("/practice/?problems=a,b");
  });

  it("reads back as the place it was made from", () => {
    const place = { problems: ["a", "b"], problem: "b", seed: "x&y z", system: "us" } as const;
    expect(placeOf(linkTo(place))).toMatchObject(place);
  });

  it.each([
    ["?problems=d,zz,a,d", ["d", "a"], ["zz"]],
    ["?unit=turning", ["a", "b", "c"], []],
    ["?topic=threads", ["c"], []],
    ["?mixed", ["a", "b", "c", "d"], []],
    ["?unit=cooking", [], ["cooking"]],
    ["?problems=", [], []],
  ])("%s leads to %j, and reports %j", (link, problemIds, unknown) => {
    expect(scopeOf(placeOf(link), topics)).toEqual({ problemIds, unknown });
  });

  it("without a seed gets a fresh one in the units last used, and with one means the same to everybody", () => {
    const works = [{ ...workWith("d", ["right"]), system: "us" as const }];
    const open = (link: string, chance: number): unknown => sittingAt(placeOf(link), ["a", "b"], works, () => chance);
    expect(open("?problems=a,b", 0.5)).toEqual({ problem: "a", next: "b", seed: "i00000", system: "us" });
    expect(open("?problems=a,b", 0.25)).toMatchObject({ seed: "900000" });
    expect(open("?problems=a,b&problem=b&seed=k", 0.5)).toEqual({ problem: "b", seed: "k", system: "si" });
  });

  it("does not show an assignment's numbers, even given its seed", () => {
    const problem: Problem = {
      id: "speed",
      title: "Speed",
      model: "turning",
      wording: "{initialDiameter} at {spindleSpeed}",
      given: { initialDiameter: "50 mm", spindleSpeed: "400 rpm" },
      find: ["cuttingSpeed"],
      vary: { initialDiameter: between("20 mm", "90 mm", 1), spindleSpeed: between("200 rpm", "900 rpm", 10) },
    };
    const solver = solverById("turning");
    const practised = (): unknown => exerciseOf(problem, solver, "autumn", "si").key.request.given;
    expect(practised()).toEqual(practised());
    expect(practised()).not.toEqual(variantOf(problem, solver, "autumn").given);
  });
});
