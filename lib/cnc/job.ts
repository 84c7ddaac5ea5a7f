import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import * as v from "valibot";
import { LIMITS } from "./limits";
import type { Setup } from "./setup";

/** A program with all that is needed to run it again. */
export interface Job {
  readonly name: string;
  readonly text: string;
  readonly setup: Setup;
}

const VERSION = 1;
/** Longer addresses are cut short by mail programs and course sites. */
const LONGEST_LINK = 8000;
const MOST_LINKED_BYTES = 1_000_000;

const place = v.pipe(v.number(), v.minValue(-LIMITS.dimension), v.maxValue(LIMITS.dimension));
const size = v.pipe(place, v.minValue(0));
const positive = v.pipe(size, v.gtValue(0));

const storedJob = v.object({
  version: v.literal(VERSION),
  name: v.string(),
  text: v.string(),
  setup: v.object({
    machine: v.picklist(["lathe", "mill"]),
    bar: v.optional(v.object({ diameter: positive, length: positive, bore: v.optional(size), face: v.optional(size) })),
    block: v.optional(
      v.object({ size: v.tuple([positive, positive, positive]), corner: v.optional(v.tuple([place, place])) }),
    ),
    blockDelete: v.optional(v.boolean()),
    cutters: v.optional(v.record(v.pipe(v.string(), v.digits()), size)),
    grooveWidth: v.optional(size),
    drillDiameter: v.optional(size),
  }),
});

export const jobToText = (job: Job): string => JSON.stringify({ version: VERSION, ...job });

/** Nothing if the text is damaged or from another version. */
export function jobFromText(stored: string): Job | undefined {
  try {
    const { name, text, setup } = v.parse(storedJob, JSON.parse(stored));
    return { name, text, setup };
  } catch {
    return undefined;
  }
}

export const LINK_PREFIX = "#job=";

/** The fragment of an address that carries a job, or nothing if the job is too long for one. */
export function jobToFragment(job: Job): string | undefined {
  const bytes = strToU8(jobToText(job));
  const packed = bytes.length <= MOST_LINKED_BYTES && btoa(strFromU8(deflateSync(bytes), true));
  if (!packed || packed.length > LONGEST_LINK) return undefined;
  return LINK_PREFIX + packed.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export function jobFromFragment(fragment: string): Job | undefined {
  const packed = fragment.slice(LINK_PREFIX.length).replaceAll("-", "+").replaceAll("_", "/");
  if (packed.length > LONGEST_LINK) return undefined;
  try {
    return jobFromText(strFromU8(inflateSync(strToU8(atob(packed), true))));
  } catch {
    return undefined;
  }
}
