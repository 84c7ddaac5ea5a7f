import { expect, test } from "vitest";
import { jobFromFragment, jobFromText, jobToFragment } from "./job";
import { machineFor, programFileName, programInFile } from "./program-file";
import { samples } from "./samples";

test.each(samples)("$name survives a link", (job) => {
  const named = { ...job, name: `⌀ ${job.name} <b>` };
  expect(jobFromFragment(jobToFragment(named) ?? "")).toEqual(named);
});

test("a link cut short is refused, and so is a program too long for one", () => {
  expect(jobFromFragment(jobToFragment(samples[0])?.slice(0, -20) ?? "")).toBeUndefined();
  const text = Array.from({ length: 9000 }, (_, line) => `X${Math.sin(line).toFixed(4)}`).join("\n");
  expect(jobToFragment({ ...samples[0], text })).toBeUndefined();
});

test("a draft of version 1 is read, and a damaged or later one is not", () => {
  const draft = '{"version":1,"name":"a","text":"M30","setup":{"machine":"mill","cutters":{"1":8}}}';
  expect(jobFromText(draft)).toEqual({ name: "a", text: "M30", setup: { machine: "mill", cutters: { 1: 8 } } });
  for (const bad of [draft.replace(":1,", ":2,"), draft.replace("8", "-8"), "{"])
    expect(jobFromText(bad)).toBeUndefined();
});

test("a file from Notepad is read, and a Word document is not", () => {
  expect(programInFile(Buffer.from("\ufeffG00 X1\r\n(⌀8)\r\n", "utf16le"))).toBe("G00 X1\n(⌀8)\n");
  expect(programInFile(Buffer.from("(30\xb0)\rM30\x1a", "latin1"))).toBe("(30°)\nM30\x1a");
  expect(programInFile(Buffer.from("PK\x03\x04word/document.xml"))).toBeUndefined();
});

test.each(samples)("the machine for $name is told from its words", ({ text, setup }) => {
  expect(machineFor(`(KEY 2, Y5)\n${text}`)).toBe(setup.machine);
});

test("a saved file has a safe name", () => {
  expect(["../a:b", "shaft.tap", ""].map(programFileName)).toEqual(["a b.nc", "shaft.tap", "program.nc"]);
});
