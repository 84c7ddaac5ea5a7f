import { memo, type ReactNode, useMemo } from "react";
import type { BlockStock } from "@/lib/cnc/setup";
import type { Run } from "@/lib/cnc/simulate";
import { Bar } from "@/lib/cnc/stock/bar";
import { BarHistory } from "@/lib/cnc/stock/history";
import type { Turning } from "@/lib/cnc/stock/turning";
import type { Moment } from "../use-playback";
import { sectionPaths } from "./section-paths";
import styles from "./stage.module.css";
import { cornersOf, pathThrough, type View } from "./views";

interface TurnedProps {
  readonly run: Run;
  readonly turning: Turning;
  readonly moment: Moment | undefined;
}

/** The bar in section as it is at this moment, inside the outline that it started with. */
export const TurnedBar = memo(function TurnedBar({ run, turning, moment }: TurnedProps): ReactNode {
  const history = useMemo(() => new BarHistory(run.steps, turning, run.setup), [run, turning]);
  const { metal, edges } = sectionPaths(history.at(moment?.place ?? run.steps.length, moment?.share ?? 1));
  return (
    <>
      <path d={sectionPaths(Bar.of(turning.stock)).edges} className={styles.ghost} />
      <path d={metal} className={styles.metal} data-metal="" />
      <path d={edges} className={styles.edge} />
      <path d={`M${-turning.stock.length - 3} 0H8`} className={styles.centreline} />
    </>
  );
});

export function MillBlock({ block, view }: { block: BlockStock; view: View }): ReactNode {
  const [top = [], bottom = []] = [0, -block.size[2]].map((z) => cornersOf(block, z).map(view.project));
  // The front and right sides are the only ones that any view shows.
  const sides = [0, 1].map((side) => [...top.slice(side, side + 2), ...bottom.slice(side, side + 2).reverse()]);
  return [...sides, top].map((face, place) => (
    <path key={place} d={`${pathThrough(face)}Z`} className={styles.block} />
  ));
}
