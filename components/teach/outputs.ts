import { loadSolver } from "@/components/solver/load";
import { download } from "@/components/ui/download";
import type { Assignment } from "@/lib/assignments/assignment";
import { assignmentText } from "@/lib/assignments/assignment-file";
import { type Deal, deal } from "@/lib/assignments/deal";
import type { Job } from "@/lib/assignments/job";
import { fileNameFrom } from "@/lib/exports/file-name";

/** Runs long work with its progress on show. */
export type Watch = <T>(label: string, job: Job<T>) => Promise<T>;

export type FileKind = "csv" | "moodle" | "qti";

export async function dealFor(assignment: Assignment, watch: Watch): Promise<Deal> {
  const loaded = await Promise.all(assignment.items.map(({ problem }) => loadSolver(problem.model)));
  return watch(
    "Drawing variants",
    deal(assignment, (model) => loaded.find(({ solver }) => solver.id === model)?.solver),
  );
}

const stemOf = ({ title }: Assignment): string => fileNameFrom(title, "assignment");

export function saveAssignment(assignment: Assignment): void {
  download(`${stemOf(assignment)}.swarf.json`, assignmentText(assignment), "application/json");
}

/** Hands the file to the browser, and resolves to what the instructor should know of it. */
export async function saveFile(kind: FileKind, dealt: Deal, watch: Watch): Promise<readonly string[]> {
  const stem = stemOf(dealt.assignment);
  if (kind === "csv") {
    download(`${stem}-key.csv`, (await import("@/lib/exports/key")).keyCsv(dealt), "text/csv");
    return [];
  }
  if (kind === "moodle") {
    const { content, notices } = await watch(
      "Writing solutions",
      (await import("@/lib/exports/moodle")).moodleXml(dealt),
    );
    download(`${stem}-moodle.xml`, content, "application/xml");
    return notices;
  }
  const { content, notices } = await watch("Writing solutions", (await import("@/lib/exports/qti")).qtiZip(dealt));
  download(`${stem}-canvas.zip`, content, "application/zip");
  return notices;
}
