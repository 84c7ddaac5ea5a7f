import { type ReactNode, useRef } from "react";
import { download } from "@/components/ui/download";
import { type Job, jobToFragment } from "@/lib/cnc/job";
import { LIMITS } from "@/lib/cnc/limits";
import { machineFor, programFileName, programInFile } from "@/lib/cnc/program-file";
import { samples } from "@/lib/cnc/samples";

export interface Notice {
  readonly text: string;
  readonly tone?: "bad";
  readonly link?: string;
}

interface FileBarProps {
  readonly job: Job;
  readonly onOpen: (job: Job) => void;
  readonly onNotice: (notice: Notice | undefined) => void;
}

async function jobInFile(file: File, { setup }: Job): Promise<Job | string> {
  if (file.size > LIMITS.characters) return `${file.name} is larger than the limit of ${LIMITS.characters / 1e6} MB.`;
  const bytes = await file.arrayBuffer().catch(() => undefined);
  if (!bytes) return `${file.name} could not be read.`;
  const text = programInFile(new Uint8Array(bytes));
  if (text === undefined) return `${file.name} is not a text file. Save the program as plain text and open that.`;
  if (!text.trim()) return `${file.name} is empty.`;
  return { name: file.name, text, setup: { machine: machineFor(text) ?? setup.machine } };
}

/** Samples, files, links and paper. */
export function FileBar({ job, onOpen, onNotice }: FileBarProps): ReactNode {
  const picker = useRef<HTMLInputElement>(null);

  const openFile = async (input: HTMLInputElement): Promise<void> => {
    const file = input.files?.[0];
    if (!file) return;
    const opened = await jobInFile(file, job);
    // So that the same file can be opened again once it has been changed.
    input.value = "";
    if (typeof opened === "string") return onNotice({ text: opened, tone: "bad" });
    onOpen(opened);
    onNotice({ text: `Opened ${file.name} as a ${opened.setup.machine} program.` });
  };

  const share = async (): Promise<void> => {
    const fragment = jobToFragment(job);
    if (!fragment)
      return onNotice({ text: "This program is too long for a link. Save it and send the file.", tone: "bad" });
    const link = location.origin + location.pathname + fragment;
    try {
      await navigator.clipboard.writeText(link);
      onNotice({ text: "The link is copied. It holds the program and its set-up.", link });
    } catch {
      onNotice({ text: "Copy this link. It holds the program and its set-up.", link });
    }
  };

  const start = (name: string): void => {
    onOpen(
      samples.find((sample) => sample.name === name) ?? { name: "", text: "", setup: { machine: job.setup.machine } },
    );
    onNotice(undefined);
  };
  // Controls and the programs that feed them expect CRLF.
  const save = (): void =>
    download(programFileName(job.name), job.text.replace(/\r?\n/g, "\r\n"), "application/octet-stream");

  return (
    <>
      <select aria-label="Start from" value="" onChange={(event) => start(event.target.value)}>
        <option value="" disabled>
          Start from…
        </option>
        <option value="empty">An empty program</option>
        {samples.map(({ name, setup }) => (
          <option key={name} value={name}>
            {name} ({setup.machine})
          </option>
        ))}
      </select>
      <input ref={picker} type="file" hidden onChange={(event) => openFile(event.target)} />
      <button type="button" className="button" onClick={() => picker.current?.click()}>
        Open
      </button>
      <button type="button" className="button" onClick={save}>
        Save
      </button>
      <button type="button" className="button" onClick={share}>
        Share
      </button>
      <button type="button" className="button" onClick={() => print()}>
        Print
      </button>
    </>
  );
}
