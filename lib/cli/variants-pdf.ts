import { once } from "node:events";
import { existsSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import type { Deal, Paper } from "../assignments/deal";
import { fileNameFrom } from "../exports/file-name";
import { joinPdfs } from "../exports/join-pdf";
import { batchesOf, type SheetKind, sheetsOf } from "../exports/sheets";
import { UsageError } from "./command";
import { browserForPdf, openPrinter, type PaperSize, type Printer } from "./print-sheets";
import { basePathOf, siteServer } from "./site-server";
import { progressOf, writeOutput } from "./variants-output";

export interface PdfRequest {
  readonly kind: SheetKind;
  /** A file, or with `split` a folder. Without it, standard output. */
  readonly out?: string;
  readonly split?: boolean;
  readonly signal?: AbortSignal;
}

/** Serves the built site to a browser on this computer for as long as `work` takes. */
export async function withPrinter<T>(
  root: string,
  paper: PaperSize,
  work: (printer: Printer) => Promise<T>,
): Promise<T> {
  const browser = browserForPdf();
  const folder = join(root, "out");
  if (!existsSync(join(folder, "index.html")))
    throw new UsageError("PDF is printed from the built site, which is missing. Run npm run build first.");
  const server = siteServer(folder).listen(0, "127.0.0.1");
  try {
    await once(server, "listening");
    const site = `http://127.0.0.1:${(server.address() as AddressInfo).port}${basePathOf(folder)}`;
    const printer = await openPrinter(browser, site, paper);
    return await work(printer).finally(printer.close);
  } finally {
    server.close();
  }
}

/** Names that differ even where a file system ignores case. */
function fileNamesFor(papers: readonly Paper[], kind: SheetKind): string[] {
  const used = new Set<string>();
  return papers.map(({ student: { id, name } }) => {
    const stem = fileNameFrom(name === id ? id : `${id} ${name}`, "student");
    let free = stem;
    for (let copy = 2; used.has(free.toLowerCase()); copy++) free = `${stem}-${copy}`;
    used.add(free.toLowerCase());
    return `${free}-${kind}.pdf`;
  });
}

export async function writePdf(deal: Deal, printer: Printer, { kind, out, split, signal }: PdfRequest): Promise<void> {
  const batches = split ? deal.papers.map((paper) => [paper]) : batchesOf(deal, kind);
  const progress = progressOf("Printing");
  // Without this, stopping would wait for the batch in hand.
  signal?.addEventListener("abort", () => void printer.close());
  async function* printed(): AsyncGenerator<Buffer> {
    for (const [done, papers] of batches.entries()) {
      signal?.throwIfAborted();
      progress(done / batches.length);
      yield await printer.print(sheetsOf(deal, kind, papers));
    }
    progress(1);
  }
  if (split && out) {
    const names = fileNamesFor(deal.papers, kind);
    for await (const pdf of printed()) await writeOutput(join(out, names.shift() ?? ""), pdf);
  } else if (out) await writeOutput(out, joinPdfs(printed()));
  else for await (const piece of joinPdfs(printed())) process.stdout.write(piece);
}
