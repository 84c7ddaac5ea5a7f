import type { ReactNode } from "react";
import { Scrolls } from "@/components/ui/Scrolls";
import type { Datum } from "@/lib/assignments/sheet-data";
import styles from "./sheet-data.module.css";

function DataTable({ caption, head, rows }: Exclude<Datum, string>): ReactNode {
  return (
    <Scrolls>
      <table className={styles.table} aria-label={caption}>
        <thead>
          <tr>
            {head.map((cell) => (
              <th key={cell} scope="col">
                {cell}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, place) => (
            <tr key={place}>
              {row.map((cell, column) => (
                <td key={column}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scrolls>
  );
}

/** What a student needs besides a problem's wording. */
export function SheetData({ data }: { readonly data: readonly Datum[] }): ReactNode {
  return data.map((datum) =>
    typeof datum === "string" ? (
      <p key={datum} className={styles.line}>
        {datum}
      </p>
    ) : (
      <DataTable key={datum.caption} {...datum} />
    ),
  );
}
