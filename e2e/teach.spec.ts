import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { expect, type Page, test } from "@playwright/test";
import { strFromU8, unzipSync } from "fflate";
import Papa from "papaparse";
import { joinPdfs } from "../lib/exports/join-pdf";
import { pdfPages } from "./pdf-text.fixture";

const PROBLEMS = {
  "shear-angle-from-chip": "Shear angle from a measured chip",
  "gears-metric-thread": "Change gears for a thread",
  "taper-set-over": "Setting over the tailstock",
};
const NAMES = ["Inés Álvarez", "<b>Sam</b> $x$ }", "=SUM(A1)"];
const ROSTER = `Machining 2\nRegister No;Name\n${NAMES.map((name, place) => `0041${place};${name}`).join("\n")}`;

/** Each student's pages as one text. A student who began part-way down a page would not be found. */
function byStudent(pages: readonly string[]): string[] {
  return pages
    .join("\f")
    .split(/(?:^|\f)(?=Quiz <i>)/)
    .filter(Boolean);
}

async function setUp(page: Page): Promise<void> {
  await page.goto("/teach/");
  for (const title of Object.values(PROBLEMS)) await page.getByRole("checkbox", { name: title, exact: true }).check();
  await page
    .getByLabel("Open a class list")
    .setInputFiles({ name: "class.csv", mimeType: "text/csv", buffer: Buffer.from(ROSTER, "latin1") });
  await page.getByLabel("Title", { exact: true }).fill("Quiz <i>");
  await page.getByLabel("Seed").fill("secret-seed");
  await expect(page.getByText("3 problems for 3 students.")).toBeVisible();
}

async function printed(page: Page, kind: string): Promise<Buffer> {
  await page.getByRole("button", { name: kind }).click();
  await expect(page.getByRole("heading", { level: 1, name: kind })).toBeVisible();
  await expect(page.getByRole("button", { name: "Print or save as PDF" })).toBeEnabled();
  return page.pdf({ format: "A4" });
}

async function downloaded(page: Page, button: string): Promise<Buffer> {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: button }).click(),
  ]);
  return readFileSync(await download.path());
}

const keyRows = async (page: Page): Promise<string[][]> =>
  Papa.parse<string[]>((await downloaded(page, "Key as CSV")).toString().trim()).data.slice(1);

test("a class list becomes sheets, solutions and a key that agree", async ({ page, browser }) => {
  await setUp(page);
  await page.getByLabel("Address of this site").fill("example.edu/swarf");
  const key = await keyRows(page);
  expect(key.map(([, name]) => name)).toEqual([NAMES[0], NAMES[1], `'${NAMES[2]}`]);
  await expect(page.getByRole("link", { name: "Practice link" })).toHaveAttribute(
    "href",
    `/practice/?problems=${Object.keys(PROBLEMS).join(",")}`,
  );

  const problems = await printed(page, "Problem sheets");
  await expect(page.getByRole("img", { name: "QR code" })).toHaveCount(3);
  const solutions = await printed(page, "Solution sheets");
  for (const pdf of [problems, solutions]) {
    const sheets = byStudent(await pdfPages(browser, pdf));
    expect(sheets).toHaveLength(3);
    for (const [place, sheet] of sheets.entries()) {
      const [id = "", , code = "", givens = "", , shearAngle = ""] = key[place] ?? [];
      const values = givens.split("; ").map((given) => given.replace(/.* = /, ""));
      for (const text of [NAMES[place], id.trim(), code, ...values, ...Object.values(PROBLEMS)])
        expect(sheet).toContain(text);
      expect(sheet.includes(`${shearAngle}°`)).toBe(pdf === solutions);
      expect(sheet).not.toMatch(/secret-seed|Print or save|Back to the/);
    }
  }
  const onPaper = (await pdfPages(browser, await printed(page, "Marking key"))).join(" ");
  for (const [place, row] of key.entries())
    expect(onPaper).toContain(`${NAMES[place]} (0041${place}) ${row[2]} ${row[4]} ${row[5]}`);

  await test.step("batches join into one PDF with nothing lost", async () => {
    const pieces: Buffer[] = [];
    const batches = (async function* () {
      yield* [problems, solutions];
    })();
    for await (const piece of joinPdfs(batches)) pieces.push(piece);
    expect(await pdfPages(browser, Buffer.concat(pieces))).toEqual([
      ...(await pdfPages(browser, problems)),
      ...(await pdfPages(browser, solutions)),
    ]);
  });

  await page.goBack();
  await expect(page.getByRole("button", { name: "Problem sheets" })).toBeFocused();
});

test("quizzes hold the key's answers, and say what they leave out", async ({ page }) => {
  await setUp(page);
  const key = await keyRows(page);
  const moodle = (await downloaded(page, "Moodle XML")).toString();
  await expect(page.getByText('"Change gears for a thread" cannot be exported')).toBeVisible();
  const answers = [...moodle.matchAll(/NUMERICAL:=([\d.]+)/g)].map(([, value]) => Number(value));
  for (const row of key) expect(answers).toContainEqual(expect.closeTo(Number(row[5]), 1));
  const canvas = Object.values(unzipSync(await downloaded(page, "Canvas QTI")))
    .map((file) => strFromU8(file))
    .join("");
  expect(canvas).toContain("<title>Quiz &lt;i&gt;</title>");
  expect(canvas.match(/<item /g)).toHaveLength(3 * 7);
});

