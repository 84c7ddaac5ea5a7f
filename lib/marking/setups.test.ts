import { describe, expect, it } from "vitest";
import { keyFor } from "./key.fixture";
import type { Mark } from "./mark";
import { markAnswer } from "./mark-answer";

describe("a thread train", () => {
  const mark = (thread: string, typed: string, more = {}, options = {}): Mark =>
    markAnswer(keyFor("change-gears", { leadScrewPitch: "6 mm", threadPitch: thread, ...more }, [], options), "setup", [
      typed,
    ]);

  it.each(["20/80", "30:120", "25 drives 100", "20/40 × 30/60", "20/40, 30/60", "(20 x 30)/(40 x 60)", "20T/80T"])(
    "is right as %s, since that cuts the pitch",
    (typed) => expect(mark("1.5 mm", typed).verdict).toBe("right"),
  );

  it.each(["", "0.25", "20/", "20/0", "20/40 × 30", "1/2/3"])("is unreadable as %j", (typed) => {
    expect(mark("1.5 mm", typed).verdict).toBe("unreadable");
  });

  it("is refused where a wheel hits a shaft", () => {
    const refused = mark("5 mm", "20/30 × 100/80");
    expect(refused).toMatchObject({ verdict: "wrong", mistake: "wheel-hits-shaft" });
    expect(refused.message).toContain("The 100 wheel hits the shaft of the 20 wheel");
  });

  it("uses no wheel more often than it is owned", () => {
    expect(mark("1.5 mm", "20/40 × 40/80").mistake).toBe("wheel-not-owned");
    expect(mark("1.5 mm", "1/4").mistake).toBe("wheel-not-owned");
    expect(mark("1.5 mm", "20/40 × 40/80", {}, { gears: [20, 40, 40, 80] }).verdict).toBe("right");
  });

  it("names a ratio that is upside down, and forgotten starts", () => {
    expect(mark("1.5 mm", "80/20").mistake).toBe("ratio-upside-down");
    expect(mark("1.5 mm", "20/80", { starts: "3" }).mistake).toBe("starts-forgotten");
  });

  it("names neither where both would give the ratio", () => {
    expect(mark("3 mm", "20/40", { starts: "4" })).toMatchObject({
      verdict: "wrong",
      message: expect.stringContaining("would cut 0.75 mm"),
    });
  });

  it("must be exact where the set allows, and otherwise only usable", () => {
    // 8 tpi needs 127/240, and 45/85 is 0.05 % more.
    expect(mark("8 tpi", "45/85").verdict).toBe("near");
    expect(mark("8 tpi", "45/85", {}, { gears: "20-120 by 5" }).verdict).toBe("right");
  });
});

describe("an indexing set-up", () => {
  const mark = (given: Record<string, string>, method: string, typed: string[]): Mark =>
    markAnswer(keyFor("indexing", given, [], { method }), "setup", typed);
  const outcome = (...args: Parameters<typeof mark>): string => mark(...args).mistake ?? mark(...args).verdict;

  it.each([
    [["1", "5", "15"], "right"],
    [["1", "13", "39"], "right"],
    [["", "24", "18"], "right"],
    [["1", "1", "3"], "circle-not-owned"],
    [["1", "6", "15"], "pin-hole-counted"],
    [["", "5", "15"], "turns-left-out"],
    [["", "15", "20"], "ratio-upside-down"],
    [["1", "5", ""], "unreadable"],
    [["1.33", "", ""], "unreadable"],
    [["", "", ""], "unreadable"],
  ])("for 30 divisions, typed as %j, is %s", (typed, expected) => {
    expect(outcome({ divisions: "30" }, "auto", typed)).toBe(expected);
  });

  it("says what a wrong one does", () => {
    expect(mark({ divisions: "30" }, "simple", ["2", "", ""]).message).toContain(
      "18° at each step, which makes 20 divisions",
    );
  });

  it("is marked by the spindle's own plate in direct indexing", () => {
    expect(outcome({ divisions: "6" }, "direct", ["4", "24"])).toBe("right");
    expect(outcome({ divisions: "6" }, "direct", ["3", "18"])).toBe("circle-not-owned");
  });

  it.each([
    // 21/23 − 11/33 = 40/69, and so is 21/23 − 7/21.
    [["", "21", "23", "11", "33", "back"], "right"],
    [["", "21", "23", "7", "21", "back"], "right"],
    [["", "21", "23", "5", "15", "back"], "circles-on-two-plates"],
    [["", "21", "23", "11", "33", "forward"], "plate-wrong-way"],
  ])("for 69 divisions by compound indexing, typed as %j, is %s", (typed, expected) => {
    expect(outcome({ divisions: "69" }, "compound", typed)).toBe(expected);
  });

  it.each([
    // Indexed as 120, the crank falls short by a third of a turn.
    [["", "5", "15", "24/72", "with the crank"], "right"],
    [["", "5", "15", "24/72", "against the crank"], "plate-wrong-way"],
    [["", "5", "15", "72/24", "with the crank"], "ratio-upside-down"],
    [["", "5", "15", "20/60", "with the crank"], "wheel-not-owned"],
    [["", "5", "15", "24/72", ""], "unreadable"],
  ])("for 119 divisions by differential indexing, typed as %j, is %s", (typed, expected) => {
    expect(outcome({ divisions: "119" }, "differential", typed)).toBe(expected);
  });

  it("may use any method where none is named", () => {
    expect(outcome({ divisions: "69" }, "auto", ["", "21", "23", "11", "33", "back", "", ""])).toBe("right");
    expect(outcome({ divisions: "69" }, "auto", ["", "12", "21", "", "", "", "32/56", "with the crank"])).toBe("right");
  });
});
