import { describe, expect, it } from "vitest";
import { CUT, keyFor, ROD } from "./key.fixture";
import { markAnswer } from "./mark-answer";
import { readTrain } from "./train";

describe("an answer as students write it", () => {
  it.each(["Fs = 895 N", "F_s=895", "1097.4 - 202.2 ≈ 895", "about 895", "Answer: 0.895 kN"])("%s", (typed) => {
    expect(markAnswer(keyFor("orthogonal", CUT, ["shearForce"]), "shearForce", [typed]).verdict).toBe("right");
  });

  it("costs no attempt as a clock time", () => {
    expect(markAnswer(keyFor("turning", ROD, ["cuttingTime"]), "cuttingTime", ["0:45"]).verdict).toBe("unreadable");
  });

  it.each([
    "20/40 30/60",
    "(20/40)(30/60)",
    "20→40 & 30->60.",
    "20 to 40 then 30 to 60",
    "drivers 20, 30; driven 40, 60",
    "1/4 = 1/2 x 1/2 = 20/40 x 30/60",
    "20/40 * 30/60 = 600/2400 = 1/4",
  ])("%s", (typed) => {
    expect(readTrain(typed)).toEqual({ drivers: [20, 30], driven: [40, 60] });
  });

  it("may name what it counts", () => {
    const key = keyFor("indexing", { divisions: "28" }, [], { method: "simple" });
    expect(markAnswer(key, "setup", ["1 turn", "9 holes", "21-hole"]).verdict).toBe("right");
  });
});
