import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "@playwright/test";
import { longProgram } from "../lib/cnc/long-program.fixture";
import { printedText } from "./print.fixture";

const PASS = "G98 S900 M03\nG00 X44 Z2\nG90 X36 Z-20 F120\nM30\n";

const editorOf = (scope) => scope.getByRole("textbox", { name: "Program" });
const button = (scope, name) => scope.getByRole("button", { name, exact: true });
const openFile = (page, name, buffer) =>
  page.locator('input[type="file"]').setInputFiles({ name, mimeType: "text/plain", buffer });

async function write(scope, text) {
  await editorOf(scope).press("ControlOrMeta+a");
  await editorOf(scope).page().keyboard.insertText(text);
}

async function visit(page) {
  await page.goto("/cnc/");
  await editorOf(page).waitFor();
}

test("a student on a phone mends an error and steps through a cycle", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await visit(page);
  await write(page, PASS.replace("X36", "36"));
  await expect(page.getByRole("list", { name: "Errors and warnings" })).toContainText(/line 3.*36 has no address/);
  await expect(page.locator(".cm-lintRange-error").first()).toBeVisible();

  await write(page, PASS);
  // 26 mm of feed at 120 mm/min, and 124 mm of rapid.
  await expect(page.getByText("Cycle time 13.5 s.")).toBeVisible();
  await editorOf(page).getByText("X36").click();
  const moves = page.getByRole("list", { name: "Plain moves" });
  await expect(moves.locator("code")).toHaveText([
    "G00 X36 Z2",
    "G01 X36 Z-20 F120",
    "G01 X44 Z-20 F120",
    "G00 X44 Z2",
  ]);
  await button(page, "Step back").click();
  await button(page, "Step back").click();
  await expect(page.locator("[data-sentence]")).toContainText("Feed straight for 22 mm to X36 Z-20 at 120 mm/min");
  await expect(page.locator('[data-path="current"]')).toHaveAttribute("d", "M2 18 -20 18");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await button(page, "Play").click();
  await expect(page.getByRole("slider")).toHaveAttribute("aria-valuetext", "The whole run");
});

test("a rapid into the bar is drawn as a crash until the bar is made smaller", async ({ page }) => {
  await visit(page);
  await write(page, "G00 X30 Z5\nZ-10\nM30");
  await expect(page.locator('[data-path="crash"]')).toHaveCount(1);
  await page.getByText("Set-up: stock and tools").click();
  await page.getByLabel("Bar diameter").fill("thin");
  await expect(page.getByText("Give a number above zero")).toBeVisible();
  await page.getByLabel("Bar diameter").fill("25,5");
  await expect(page.getByText("Bar ⌀25.5 × 72 mm.")).toBeVisible();
  await expect(page.locator('[data-path="crash"]')).toHaveCount(0);
});

test("the drawing zooms and pans, and a click on a move finds its line", async ({ page }) => {
  await visit(page);
  await write(page, PASS);
  await expect(page.getByText("Cycle time 13.5 s.")).toBeVisible();
  const world = page.locator("[data-world]");
  const fitted = await world.getAttribute("transform");
  await button(page, "Zoom in").click();
  await page.getByRole("application").press("ArrowLeft");
  await expect(world).not.toHaveAttribute("transform", fitted);
  await button(page, "Fit").click();
  await expect(world).toHaveAttribute("transform", fitted);
  const [x, y] = await world.evaluate((group) => {
    const spot = new DOMPoint(-10, 18).matrixTransform(group.getScreenCTM());
    return [spot.x, spot.y];
  });
  await page.mouse.click(x, y);
  await expect(page.locator("[data-position]")).toHaveText("X36 Z-20");
});

