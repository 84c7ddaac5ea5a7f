import { XMLParser, XMLValidator } from "fast-xml-parser";
import { strFromU8, unzipSync } from "fflate";
import Papa from "papaparse";
import { describe, expect, it } from "vitest";
import { type Item, itemOf } from "../assignments/assignment";
import { CONE, dealOf, THREAD } from "../assignments/assignment.fixture";
import { finish } from "../assignments/job";
import { solverById } from "../models";
import { solveEntry } from "../problems/problem-file";
import { startingProblem } from "../problems/reword";
import { fileNameFrom } from "./file-name";
import { keyCsv, keyJson } from "./key";
import { moodleXml } from "./moodle";
import { qtiZip } from "./qti";

const AWKWARD = "<b>$$x$$ \\(y\\) {1:SA:=a} ]]> ~ &amp;\u0007";
const cone: Item = {
  problem: { ...CONE, title: `A/B ${AWKWARD}`, wording: `${CONE.wording} ${AWKWARD}` },
  marks: { halfAngle: 3 },
  tolerance: 2,
};
const dealt = dealOf({ students: 12, items: [cone, itemOf(THREAD)] });

/** The conicity and the half angle in degrees, by hand from the printed text. */
function byHand(text: string): number[] {
  const [large = 0, small = 0, length = 0] = [...text.matchAll(/(\d+) mm/g)].map(([, digits]) => Number(digits));
  return [(large - small) / length, (Math.atan((large - small) / (2 * length)) * 180) / Math.PI];
}

function parse<T>(xml: string): T {
  expect(XMLValidator.validate(xml)).toBe(true);
  return new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: "",
    processEntities: { maxTotalExpansions: 1e6, maxExpandedLength: 1e7 },
  }).parse(xml);
}

it("keys a list of operations by the parts asked, each with its unit", () => {
  const problem = startingProblem("own-a", solverById("operation-list"));
  const [{ answers }] = JSON.parse(keyJson(dealOf({ students: 1, items: [itemOf(problem)] }))).students[0].problems;
  expect(Object.keys(answers)).toEqual(["cuttingTime", "handlingTime", "cycleTime", "standardTime"]);
});

describe("the key as CSV", () => {
  const students = ["=1+1", "+A", "-B", "@C", '<b>$}"; x'].map((name, place) => ({
    id: place ? `00${place}` : "=2",
    name,
  }));
  const csv = keyCsv(dealOf({ students, items: [{ ...cone, problem: CONE }] }));
  const [head, ...rows] = Papa.parse<string[]>(csv.trim()).data;

  it("is marked as UTF-8, and names each part with its unit, tolerance and marks", () => {
    expect(csv.startsWith("\uFEFFStudent id,")).toBe(true);
    expect(head?.at(-1)).toBe("1b Half angle (°, ±2 %, 3 marks)");
  });

  it("holds no formula, and keeps ids as text", () => {
    expect(rows.map(([, name]) => name)).toEqual(["'=1+1", "'+A", "'-B", "'@C", '<b>$}"; x']);
    expect(rows.slice(0, 2).map(([id]) => id)).toEqual(["'=2", "001\t"]);
  });

  it("agrees with the givens on its row", () => {
    for (const row of rows)
      expect(row.slice(4).map(Number)).toEqual(byHand(row[3] ?? "").map((value) => expect.closeTo(value, 2)));
  });
});

describe("the key as JSON", () => {
  it.each(["si", "us"] as const)("is reproduced by solving its givens in %s units", (system) => {
    const { students } = JSON.parse(keyJson(dealOf({ students: 3, system, items: [cone, itemOf(THREAD)] })));
    expect(students).toHaveLength(3);
    for (const { problems } of students) {
      const [{ answers, ...entry }, thread] = problems;
      const { values } = solveEntry({ ...entry, find: { halfAngle: answers.halfAngle.unit } }).result;
      expect(values?.halfAngle).toBeCloseTo(answers.halfAngle.value, 8);
      expect(thread.answers.drivers.value[0] / thread.answers.driven.value[0]).toBeCloseTo(2 / 6, 12);
    }
  });
});

