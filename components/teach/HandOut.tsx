import type { ReactNode } from "react";
import { CopyLink } from "@/components/ui/CopyLink";
import { Link } from "@/components/ui/Link";
import { sitePath } from "@/components/ui/site-path";
import { type Assignment, AssignmentError, studentsOf } from "@/lib/assignments/assignment";
import { MOST_ASSIGNMENT_BYTES, readAssignment } from "@/lib/assignments/assignment-file";
import type { Deal } from "@/lib/assignments/deal";
import { practicePath, siteAddress } from "@/lib/assignments/practice-address";
import { SHEET_KINDS, type SheetKind } from "@/lib/exports/sheets";
import { decodeText } from "@/lib/text/decode";
import { change, newAssignment, openAssignment, useDraft } from "./draft";
import { FileButton } from "./fields";
import type { FileKind, Watch } from "./outputs";
import styles from "./teach.module.css";
import { useWork } from "./use-work";

interface HandOutProps {
  readonly assignment: Assignment;
  readonly onPrint: (deal: Deal, kind: SheetKind) => void;
}

const FILE_KINDS: Readonly<Record<FileKind, string>> = { csv: "Key as CSV", moodle: "Moodle XML", qti: "Canvas QTI" };

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** Deals, and remembers who got which draw: from now on a change to the class leaves their numbers alone. */
async function dealAndRemember(assignment: Assignment, watch: Watch): Promise<Deal> {
  const deal = await (await import("./outputs")).dealFor(assignment, watch);
  change({ settled: deal.assignment.settled });
  return deal;
}

async function save(assignment: Assignment, watch: Watch): Promise<string[]> {
  // An unfinished assignment cannot be dealt, but is worth saving all the same.
  const deal = await dealAndRemember(assignment, watch).catch((error: unknown) => {
    if (!(error instanceof AssignmentError)) throw error;
  });
  (await import("./outputs")).saveAssignment(deal?.assignment ?? assignment);
  return [];
}

function PracticeLink({ path, site }: { path: string; site: string }): ReactNode {
  const address = (siteAddress(site) ?? location.origin + sitePath("/").slice(0, -1)) + path;
  return (
    <>
      <h3>For practice</h3>
      <div className="toolbar">
        <Link href={path}>Practice link</Link>
        <CopyLink className="button" address={() => address} subject={address}>
          Copy it
        </CopyLink>
      </div>
      <p className={styles.hint}>The course's versions of these problems, with fresh numbers.</p>
    </>
  );
}

export function HandOut({ assignment, onPrint }: HandOutProps): ReactNode {
  const classFault = useDraft((draft) => draft.classFault);
  const { start, cancel, progress, notices, fault } = useWork();
  const { items, site } = assignment;
  const path = practicePath(items);
  const hindrance = items.length ? classFault && "Mend the class list first." : "Choose a problem first.";
  const mayDiscard = (): boolean =>
    !items.length || confirm("Replace the assignment on this page? Save it first if you need it again.");

  const button = (
    label: string,
    use: (deal: Deal, watch: Watch) => Promise<readonly string[] | undefined>,
    primary = false,
  ): ReactNode => (
    <button
      key={label}
      type="button"
      className={primary ? "button primary" : "button"}
      disabled={Boolean(hindrance)}
      onClick={() =>
        start(async (watch) => {
          const deal = await dealAndRemember(assignment, watch);
          return [...deal.notices, ...((await use(deal, watch)) ?? [])];
        })
      }
    >
      {label}
    </button>
  );
  async function open(file: File): Promise<string[]> {
    if (file.size > MOST_ASSIGNMENT_BYTES)
      throw new AssignmentError("This file is too large to be a saved assignment.");
    const opened = readAssignment(decodeText(new Uint8Array(await file.arrayBuffer())));
    if (mayDiscard()) openAssignment(opened);
    return [];
  }

  return (
    <section className={`card ${styles.handOut}`} aria-labelledby="hand-out">
      <h2 id="hand-out">4. Hand it out</h2>
      <p className={styles.hint}>
        {hindrance || `${counted(items.length, "problem")} for ${counted(studentsOf(assignment).length, "student")}.`}
      </p>
      <h3>On paper or as PDF</h3>
      <div className="toolbar">
        {Object.entries(SHEET_KINDS).map(([kind, label]) =>
          button(label, async (deal) => void onPrint(deal, kind as SheetKind), kind === "problems"),
        )}
      </div>
      <h3>For a spreadsheet or an LMS</h3>
      <div className="toolbar">
        {Object.entries(FILE_KINDS).map(([kind, label]) =>
          button(label, async (deal, watch) => (await import("./outputs")).saveFile(kind as FileKind, deal, watch)),
        )}
      </div>
      {progress && (
        <p className="toolbar">
          {progress.label} <progress aria-label={progress.label} value={progress.share} />
          <button type="button" className="button" onClick={cancel}>
            Cancel
          </button>
        </p>
      )}
      <div role="status">
        {fault && <p className="notice bad">{fault}</p>}
        {notices?.map((notice) => (
          <p key={notice} className="notice warn">
            {notice}
          </p>
        ))}
      </div>
      {path && <PracticeLink path={path} site={site} />}
      <h3>Keep it</h3>
      <div className="toolbar">
        <button type="button" className="button" onClick={() => start((watch) => save(assignment, watch))}>
          Save to a file
        </button>
        <FileButton label="Open a saved file" accept=".json" onFile={(file) => start(() => open(file))} />
        <button type="button" className="button" onClick={() => mayDiscard() && openAssignment(newAssignment())}>
          Start afresh
        </button>
      </div>
      <p className={styles.hint}>
        Anyone can put a sheet's givens into the solver: variants stop copying, not calculators.
      </p>
    </section>
  );
}