test("a draft outlasts a reload, a sample and a link", async ({ page, browser }) => {
  await visit(page);
  await write(page, `(MY OWN)\n${PASS}`);
  await page.reload();
  await expect(editorOf(page)).toContainText("MY OWN");
  await button(page, "Share").click();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await page.getByLabel("Start from").selectOption("Cover plate");
  await expect(button(page, "Isometric")).toBeVisible();
  await page.reload();
  await button(page, "Back to your last program").click();
  await expect(editorOf(page)).toContainText("MY OWN");

  const friend = await browser.newPage();
  await friend.goto(link);
  await expect(editorOf(friend)).toContainText("MY OWN");
  await friend.goto(link.slice(0, -30));
  await expect(friend.getByText("The link is damaged")).toBeVisible();
  await expect(editorOf(friend)).toContainText("MY OWN");
  await friend.close();
});

test("a file from Notepad opens, saves and prints, and a Word file is refused", async ({ page }) => {
  await visit(page);
  const text = "(SLOT ⌀8)\r\nS2000 M03\r\nG01 X30 Y40 F100\r\nM30\r\n";
  await openFile(page, "slot.tap", Buffer.from(`\ufeff${text}`, "utf16le"));
  await expect(page.getByText("Opened slot.tap as a mill program.")).toBeVisible();
  await expect(page.getByText("Cycle time 30.0 s.")).toBeVisible();
  await openFile(page, "slot.docx", Buffer.from("PK\x03\x04word/document.xml"));
  await expect(page.getByText("slot.docx is not a text file")).toBeVisible();

  const [saved] = await Promise.all([page.waitForEvent("download"), button(page, "Save").click()]);
  expect([saved.suggestedFilename(), readFileSync(await saved.path(), "utf8")]).toEqual(["slot.tap", text]);
  const sheet = await printedText(page);
  expect(sheet).toMatch(/slot\.tap.*Y, mm.*G01 X30 Y40 F100/);
  expect(sheet).not.toMatch(/Share|Isometric/);
});

test("a program of 100,000 lines can be opened and followed to its end", async ({ page }) => {
  await visit(page);
  await openFile(page, "long.nc", Buffer.from(longProgram(100_000)));
  await expect(page.getByRole("slider")).toHaveAttribute("max", "100000", { timeout: 90_000 });
  await page.getByRole("slider").fill("99998");
  await expect(page.locator("[data-position]")).toContainText("Z20");
  await expect(editorOf(page)).toContainText("G00 Z20");
});

test("a lesson prints its simulators unvisited, and loads the editor only on request", async ({ page }) => {
  await page.goto("/learn/cnc/box-cycles/");
  const lastLine = await page.locator("[data-simulator]").last().locator("[data-line] code").nth(4).textContent();
  expect(await printedText(page)).toContain(lastLine);
  await page
    .locator("[data-simulator]")
    .first()
    .evaluate((section) => section.scrollIntoView());
  const simulator = page.locator("[data-live] > [data-simulator]").first();
  await button(simulator, "Step forward").click();
  await expect(simulator.getByText("Position and modes")).toBeVisible();
  await expect(page.locator(".cm-editor")).toHaveCount(0);
  await button(simulator, "Edit").click();
  await write(simulator, `(CARRIED OVER)\n${PASS}`);
  await button(simulator, "Open in the CNC page").click();
  await page.waitForURL(/\/cnc\/(#|$)/);
  await expect(editorOf(page)).toContainText("CARRIED OVER");
});

test("an exercise marks the part that a program makes, and keeps the program", async ({ page }) => {
  const reach = async () => {
    await page
      .locator("[data-make-this-part]")
      .first()
      .evaluate((section) => section.scrollIntoView());
    return page.locator("[data-live] > [data-make-this-part]").first();
  };
  await page.goto("/learn/cnc/box-cycles/");
  const exercise = await reach();
  await button(exercise, "Write the program").click();
  await write(exercise, "G98 S900 M03\nG00 X90 Z2\nG90 X3 Z-5 F120\nM30");
  await button(exercise, "Check my part").click();
  await expect(exercise.locator('[data-verdict="wrong"]')).toContainText("Too much is cut away");
  const solution = await exercise.locator("details [data-line] code").allTextContents();
  await write(exercise, solution.join("\n"));
  await page.reload();
  await button(await reach(), "Check my part").click();
  await expect(exercise.getByText("The part matches the drawing.")).toBeVisible();
});
