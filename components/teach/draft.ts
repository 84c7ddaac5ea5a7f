import { create } from "zustand";
import { sitePath } from "@/components/ui/site-path";
import { type Assignment, EMPTY_ASSIGNMENT, type Item } from "@/lib/assignments/assignment";
import { assignmentText, readAssignment } from "@/lib/assignments/assignment-file";

const KEY = "swarf-assignment";

interface Draft {
  /** Undefined until the stored draft has been read. */
  readonly assignment?: Assignment;
  /** Counts the assignments opened, so that fields with text of their own start afresh. */
  readonly opened: number;
  /** Why the draft could not be read or kept. */
  readonly storageFault?: string;
  /** Why the class list in its field cannot be used. */
  readonly classFault?: string;
}

export const useDraft = create<Draft>(() => ({ opened: 0 }));

export const newSeed = (): string =>
  [...crypto.getRandomValues(new Uint32Array(2))].map((number) => number.toString(36)).join("");

/** This site's own address, unless only this computer can reach it. */
const publicAddress = (): string =>
  /^(localhost|127\.|\[::1\]|0\.0\.0\.0)/.test(location.hostname) ? "" : location.origin + sitePath("/");

export const newAssignment = (): Assignment => ({ ...EMPTY_ASSIGNMENT, seed: newSeed(), site: publicAddress() });

function keep(assignment: Assignment): void {
  try {
    localStorage.setItem(KEY, assignmentText(assignment));
    useDraft.setState({ assignment, storageFault: undefined });
  } catch {
    const storageFault =
      "This browser's storage is full or switched off, so the draft will not survive a reload. Save it to a file.";
    useDraft.setState({ assignment, storageFault });
  }
}

export function change(changes: Partial<Assignment>): void {
  const { assignment } = useDraft.getState();
  if (assignment) keep({ ...assignment, ...changes });
}

export function changeItems(edit: (items: readonly Item[]) => readonly Item[]): void {
  change({ items: edit(useDraft.getState().assignment?.items ?? []) });
}

export function openAssignment(assignment: Assignment): void {
  keep(assignment);
  useDraft.setState(({ opened }) => ({ opened: opened + 1, classFault: undefined }));
}

function stored(): Pick<Draft, "assignment" | "storageFault"> {
  try {
    const text = localStorage.getItem(KEY);
    return { assignment: text ? readAssignment(text) : newAssignment() };
  } catch (error) {
    return {
      assignment: newAssignment(),
      storageFault: `No earlier draft could be restored. ${(error as Error).message}`,
    };
  }
}

/** Reads the draft, and follows what other tabs make of it so that neither undoes the other. Returns the way to stop. */
export function followDraft(): () => void {
  const restore = (event?: StorageEvent): void => {
    if (!event || event.key === KEY)
      useDraft.setState(({ opened }) => ({ ...stored(), opened: opened + 1, classFault: undefined }));
  };
  restore();
  addEventListener("storage", restore);
  return () => removeEventListener("storage", restore);
}
