import type { ReactNode } from "react";
import { Scrolls } from "./Scrolls";

interface RowsProps {
  readonly caption?: string;
  /** The table's name, where no caption shows it. */
  readonly label?: string;
  readonly className?: string;
  readonly head: readonly ReactNode[];
  readonly rows: readonly (readonly ReactNode[])[];
  /** The first cell of each row is data, not the row's heading. */
  readonly isPlain?: boolean;
}

function Cell({ scope, children }: { scope?: "col" | "row"; children: ReactNode }): ReactNode {
  return scope && children ? <th scope={scope}>{children}</th> : <td>{children}</td>;
}

export function Rows({ caption, label, className, head, rows, isPlain }: RowsProps): ReactNode {
  return (
    <Scrolls>
      <table className={className} aria-label={label}>
        {caption && <caption>{caption}</caption>}
        <thead>
          <tr>
            {head.map((cell, column) => (
              <Cell key={column} scope="col">
                {cell}
              </Cell>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, column) => (
                <Cell key={column} scope={column || isPlain ? undefined : "row"}>
                  {cell}
                </Cell>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scrolls>
  );
}
