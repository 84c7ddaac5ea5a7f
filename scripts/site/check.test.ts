import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import katex from "katex";
import { describe, expect, it, onTestFinished } from "vitest";
import { problemById } from "../../content/bank";
import { faultsIn } from "./check.js";

function faultsWith(html, base) {
  const pages = { "index.html": html, "a/index.html": '<h2 id="here">', "problems/real/index.html": "" };
  const folder = mkdtempSync(join(tmpdir(), "swarf-site-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [file, text] of Object.entries(pages)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  }
  return faultsIn(folder, ["a", ...Object.keys(pages)], base);
}

describe("the build", () => {
  it.each(["/a/", "/a/#here", "a/?x=1", "/a/?problems=real", "https://example.org/"])(
    "accepts a link to %s",
    (href) => {
      expect(faultsWith(`<a href="${href}">`)).toEqual([]);
    },
  );

  it.each(["/b/", "/a", "/a/#gone", "#gone", "/a/?problems=real,unreal"])("fails on a link to %s", (href) => {
    expect(faultsWith(`<a class="x" href="${href}">`)).toEqual([`index.html: broken link to ${href}`]);
  });

  it("fails on a link that leaves the sub-path", () => {
    expect(faultsWith('<a href="/~x/a/"><a href="/a/">', "/~x")).toEqual(["index.html: broken link to /a/"]);
  });

  it.each(["\\frac{a}{", "\\nosuch x"])("fails on the formula %s", (tex) => {
    expect(faultsWith(katex.renderToString(tex, { throwOnError: false }))).toEqual([
      expect.stringContaining("KaTeX cannot set \\"),
    ]);
  });

  it("fails on an unknown problem id", () => {
    expect(() => problemById("unreal")).toThrow('No problem "unreal"');
  });
});
