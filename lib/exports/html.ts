import type { DealtItem, Task } from "../assignments/deal";
import { symbolToTex } from "../expression/to-tex";
import { fillWording } from "../problems/wording";
import type { Solution, Step, Table } from "../solver/solver";
import { stepToTex } from "../solver/step-tex";
import { assumptionTag, unitsNote } from "../solver/step-text";
import type { Variables } from "../solver/variable";

/** Text inside XML or HTML. Characters that XML cannot hold at all are dropped. */
export const escapeXml = (text: string): string =>
  text
    .replace(/[^\t\n\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, "")
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll('"', "&quot;");

/** Text that an LMS takes for neither markup, a gap nor mathematics: MathJax finds no delimiter that a tag splits. */
export const plainHtml = (text: string): string =>
  escapeXml(text)
    .replace(/[{}~]/g, (mark) => `&#${mark.charCodeAt(0)};`)
    .replace(/[$\\]/g, "<span>$&</span>")
    .replaceAll("\n", "<br>");

const maths = (tex: string): string => `\\(${escapeXml(tex)}\\)`;

/** The solver's own words, in which a symbol stands between dollars. */
const withSymbols = (text: string): string =>
  text
    .split(/\$([^$\s]+)\$/)
    .map((run, place) => (place % 2 ? maths(symbolToTex(run)) : plainHtml(run)))
    .join("");

function tableHtml({ head, rows }: Table): string {
  const row = (cells: readonly string[], tag: string): string =>
    `<tr>${cells.map((cell) => `<${tag}>${tag === "th" ? withSymbols(cell) : plainHtml(cell)}</${tag}>`).join("")}</tr>`;
  return `<table>${row(head, "th")}${rows.map((cells) => row(cells, "td")).join("")}</table>`;
}

export function wordingHtml({ problem, solver, data }: DealtItem, { given }: Task): string {
  const runs = fillWording(problem.wording, given, solver.variables);
  const paragraph = (text: string): string => `<p>${plainHtml(text)}</p>`;
  return [runs.map(({ text }) => text).join(""), ...data]
    .map((datum) => (typeof datum === "string" ? paragraph(datum) : paragraph(`${datum.caption}:`) + tableHtml(datum)))
    .join("");
}

function stepHtml(step: Step, variables: Variables): string {
  const tag = assumptionTag(step);
  const paragraphs = [
    `<strong>${plainHtml(step.title)}${tag ? ` (${tag.toLowerCase()})` : ""}.</strong> ${withSymbols(step.reason)}`,
    ...stepToTex(step, variables).map((line) => line.map((piece) => maths(`\\displaystyle ${piece}`)).join(" ")),
    withSymbols([unitsNote(step, variables), step.remark].filter(Boolean).join(" ")),
  ];
  const body = paragraphs.filter(Boolean).map((paragraph) => `<p>${paragraph}</p>`);
  return `<li>${body.join("")}${step.table ? tableHtml(step.table) : ""}</li>`;
}

/** The worked solution, with its mathematics as TeX for the LMS to typeset. */
export function solutionHtml({ steps, answers }: Solution, variables: Variables): string {
  const results = answers.map(({ label, text }) => `${plainHtml(label)}: <strong>${plainHtml(text)}</strong>`);
  return `<ol>${steps.map((step) => stepHtml(step, variables)).join("")}</ol><p>${results.join("<br>")}</p>`;
}
