import { useEffect, useEffectEvent, useState } from "react";
import { type Job, jobFromFragment, jobFromText, jobToText, LINK_PREFIX } from "@/lib/cnc/job";
import { samples } from "@/lib/cnc/samples";
import { store, stored, useSaving } from "../use-saving";

const DRAFT_KEY = "swarf-cnc-draft";
const SET_ASIDE_KEY = "swarf-cnc-set-aside";

interface Desk {
  readonly job: Job;
  /** The reader's last own program that another took the place of. */
  readonly setAside: Job | undefined;
  /** Counts the jobs opened, so that controls can start afresh with each. */
  readonly opened: number;
}

interface JobState extends Desk {
  readonly saved: boolean;
  edit(changes: Partial<Job>): void;
  open(job: Job): void;
}

const isOwn = ({ text }: Job): boolean => text.trim() !== "" && !samples.some((sample) => sample.text === text);

function opening({ job, setAside, opened }: Desk, next: Job): Desk {
  const displaced = isOwn(job) && job.text !== next.text ? job : setAside;
  return { job: next, setAside: displaced === next ? undefined : displaced, opened: opened + 1 };
}

const FRESH: Desk = { job: samples[0], setAside: undefined, opened: 0 };
const storedJob = (key: string): Job | undefined => jobFromText(stored(key) ?? "");

/** The job on the page: from a link if the address has one, else the draft, else the first sample. */
export function useJob(onBadLink: () => void): JobState {
  const [desk, setDesk] = useState(FRESH);
  const open = (job: Job): void => setDesk((now) => opening(now, job));

  const followLink = useEffectEvent((): void => {
    if (!location.hash.startsWith(LINK_PREFIX)) return;
    const linked = jobFromFragment(location.hash);
    if (linked) open(linked);
    else onBadLink();
    // Otherwise a reload would put the link's program back over the reader's edits.
    history.replaceState(history.state, "", location.pathname);
  });
  useEffect(() => {
    const [job, setAside] = [storedJob(DRAFT_KEY), storedJob(SET_ASIDE_KEY)];
    if (job) setDesk((now) => (now === FRESH ? { job, setAside, opened: 1 } : now));
    followLink();
    const listening = new AbortController();
    addEventListener("hashchange", () => followLink(), listening);
    return () => listening.abort();
  }, []);

  useEffect(() => {
    if (desk.opened > 0) store(SET_ASIDE_KEY, desk.setAside ? jobToText(desk.setAside) : "");
  }, [desk.setAside, desk.opened]);
  const saved = useSaving(DRAFT_KEY, desk === FRESH ? undefined : desk.job, jobToText);
  return { ...desk, saved, open, edit: (changes) => setDesk((now) => ({ ...now, job: { ...now.job, ...changes } })) };
}
