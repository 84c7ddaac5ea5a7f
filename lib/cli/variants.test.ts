import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { itemOf } from "../assignments/assignment";
import { assignmentOf, CONE, THREAD } from "../assignments/assignment.fixture";
import { assignmentText } from "../assignments/assignment-file";
import { listCommand } from "./list";
import { variantsCommand } from "./variants";

let root = "";
const context = (): Parameters<typeof variantsCommand.run>[1] => ({ bank: [CONE, THREAD], root });
const at = (name: string): string => join(root, name);
const variants = (line: string, ...more: string[]): Promise<number> =>
  variantsCommand.run([...line.split(" "), ...more], context());
const studentsIn = (name: string): { id: string }[] => JSON.parse(readFileSync(at(name), "utf8")).students;

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), "swarf-"));
});
afterEach(() => {
  rmSync(root, { recursive: true });
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

it("swarf list says which problems vary", async () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  await listCommand.run(["--json"], context());
  expect(JSON.parse(log.mock.lastCall?.[0])).toEqual([
    { id: "cone", title: "Cone", model: "taper", varies: true },
    { id: "thread", title: "Thread", model: "change-gears", varies: false },
  ]);
});

describe("swarf variants", () => {
  it("keeps everyone's numbers when a student joins a saved assignment", async () => {
    const rows = Array.from({ length: 11 }, (_, place) => `0${place + 20},A B`);
    writeFileSync(at("class.csv"), ["id,name", ...rows].join("\n"));
    await variants(
      "--problems cone --seed s --roster",
      at("class.csv"),
      "--out",
      at("a.json"),
      "--save",
      at("saved.json"),
    );
    writeFileSync(at("class.csv"), ["id,name", "001,C D", ...rows].join("\n"));
    await variants("--roster", at("class.csv"), at("saved.json"), "--out", at("new/b.json"));
    expect(studentsIn("new/b.json")).toEqual([expect.objectContaining({ id: "001" }), ...studentsIn("a.json")]);
  });

  it.each([
    ["--count 3 --seed s", "Name the problems"],
    ["--problems con --count 3 --seed s", 'no problem "con". Did you mean cone?'],
    ["--problems cone,cone --count 3 --seed s", "twice"],
    ["--problems cone --seed s", "--roster FILE or --count N"],
    ["--problems cone --count 3", "Give a --seed"],
    ["--problems cone --count 5001 --seed s", "from 1 to 5000"],
    ["--problems cone --count 3 --seed s --format xml", "--format takes json, csv, moodle, qti or pdf"],
    ["--problems cone --count 3 --seed s --split", "go with --format pdf"],
    ["--problems cone --count 3 --seed s --site ftp://x", "--site takes a web address"],
    ["--problems thread --count 1 --seed s --format qti", "cannot be exported"],
  ])("refuses %s and writes nothing", async (line, cause) => {
    await expect(variants(line, "--out", at("out"))).rejects.toThrow(cause);
    expect(readdirSync(root)).toEqual([]);
  });

  it("never writes over the class list", async () => {
    writeFileSync(at("class.csv"), "Ann");
    const run = variants("--problems cone --seed s --roster", at("class.csv"), "--out", at("class.csv"));
    await expect(run).rejects.toThrow("would overwrite the class list");
    expect(readFileSync(at("class.csv"), "utf8")).toBe("Ann");
  });

  it("takes the format from the file's ending", async () => {
    await variants("--problems cone --count 1 --seed s --out", at("key.CSV"));
    expect(readFileSync(at("key.CSV"), "utf8")).toContain("Student id,Name");
  });

  it("picks problems from a saved assignment, with their edits", async () => {
    const items = [{ ...CONE, id: "own-a" }, THREAD].map(itemOf);
    writeFileSync(at("saved.json"), assignmentText(assignmentOf({ items, students: 1 })));
    await variants("--problems own-a", at("saved.json"), "--out", at("a.json"));
    expect(studentsIn("a.json")).toMatchObject([{ problems: [{ problem: "own-a" }] }]);
  });

  it("says so when there is no browser for PDF", async () => {
    vi.stubEnv("CHROMIUM_PATH", at("none"));
    await expect(variants("--problems cone --count 1 --seed s --format pdf --out", at("a.pdf"))).rejects.toThrow(
      "PDF needs Chromium or Chrome",
    );
  });
});
