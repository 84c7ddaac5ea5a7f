import type { ReactNode } from "react";
import { Rows } from "@/components/ui/Rows";
import type { Datum } from "@/lib/assignments/sheet-data";
import styles from "./sheet-data.module.css";

/** What a student needs besides a problem's wording. */
export function SheetData({ data }: { readonly data: readonly Datum[] }): ReactNode {
  return data.map((datum) =>
    typeof datum === "string" ? (
      <p key={datum} className={styles.line}>
        {datum}
      </p>
    ) : (
      <Rows
        key={datum.caption}
        label={datum.caption}
        className={styles.table}
        head={datum.head}
        rows={datum.rows}
        isPlain
      />
    ),
  );
}
