import { type ReactNode, useRef, useState } from "react";
import { type Assignment, EMPTY_ASSIGNMENT } from "@/lib/assignments/assignment";
import { type Layout, layoutOf, widthOf } from "@/lib/rosters/layout";
import { MOST_ROSTER_BYTES, MOST_STUDENTS, RosterError, type Rows, type Student } from "@/lib/rosters/roster";
import { rosterOf } from "@/lib/rosters/students";
import { change, useDraft } from "./draft";
import { FileButton, NumberField, SelectField, TextField } from "./fields";
import styles from "./teach.module.css";

/** The table that the class was last read from. Only ids and names are kept in the draft, never a gradebook's marks. */
interface Source {
  readonly rows: Rows;
  readonly layout: Layout;
  readonly isFile: boolean;
  /** On how the file was decoded. */
  readonly notices: readonly string[];
}

const SHOWN = 5;
const COLUMNS = [
  ["id", "Id column"],
  ["name", "Name or first name"],
  ["surname", "Surname, if apart"],
] as const;

const textOf = (students: Assignment["students"]): string =>
  typeof students === "number" ? "" : ["Id\tName", ...students.map(({ id, name }) => `${id}\t${name}`)].join("\n");
const setFault = (classFault?: string): void => useDraft.setState({ classFault });

function ColumnPicker({
  source: { rows, layout },
  onChange,
}: {
  source: Source;
  onChange: (layout: Layout) => void;
}): ReactNode {
  const columns = Array.from({ length: widthOf(rows) }, (_, column) => {
    const [heading, example] = [
      rows[layout.start - 1]?.[column],
      rows[Math.min(layout.start + 2, rows.length - 1)]?.[column],
    ];
    return [String(column), `${heading || `Column ${column + 1}`}${example ? `: ${example}` : ""}`] as const;
  });
  const starts = rows
    .slice(0, Math.max(10, layout.start + 3))
    .map((row, place) => [String(place), row.filter(Boolean).join(", ").slice(0, 50)] as const);
  return (
    <div className={styles.fields}>
      {COLUMNS.map(([role, label]) => (
        <SelectField
          key={role}
          label={label}
          value={String(layout[role] ?? "")}
          choices={[["", "None"], ...columns]}
          onChange={(column) => onChange({ ...layout, [role]: column ? Number(column) : undefined })}
        />
      ))}
      <SelectField
        label="Read from the row"
        value={String(layout.start)}
        choices={starts}
        onChange={(start) => onChange({ ...layout, start: Number(start) })}
      />
    </div>
  );
}

function StudentTable({ students }: { students: readonly Student[] }): ReactNode {
  const shown = students.length > SHOWN ? [...students.slice(0, SHOWN - 1), ...students.slice(-1)] : students;
  return (
    <table className={styles.students}>
      <caption>
        {students.length} {students.length === 1 ? "student" : "students"}
        {students.length > SHOWN && `: the first ${SHOWN - 1} and the last`}
      </caption>
      <thead>
        <tr>
          <th scope="col">Id</th>
          <th scope="col">Name</th>
        </tr>
      </thead>
      <tbody>
        {shown.map(({ id, name }) => (
          <tr key={id}>
            <td>{id}</td>
            <td>{name}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function ClassList({ students }: Pick<Assignment, "students">): ReactNode {
  const fault = useDraft((draft) => draft.classFault);
  const [text, setText] = useState(() => textOf(students));
  const [source, setSource] = useState<Source>();
  const [notices, setNotices] = useState<readonly string[]>([]);
  const latest = useRef(0);

  function refuse(error: unknown): void {
    setNotices([]);
    setFault(
      error instanceof RosterError ? error.message : "The list could not be read. Try again, or paste the names.",
    );
  }
  function take(next: Source): void {
    setSource(next);
    try {
      const roster = rosterOf(next.rows, next.layout);
      change({ students: roster.students });
      if (next.isFile) setText(textOf(roster.students));
      setNotices([...next.notices, ...roster.notices]);
      setFault(undefined);
    } catch (error) {
      refuse(error);
    }
  }
  async function read(input: string | File): Promise<void> {
    const turn = ++latest.current;
    const { rowsOfFile, rowsOfText } = await import("@/lib/rosters/read-rows");
    const isFile = typeof input !== "string";
    const doubts: string[] = [];
    const rows = isFile
      ? await rowsOfFile(new Uint8Array(await input.slice(0, MOST_ROSTER_BYTES + 1).arrayBuffer()), (doubt) =>
          doubts.push(doubt),
        )
      : rowsOfText(input);
    if (turn === latest.current) take({ rows, layout: layoutOf(rows), isFile, notices: doubts });
  }
  function type(typed: string): void {
    setText(typed);
    if (typed.trim()) return void read(typed).catch(refuse);
    latest.current++;
    setSource(undefined);
    setNotices([]);
    setFault(undefined);
    if (typeof students !== "number") change({ students: EMPTY_ASSIGNMENT.students });
  }

  return (
    <section aria-labelledby="class">
      <h2 id="class">2. Add the class</h2>
      <div className="toolbar">
        <FileButton
          label="Open a class list"
          accept=".csv,.tsv,.txt,.xls,.xlsx"
          onFile={(file) => read(file).catch(refuse)}
        />
        {(text || fault) && (
          <button type="button" className="button quiet" onClick={() => type("")}>
            Clear the list
          </button>
        )}
      </div>
      <p className={styles.hint}>
        CSV or xlsx, as your LMS exports it or as you typed it. It never leaves this browser.
      </p>
      <div className={styles.fields}>
        <TextField
          label="Or paste it, a student on each line"
          size="wide"
          rows={4}
          longest={MOST_ROSTER_BYTES}
          placeholder="Id, name"
          value={text}
          onChange={type}
        />
        {typeof students === "number" && !text.trim() && (
          <NumberField
            label="Or, with no list, this many numbered sheets"
            size="wide"
            whole
            most={MOST_STUDENTS}
            value={students}
            onFault={(why) => setFault(why && "The number of sheets cannot be used.")}
            onChange={(count = 1) => change({ students: count })}
          />
        )}
      </div>
      <div role="status">
        {fault && <p className="notice bad">{fault}</p>}
        {notices.map((notice) => (
          <p key={notice} className="notice warn">
            {notice}
          </p>
        ))}
      </div>
      {source && source.rows.length > 0 && (
        <ColumnPicker source={source} onChange={(layout) => take({ ...source, layout })} />
      )}
      {typeof students !== "number" && !fault && <StudentTable students={students} />}
    </section>
  );
}
