import { memo, type ReactNode } from "react";
import { encode } from "uqr";
import styles from "./sheets.module.css";

/** A phone's camera needs about half a millimetre for each square. */
const SQUARE_MM = 0.5;

export interface Code {
  readonly size: number;
  readonly path: string;
}

/** A QR code as one path, each run of dark squares a stroke. */
export function codeFor(address: string): Code {
  const { data, size } = encode(address, { border: 2 });
  const runs = data.flatMap((row, y) =>
    [...row.map(Number).join("").matchAll(/1+/g)].map((run) => `M${run.index} ${y + 0.5}h${run[0].length}`),
  );
  return { size, path: runs.join("") };
}

export const PracticeCode = memo(function PracticeCode({ code: { size, path } }: { code: Code }): ReactNode {
  return (
    <figure className={styles.code}>
      <svg viewBox={`0 0 ${size} ${size}`} width={`${size * SQUARE_MM}mm`} role="img" aria-label="QR code">
        <rect width={size} height={size} fill="#fff" />
        <path d={path} stroke="#000" shapeRendering="crispEdges" />
      </svg>
      <figcaption>Practise first</figcaption>
    </figure>
  );
});
