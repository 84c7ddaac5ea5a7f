import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { close, createIndex } from "pagefind";

// The search page has its own interface, so Pagefind's are left out.
const UNUSED = /ui\.(js|css)$|highlight\.js$/;

export async function writeSearchIndex(folder) {
  // KaTeX holds each formula three times over.
  const { index } = await createIndex({ excludeSelectors: [".katex", "svg", ".screen-only"] });
  const { errors } = await index.addDirectory({ path: folder });
  if (errors.length) throw new Error(errors.join("\n"));
  const { files } = await index.getFiles();
  for (const { path, content } of files.filter((file) => !UNUSED.test(file.path))) {
    const target = join(folder, "pagefind", path);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, content);
  }
  await close();
}
