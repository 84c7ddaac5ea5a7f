import { readFileSync } from "node:fs";
import { join } from "node:path";

const SITE = "https://site.invalid";
// KaTeX marks a formula that it cannot parse, and paints an unknown command red.
const BAD_MATHS = /class="katex-error"[^>]*>([^<]*)|mathcolor="#cc0000"><mtext>([^<]*)/g;

/** A sentence for each KaTeX error, and for each link to a page, an anchor or a problem that is not there. */
export function faultsIn(folder, files, base = "") {
  const read = (file) => readFileSync(join(folder, file), "utf8").replace(/<script\b.*?<\/script>/gs, "");
  const pages = new Map(files.filter((file) => file.endsWith(".html")).map((file) => [file, read(file)]));
  const isBroken = (href, from) => {
    const { origin, pathname, hash, searchParams } = new URL(href.replaceAll("&amp;", "&"), `${SITE}${base}/${from}`);
    if (origin !== SITE) return false;
    if (!pathname.startsWith(`${base}/`)) return true;
    const file = decodeURIComponent(pathname.slice(base.length)).replace(/\/$/, "/index.html").slice(1);
    const problems = searchParams.get("problems")?.split(",") ?? [];
    if (problems.some((id) => !pages.has(`problems/${id}/index.html`))) return true;
    if (!pages.has(file)) return !(file.includes(".") && files.includes(file));
    return Boolean(hash) && !pages.get(file).includes(` id="${decodeURIComponent(hash.slice(1))}"`);
  };
  return [...pages].flatMap(([file, html]) => {
    const links = new Set([...html.matchAll(/<a\b[^>]*? href="([^"]*)"/g)].map(([, href]) => href));
    return [
      ...[...html.matchAll(BAD_MATHS)].map(([, formula, command]) => `${file}: KaTeX cannot set ${formula ?? command}`),
      ...[...links].filter((href) => isBroken(href, file)).map((href) => `${file}: broken link to ${href}`),
    ];
  });
}
