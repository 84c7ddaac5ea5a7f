import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { cncCommand } from "./cnc";

const folder = mkdtempSync(join(tmpdir(), "swarf-cnc-"));
afterAll(() => rmSync(folder, { recursive: true }));

async function cnc(content: string | Buffer, flags: string): Promise<{ status: number; output: string }> {
  const file = join(folder, "part.nc");
  writeFileSync(file, content);
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  try {
    const status = await cncCommand.run([file, ...flags.split(" ")], { bank: [], root: folder });
    return { status, output: log.mock.calls[0][0] };
  } finally {
    log.mockRestore();
  }
}

const PASS = "G98 S900 M03\r\nG00 X30 Z0\r\nG01 Z-10 F100\r\nM30\r\n";

test("a UTF-16 file with CRLF gives moves, profile and time as JSON", async () => {
  const { status, output } = await cnc(Buffer.from(`\ufeff${PASS}`, "utf16le"), "--machine lathe --stock 32x20 --json");
  const { moves, profile, ...rest } = JSON.parse(output);
  expect([status, rest]).toEqual([0, { diagnostics: [], seconds: 6.4 }]);
  expect(JSON.stringify(moves[1])).toBe('{"line":3,"kind":"feed","points":[[30,0,0],[30,0,-10]]}');
  expect(JSON.stringify(profile)).toBe("[[0,30],[-10,30],[-10,32],[-20,32]]");
});

test("an error is printed with its line, and the status is 1", async () => {
  const { status, output } = await cnc("G00 X5\nG01 X9\n", "--machine mill");
  expect(status).toBe(1);
  expect(output).toMatch(/^Line 2: error: .*no feed/);
});

test("--moves writes out the offset path of a cutter", async () => {
  const { output } = await cnc("G41 D2 G01 X10 F99\nX30\n", "--machine mill --cutter 2=8 --moves");
  expect(output).toContain("G01 X30 Y4 Z100 F99 (line 2)");
});

test.each([
  ["--json", /--machine lathe or/],
  ["--machine lathe --stock 40", /DIAMETERxLENGTH/],
  ["--machine lathe --stock 40xlong", /"long" is not one/],
  ["--machine mill --cutter 8", /NUMBER=DIAMETER/],
])("%s is refused", async (flags, cause) => {
  await expect(cnc(PASS, flags)).rejects.toThrow(cause);
});

test("a word processor's file is refused as a whole", async () => {
  await expect(cnc("{\\rtf1 G00 X5}", "--machine mill")).rejects.toThrow(/not plain text/);
});
