import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, it, vi } from "vitest";
import { run } from "./run";

const folder = mkdtempSync(join(tmpdir(), "swarf-solve-"));
afterAll(() => rmSync(folder, { recursive: true }));

async function swarf(...args) {
  const spies = ["log", "error"].map((stream) => vi.spyOn(console, stream).mockImplementation(() => {}));
  const status = await run(args, { bank: [], root: "." });
  const [out, error] = spies.map((spy) => spy.mock.calls.join("\n"));
  vi.restoreAllMocks();
  return { status, out, error };
}

function solve(content, ...flags) {
  writeFileSync(join(folder, "problems.json"), content);
  return swarf("solve", join(folder, "problems.json"), ...flags);
}

const taper = {
  id: "é",
  model: "taper",
  given: { largeDiameter: "80 mm", smallDiameter: "50 mm", taperLength: "80 mm" },
  find: { halfAngle: "°" },
  remark: "ignored",
};
const json = JSON.stringify([taper]);
const utf16 = (text) => Buffer.from(text, "utf16le");

describe("swarf solve", () => {
  it.each([
    ["UTF-8", json],
    ["UTF-8 with a BOM", `\ufeff${json}`],
    ["UTF-16", utf16(`\ufeff${json}`)],
    ["big-endian UTF-16", utf16(`\ufeff${json}`).swap16()],
    ["UTF-16 with no BOM", utf16(json)],
  ])("reads %s", async (_, content) => {
    const { status, out } = await solve(content, "--json");
    expect(status).toBe(0);
    expect(JSON.parse(out)).toMatchObject([
      { id: "é", values: { halfAngle: expect.closeTo(10.6196552762, 9) }, warnings: [] },
    ]);
  });

  it("prints the steps without --json", async () => {
    expect((await solve(json)).out).toContain("atan((80 − 50) / (2 × 80))");
  });

  it("solves the others when one problem fails, and exits with 1", async () => {
    const { status, out } = await solve(
      JSON.stringify([{ ...taper, given: { largeDiameter: 80 } }, { model: "lathe" }, null, taper]),
      "--json",
    );
    expect(status).toBe(1);
    expect(JSON.parse(out).map(({ error }) => error)).toEqual([
      expect.stringContaining("unit is missing"),
      expect.stringContaining('no model "lathe"'),
      expect.stringContaining("must be an object"),
      undefined,
    ]);
  });

  it.each([
    ["empty", "", "empty"],
    ["broken", "[\n{,}]", "line 2"],
    ["oversized", " ".repeat(10_000_001), "limit of 10 MB"],
  ])("refuses a file that is %s", async (_, content, cause) => {
    expect(await solve(content)).toMatchObject({ status: 2, error: expect.stringContaining(cause) });
  });
});

it.each([
  [["--help"], "out", "solve"],
  [["solve", "--help"], "out", "FILE"],
  [["solve", "absent.json"], "error", "no such file"],
  [["slove"], "error", 'no command "slove"'],
  [["serve", "--port", "x"], "error", "whole number"],
])("answers swarf %j", async (args, stream, words) => {
  expect((await swarf(...args))[stream]).toContain(words);
});