test("the draft survives a reload and a file, and a new student changes nobody's numbers", async ({ page }) => {
  await setUp(page);
  const key = await keyRows(page);
  await page.reload();
  const saved = await downloaded(page, "Save to a file");
  page.on("dialog", (dialog) => dialog.accept());
  await page.getByRole("button", { name: "Start afresh" }).click();
  await expect(page.getByText("Choose a problem first.")).toBeVisible();
  const open = (buffer: Buffer): Promise<void> =>
    page.getByLabel("Open a saved file").setInputFiles({ name: "a.json", mimeType: "application/json", buffer });
  await open(saved.subarray(0, 99));
  await expect(page.getByText("cut short")).toBeVisible();
  await open(saved);
  await expect(page.getByText("3 problems for 3 students.")).toBeVisible();
  const list = page.getByLabel("Or paste it");
  await list.fill(`${await list.inputValue()}\n00001\tKim Lee\n00001\tKim Lee`);
  await expect(page.getByText("Duplicate rows, counted once: Kim Lee (00001).")).toBeVisible();
  expect((await keyRows(page)).slice(0, 3)).toEqual(key);
});

test("an own problem needs no code, and an impossible range is explained", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto("/teach/");
  await page.getByLabel("Or write your own").selectOption("taper");
  await page.getByRole("button", { name: "Add my own problem" }).click();
  const large = page.getByRole("group", { name: "Large diameter" });
  await large.getByLabel("Chosen").selectOption("range");
  await large.getByLabel("From", { exact: true }).fill("10 mm");
  await large.getByLabel("To", { exact: true }).fill("20 mm");
  await expect(page.getByRole("status").getByText("must be more than the small diameter")).toBeVisible();
  await large.getByLabel("From", { exact: true }).fill("40 mm");
  await large.getByLabel("To", { exact: true }).fill("50 mm");
  await large.getByLabel("Step").fill("5");
  await expect(page.getByText("Up to 3 variants.")).toBeVisible();
  const key = await keyRows(page);
  expect(new Set(key.map(([, , , givens]) => /\d+ mm/.exec(givens ?? "")?.[0]))).toEqual(
    new Set(["40 mm", "45 mm", "50 mm"]),
  );
  await expect(page.getByText("only 3 variants for 30 students")).toBeVisible();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test("long work shows its progress and can be cancelled", async ({ page }) => {
  await page.goto("/teach/");
  for (let place = 0; place < 12; place++) await page.getByRole("checkbox").nth(place).check();
  await page.getByLabel("numbered sheets").fill("5000");
  await page.getByRole("button", { name: "Canvas QTI" }).click();
  await expect(page.getByRole("progressbar", { name: /Drawing variants|Writing solutions/ })).toBeVisible();
  await page.getByRole("button", { name: "Cancel" }).click();
  await expect(page.getByText("Cancelled.")).toBeVisible();
  await expect(page.getByRole("progressbar")).toHaveCount(0);
});

test("the command prints one PDF, or one for each student", async ({ browser }, testInfo) => {
  test.skip(
    Boolean(process.env.SWARF_URL) && !existsSync("out/teach/print/index.html"),
    "It prints from the built site",
  );
  const at = (name: string): string => testInfo.outputPath(name);
  writeFileSync(at("class.csv"), ROSTER);
  const command = [
    "bin/swarf.js",
    "variants",
    "--problems",
    Object.keys(PROBLEMS).join(","),
    "--seed",
    "s",
    "--title",
    "Quiz <i>",
    "--format",
    "pdf",
  ];
  execFileSync(process.execPath, [...command, "--count", "20", "--sheets", "solutions", "--out", at("all.pdf")]);
  const sheets = byStudent(await pdfPages(browser, readFileSync(at("all.pdf"))));
  expect(sheets.map((sheet) => Number(/No\. (\d+)/.exec(sheet)?.[1]))).toEqual(
    Array.from({ length: 20 }, (_, place) => place + 1),
  );
  for (const sheet of sheets) for (const title of Object.values(PROBLEMS)) expect(sheet).toContain(title);
  execFileSync(process.execPath, [...command, "--roster", at("class.csv"), "--split", "--out", at("each")]);
  const files = readdirSync(at("each")).sort();
  expect(files).toEqual([
    "00410-Inés-Álvarez-problems.pdf",
    "00411-b-Sam-b-x-problems.pdf",
    "00412-SUM-A1-problems.pdf",
  ]);
  for (const [place, file] of files.entries())
    expect((await pdfPages(browser, readFileSync(at(`each/${file}`))))[0]).toContain(NAMES[place]);
});