describe("Moodle XML", () => {
  type Question = { type: string } & Record<"category" | "questiontext" | "generalfeedback", { text: string }>;
  const { content, notices } = finish(moodleXml(dealt));
  const [category, ...clozes] = parse<{ quiz: { question: Question[] } }>(content).quiz.question;

  it("has a category of variants for each problem that it can mark, and names the others", () => {
    expect(category?.category.text).toMatch(/^\$course\$\/top\/Assignment\/1\. A\/\/B /);
    expect(clozes.map(({ type }) => type)).toEqual(Array(12).fill("cloze"));
    expect(notices).toEqual([expect.stringContaining('"Thread" cannot be exported')]);
    expect(() => finish(moodleXml(dealOf({ items: [itemOf(THREAD)] })))).toThrow("Nothing is left to export");
  });

  it("has gaps that agree with their own wording, with absolute tolerances", () => {
    for (const { questiontext, generalfeedback } of clozes) {
      const gaps = [
        ...questiontext.text.matchAll(/\{(\d+):NUMERICAL:=([\d.]+):([\d.]+)(?:~%0%-?[\d.]+:[\d.]+(?:#[^~}]+)?)+\}/g),
      ];
      const expected = byHand(questiontext.text).map((value, place) => [
        place ? 3 : 1,
        expect.closeTo(value, 4),
        expect.closeTo(0.02 * value, 3),
      ]);
      expect(gaps.map((gap) => gap.slice(1).map(Number))).toEqual(expected);
      expect(generalfeedback.text).toContain("\\tan");
    }
  });

  it("keeps an instructor's words as text", () => {
    const html = clozes[0]?.questiontext.text ?? "";
    expect(html).toContain("&lt;b&gt;");
    expect(html).not.toMatch(/<b>|\$\$|\\\(|\{1:SA/);
  });
});

describe("the Canvas package", () => {
  interface Group {
    selection_ordering: { selection: { selection_extension: { points_per_item: number } } };
    item: {
      ident: string;
      presentation: { material: { mattext: { "#text": string } } };
      resprocessing: { respcondition: [unknown, { conditionvar: Record<"vargte" | "varlte", { "#text": number }> }] };
    }[];
  }
  function opened(zip: Uint8Array): { files: Record<string, string>; id: string; groups: Group[] } {
    const files = Object.fromEntries(Object.entries(unzipSync(zip)).map(([path, bytes]) => [path, strFromU8(bytes)]));
    const { manifest } = parse<{ manifest: { resources: { resource: { identifier: string }[] } } }>(
      files["imsmanifest.xml"] ?? "",
    );
    const id = manifest.resources.resource[0]?.identifier ?? "";
    const quiz = parse<{ questestinterop: { assessment: { section: { section: Group | Group[] } } } }>(
      files[`${id}/${id}.xml`] ?? "",
    );
    return { files, id, groups: [quiz.questestinterop.assessment.section.section].flat() };
  }
  const textOf = (item: Group["item"][number]): string => item.presentation.material.mattext["#text"];
  const rangeOf = ({ resprocessing }: Group["item"][number]): number[] =>
    Object.values(resprocessing.respcondition[1].conditionvar).map((limit) => limit["#text"]);
  const { files, id, groups } = opened(finish(qtiZip(dealt)).content);

  it("names one quiz throughout, with a group for each part", () => {
    expect(parse(files[`${id}/assessment_meta.xml`] ?? "")).toMatchObject({
      quiz: { identifier: id, points_possible: 4 },
    });
    expect(groups.map((group) => group.selection_ordering.selection.selection_extension.points_per_item)).toEqual([
      1, 3,
    ]);
    expect(new Set(groups.flatMap(({ item }) => item.map(({ ident }) => ident))).size).toBe(24);
  });

  it("has items that stand alone, with ranges that agree with their wording", () => {
    for (const [place, group] of groups.entries()) {
      for (const item of group.item) {
        const value = byHand(textOf(item))[place] ?? 0;
        expect(rangeOf(item)).toEqual([expect.closeTo(0.98 * value, 3), expect.closeTo(1.02 * value, 3)]);
        expect(textOf(item)).not.toContain("<b>");
      }
    }
  });

  it("asks for a small answer in a unit that four decimals can hold", () => {
    const problem = { ...CONE, find: ["conicity"], vary: { taperLength: { oneOf: ["3000 mm", "6000 mm"] } } };
    const [group] = opened(finish(qtiZip(dealOf({ students: 2, items: [{ ...cone, problem }] }))).content).groups;
    const item = group?.item.find((each) => textOf(each).includes("6000 mm"));
    expect(item && textOf(item)).toMatch(/in (thousandths|%)/);
    expect(item && rangeOf(item)).toEqual(item && textOf(item).includes("in %") ? [0.49, 0.51] : [4.9, 5.1]);
  });
});

it("makes a safe file name of any text", () => {
  expect(fileNameFrom("../00417 <b>Inés</b> 王", "x")).toBe("00417-b-Inés-b-王");
  expect(fileNameFrom("../..", "student")).toBe("student");
});
