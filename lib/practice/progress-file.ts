import * as v from "valibot";
import { PROGRESS_VERSION, type Work, workSchema } from "./work";

const FORMAT = "swarf-progress";
export const LARGEST_PROGRESS_FILE = 5_000_000;

const fileSchema = v.object({ format: v.literal(FORMAT), version: v.number(), works: v.array(v.unknown()) });

/** Damaged records go along as they are, so that exporting and then clearing destroys nothing. */
export const progressFileText = (works: readonly Work[], damaged: Readonly<Record<string, string>>): string =>
  JSON.stringify({ format: FORMAT, version: PROGRESS_VERSION, works, damaged });

function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function readProgressFile(text: string): { works: Work[]; skipped: number } | { error: string } {
  const file = v.safeParse(fileSchema, jsonIn(text));
  if (!file.success) return { error: "This is not a progress file exported from Swarf." };
  if (file.output.version !== PROGRESS_VERSION)
    return {
      error: `This file is of version ${file.output.version}, and this copy of Swarf reads version ${PROGRESS_VERSION}.`,
    };
  const works = file.output.works.flatMap((record) => {
    const work = v.safeParse(workSchema, record);
    return work.success ? work.output : [];
  });
  return { works, skipped: file.output.works.length - works.length };
}
