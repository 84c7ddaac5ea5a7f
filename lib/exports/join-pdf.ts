/** Numbers kept for the catalogue and the root of the page tree, which are written last. */
const [CATALOGUE, ROOT] = [1, 2];
/** A reference to an object, or a string in brackets, in which the same letters would be mere text. */
const REFERENCE = /\((?:\\.|[^\\()])*\)|(\d+) 0 R\b/gs;

function numberIn(text: string, pattern: RegExp): number {
  const found = pattern.exec(text)?.[1];
  if (found === undefined) throw new Error(`The browser wrote a PDF in a form that cannot be joined: no ${pattern}`);
  return Number(found);
}

/** The bodies of a PDF's objects by number, from its table of offsets. Each character of `pdf` is one byte. */
function objectsIn(pdf: string): { objects: Map<number, string>; trailer: string } {
  const tableAt = numberIn(pdf.slice(-100), /startxref\s+(\d+)/);
  const trailer = pdf.slice(tableAt);
  numberIn(trailer, /^xref\s+0 (\d+)/);
  const places = [...trailer.matchAll(/^(\d{10}) \d{5} ([nf])/gm)]
    .flatMap(([, offset, use], number) => (use === "n" ? { number, offset: Number(offset) } : []))
    .sort((a, b) => a.offset - b.offset);
  const objects = new Map(
    places.map(({ number, offset }, at) => {
      const whole = pdf.slice(offset, places[at + 1]?.offset ?? tableAt);
      return [number, whole.slice(whole.indexOf("obj") + 3, whole.lastIndexOf("endobj")).trim()];
    }),
  );
  return { objects, trailer };
}

/**
 * Joins PDFs as Chromium prints them (one table of offsets, no object streams) into one, piece by piece, so that only
 * one batch is ever in memory. Each one's page tree becomes a branch of the new tree.
 */
export async function* joinPdfs(pdfs: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const offsets: number[] = [];
  const branches: number[] = [];
  let [size, pages, last] = [0, 0, ROOT];
  let info: number | undefined;
  const written = (text: string): Buffer => {
    size += text.length;
    return Buffer.from(text, "latin1");
  };
  const object = (number: number, body: string): Buffer => {
    offsets[number] = size;
    return written(`${number} 0 obj\n${body}\nendobj\n`);
  };

  yield written("%PDF-1.4\n%\xE2\xE3\xCF\xD3\n");
  for await (const pdf of pdfs) {
    const { objects, trailer } = objectsIn(pdf.toString("latin1"));
    const shift = last;
    const tree = numberIn(objects.get(numberIn(trailer, /\/Root (\d+)/)) ?? "", /\/Pages (\d+)/);
    pages += numberIn(objects.get(tree) ?? "", /\/Count (\d+)/);
    branches.push(tree + shift);
    info ??= numberIn(trailer, /\/Info (\d+)/) + shift;
    const pieces = [...objects].map(([number, body]) => {
      const streamAt = body.endsWith("endstream") ? body.search(/stream\r?\n/) : body.length;
      const head = body
        .slice(0, streamAt)
        .replace(REFERENCE, (all, old?: string) => (old ? `${Number(old) + shift} 0 R` : all));
      last = Math.max(last, number + shift);
      return object(
        number + shift,
        (number === tree ? head.replace("<<", `<</Parent ${ROOT} 0 R`) : head) + body.slice(streamAt),
      );
    });
    yield Buffer.concat(pieces);
  }
  yield object(ROOT, `<</Type /Pages /Count ${pages} /Kids [${branches.map((branch) => `${branch} 0 R`).join(" ")}]>>`);
  yield object(CATALOGUE, `<</Type /Catalog /Pages ${ROOT} 0 R>>`);
  const entries = Array.from(offsets, (offset?: number) =>
    offset === undefined ? "0000000000 65535 f \n" : `${String(offset).padStart(10, "0")} 00000 n \n`,
  );
  const trailer = `<</Size ${entries.length} /Root ${CATALOGUE} 0 R${info ? ` /Info ${info} 0 R` : ""}>>`;
  yield written(`xref\n0 ${entries.length}\n${entries.join("")}trailer\n${trailer}\nstartxref\n${size}\n%%EOF\n`);
}
