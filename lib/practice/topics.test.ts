import { describe, expect, it } from "vitest";
import { pickProblem, standingIn, suggestedTopic, unfinished } from "./topics";
import { scoreOf } from "./work";
import { workWith } from "./work.fixture";

const topics = ["a", "b", "c"].map((id) => ({ id, unit: "u", problemIds: [`${id}1`, `${id}2`] }));
const mastered = (problem: string, from: number): ReturnType<typeof workWith>[] =>
  [0, 10, 20].map((later) => workWith(problem, ["right"], from + later));

describe("a score", () => {
  it.each([
    [["right"], 1],
    [["carried"], 1],
    [["wrong", "right"], 0.5],
    [["hint", "right"], 0.5],
    [["hint", "reveal", "right"], 0],
    [["wrong", "near"], undefined],
  ] as const)("after %j is %s", (events, score) => {
    expect(scoreOf(workWith("a1", events))).toBe(score);
  });
});

describe("a topic", () => {
  it("is secure after three problems right, and recovers from a bad start", () => {
    const start = [workWith("a1", ["reveal"], 1), workWith("a2", ["reveal"], 5)];
    const levelAfter = (works: Parameters<typeof standingIn>[1]): string => standingIn(["a1", "a2"], works).level;
    expect(
      [[], start, [...start, ...mastered("a1", 100)], [...start, ...mastered("a1", 100), ...mastered("a2", 200)]].map(
        levelAfter,
      ),
    ).toEqual(["new", "shaky", "growing", "secure"]);
  });

  it("is suggested if it is the weakest begun, else the next new one, else the one left longest", () => {
    const suggest = (works: Parameters<typeof suggestedTopic>[1]): unknown => suggestedTopic(topics, works)?.id;
    expect(suggest([])).toBe("a");
    expect(suggest([workWith("a1", ["right"]), workWith("c1", ["reveal"])])).toBe("c");
    expect(suggest(mastered("b1", 1))).toBe("c");
    expect(suggest([...mastered("a1", 500), ...mastered("b1", 1), ...mastered("c1", 200)])).toBe("b");
  });
});

describe("the next problem", () => {
  it("is likelier where it went badly, and is never the one just done", () => {
    const works = [workWith("a1", ["reveal"]), workWith("a2", ["right"])];
    const picks = Array.from({ length: 70 }, (_, at) => pickProblem(["a1", "a2", "b1"], works, (at + 0.5) / 70, "b1"));
    expect(["a1", "a2", "b1"].map((id) => picks.filter((pick) => pick === id).length)).toEqual([60, 10, 0]);
  });

  it("is the one left half done, only if it was the last one touched", () => {
    const open = workWith("a1", ["wrong"], 50);
    expect(unfinished([open, workWith("a2", ["right"], 1)])).toBe(open);
    expect(unfinished([open, workWith("a2", ["right"], 99)])).toBeUndefined();
  });
});
