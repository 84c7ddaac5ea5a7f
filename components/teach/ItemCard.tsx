import { lazy, type ReactNode, Suspense, useMemo, useState } from "react";
import { useSettled } from "@/components/solver/use-settled";
import { type Item, isOwn } from "@/lib/assignments/assignment";
import { marksIn, marksText } from "@/lib/assignments/parts";
import type { UnitSystem } from "@/lib/units/kinds";
import { change } from "./draft";
import { ListButtons } from "./fields";
import { SampleView } from "./Preview";
import { sampleOf } from "./sample";
import styles from "./teach.module.css";
import { useSolver } from "./use-solver";

const ItemEditor = lazy(() => import("./ItemEditor"));

/** A half-typed range allows no variant, and finding that out takes hundreds of solutions. */
const TYPING_MS = 300;

interface ItemCardProps {
  readonly item: Item;
  readonly items: readonly Item[];
  readonly place: number;
  readonly system: UnitSystem;
}

/** A problem of the assignment: a sample of it, and its settings. */
export default function ItemCard({ item, items, place, system }: ItemCardProps): ReactNode {
  const { loaded, fault } = useSolver(item.problem.model);
  const [editing, setEditing] = useState(isOwn(item.problem) && !item.problem.vary);
  const [turn, setTurn] = useState(0);
  const problem = useSettled(item.problem, TYPING_MS);
  const sample = useMemo(
    () => loaded && sampleOf(problem, loaded.solver, system, turn),
    [problem, loaded, system, turn],
  );
  const { title } = item.problem;
  return (
    <li className={`card ${styles.item}`}>
      <div className={styles.row}>
        <h4>
          {place + 1}. {title}{" "}
          {sample?.variant && <small className="muted">({marksText(marksIn(item, sample.parts))})</small>}
        </h4>
        <button
          type="button"
          className="button"
          aria-label={`Edit ${title}`}
          aria-expanded={editing}
          onClick={() => setEditing(!editing)}
        >
          Edit
        </button>
        <ListButtons list={items} place={place} name={title} onChange={(next) => change({ items: next })} />
      </div>
      {fault && <p className="notice bad">{fault}</p>}
      {loaded && sample && (
        <>
          <SampleView sample={sample} solver={loaded.solver} onAnother={() => setTurn(turn + 1)} />
          <Suspense>
            {editing && (
              <ItemEditor
                {...loaded}
                item={item}
                system={system}
                parts={sample.parts}
                onChange={(next) => change({ items: items.with(place, next) })}
              />
            )}
          </Suspense>
          {editing && sample.fault && (
            // The sample, where this is announced, may be far above the field that is being edited.
            <p className={`notice bad ${styles.inView}`} aria-hidden>
              {sample.fault}
            </p>
          )}
        </>
      )}
    </li>
  );
}
