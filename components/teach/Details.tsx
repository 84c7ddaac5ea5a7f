import type { ReactNode } from "react";
import { UnitSwitch } from "@/components/ui/UnitSwitch";
import type { Assignment } from "@/lib/assignments/assignment";
import { practiceAddress, practicePath, siteAddress } from "@/lib/assignments/practice-address";
import { change } from "./draft";
import { TextField } from "./fields";
import styles from "./teach.module.css";

function siteFault({ site, items }: Assignment): string | undefined {
  if (!site.trim()) return undefined;
  if (!siteAddress(site)) return "This is not a web address, so the sheets will carry no code.";
  return practicePath(items) && !practiceAddress(site, items)
    ? "So many problems do not fit into a printed code."
    : undefined;
}

export function Details({ assignment }: { assignment: Assignment }): ReactNode {
  const bound = (
    key: "title" | "course" | "date" | "instructions" | "seed" | "site",
  ): { value: string; onChange: (text: string) => void } => ({
    value: assignment[key],
    onChange: (text) => change({ [key]: text }),
  });
  return (
    <section aria-labelledby="details">
      <h2 id="details">3. Head the sheets</h2>
      <div className={styles.fields}>
        <TextField label="Title" {...bound("title")} />
        <TextField label="Course" {...bound("course")} />
        <TextField label="Date" placeholder="Due 14 March" {...bound("date")} />
        <TextField label="Instructions" size="wide" rows={2} {...bound("instructions")} />
        <TextField
          label="Address of this site, for a QR code that leads to practice"
          size="wide"
          placeholder="Empty for no code"
          fault={siteFault(assignment)}
          {...bound("site")}
        />
        <TextField
          label="Seed"
          hint="The numbers follow from this and each student's id. Change it for a resit, and keep it from students."
          {...bound("seed")}
        />
        <div className={`${styles.field} ${styles.narrow}`}>
          <span>Units</span>
          <UnitSwitch system={assignment.system} onChange={(system) => change({ system })} />
        </div>
      </div>
    </section>
  );
}
