import { mkdir, open, rename, rm, stat } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { UsageError } from "./command";

type Content = string | Uint8Array | AsyncIterable<Uint8Array>;

const CAUSES: Readonly<Record<string, string>> = {
  EISDIR: "it is a folder",
  EACCES: "permission was denied",
  EEXIST: "a file stands where a folder is needed",
  ENOTDIR: "a file stands where a folder is needed",
  ENOSPC: "the disk is full",
};

async function fill(path: string, content: Content): Promise<void> {
  const file = await open(path, "w");
  try {
    const pieces = typeof content === "string" || content instanceof Uint8Array ? [content] : content;
    for await (const piece of pieces) await file.writeFile(piece);
  } finally {
    await file.close();
  }
}

/** Refuses to write a file over another that the same run names, such as the key over the class list. */
export function checkApart(flag: string, path: string | undefined, others: Record<string, string | undefined>): void {
  const [clash] = Object.entries(others).find(([, other]) => path && other && resolve(other) === resolve(path)) ?? [];
  if (clash) throw new UsageError(`--${flag} would overwrite ${clash}, ${path}. Name another file.`);
}

/** Writes a file whole or not at all, so that a failure or Ctrl+C leaves an earlier one as it was. */
export async function writeOutput(path: string, content: Content): Promise<void> {
  const draft = `${path}.${process.pid}.part`;
  try {
    const existing = await stat(path).catch(() => undefined);
    // A device or a pipe cannot be replaced.
    if (existing && !existing.isFile()) return await fill(path, content);
    await mkdir(dirname(path), { recursive: true });
    await fill(draft, content);
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    const { code, syscall, message } = error as NodeJS.ErrnoException;
    throw syscall ? new UsageError(`Cannot write ${path}: ${CAUSES[code ?? ""] ?? message}.`) : error;
  }
}

/** Shows how far long work has come, on a terminal only. At 1 it clears its line. */
export function progressOf(label: string): (share: number) => void {
  return (share) => {
    if (process.stderr.isTTY)
      process.stderr.write(`\r\x1b[K${share < 1 ? `${label} ${Math.floor(100 * share)} %` : ""}`);
  };
}
