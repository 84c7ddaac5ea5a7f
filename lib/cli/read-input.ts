import { createReadStream } from "node:fs";
import { UsageError } from "./command";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission was denied",
};

/** The bytes of a file, or of standard input for "-". It stops reading as soon as the limit is passed. */
export async function readInput(path: string, mostBytes: number): Promise<Uint8Array> {
  const name = path === "-" ? "standard input" : path;
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
      size += chunk.length;
      if (size > mostBytes) break;
      chunks.push(chunk);
    }
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new UsageError(`Cannot read ${name}: ${CAUSES[code] ?? message}.`);
  }
  if (size > mostBytes)
    throw new UsageError(`Cannot read ${name}: it is larger than the limit of ${Math.round(mostBytes / 1e6)} MB.`);
  return Buffer.concat(chunks);
}
