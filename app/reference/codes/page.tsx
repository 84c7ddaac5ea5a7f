import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ReferencePage } from "@/components/reference/ReferencePage";
import styles from "@/components/reference/reference.module.css";
import { Link } from "@/components/ui/Link";
import { Rows } from "@/components/ui/Rows";
import { type Code, codes, codesOf } from "@/lib/cnc/codes";

export const metadata: Metadata = { title: "G and M codes" };

const lettered = (letter: string, list: readonly Code[]): Code[] => list.filter(({ code }) => code.startsWith(letter));

const SECTIONS = [
  { id: "lathe", title: "Lathe G codes", listed: lettered("G", codesOf("lathe")) },
  { id: "mill", title: "Mill G codes", listed: lettered("G", codesOf("mill")) },
  { id: "m-codes", title: "M codes", listed: lettered("M", codes) },
];

function rowOf({ code, machines, name, meaning, format }: Code): ReactNode[] {
  const only = code.startsWith("M") && machines.length === 1 ? ` (${machines[0]})` : "";
  return [
    code,
    <div key={code}>
      <strong>
        {name}
        {only}.
      </strong>{" "}
      {meaning}
      {format?.split("\n").map((block) => (
        <div key={block}>
          <code>{block}</code>
        </div>
      ))}
    </div>,
  ];
}

export default function CodesPage(): ReactNode {
  return (
    <ReferencePage
      title="G and M codes"
      lead="The codes that the simulator runs: those of a Fanuc-style lathe (G-code system A) and mill, with a few Haas habits."
    >
      <p className={styles.notes}>
        Several numbers, among them G73, G74, G76, G90, G94, G98 and G99, mean one thing on the lathe and another on the
        mill. Controls differ too, so check the machine's own manual before you cut metal. The{" "}
        <Link href="/learn/cnc/axes-and-programs/">programming lessons</Link> explain the codes, and you can try them in
        the <Link href="/cnc/">simulator</Link>.
      </p>
      <nav aria-label="Tables" className="toolbar screen-only">
        {SECTIONS.map(({ id, title }) => (
          <a key={id} href={`#${id}`} className="button">
            {title}
          </a>
        ))}
      </nav>
      {SECTIONS.map(({ id, title, listed }) => (
        <section key={id} className={styles.glossary}>
          <h2 id={id}>{title}</h2>
          <Rows head={["Code", "What it does"]} rows={listed.map(rowOf)} />
        </section>
      ))}
    </ReferencePage>
  );
}
