import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { gzip } from "node:zlib";

const TEXT = /\.(html|js|css|json|svg|webmanifest)$/;

/** Writes a gzipped twin beside each text file, for a server that does not compress as it goes. */
export async function compress(folder, files) {
  for (const path of files.filter((file) => TEXT.test(file)).map((file) => join(folder, file))) {
    await writeFile(`${path}.gz`, await promisify(gzip)(await readFile(path), { level: 9 }));
  }
}
