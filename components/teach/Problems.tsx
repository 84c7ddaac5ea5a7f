import { lazy, type ReactNode, Suspense, useState } from "react";
import { loadSolver } from "@/components/solver/load";
import { type Assignment, itemOf, MOST_ITEMS, OWN_PREFIX } from "@/lib/assignments/assignment";
import { Bank, type Topic } from "./Bank";
import { changeItems, newSeed } from "./draft";
import { SelectField } from "./fields";
import styles from "./teach.module.css";

const ItemCard = lazy(() => import("./ItemCard"));

export interface Catalogue {
  readonly topics: readonly Topic[];
  readonly models: readonly (readonly [id: string, title: string])[];
}

function OwnProblem({ models, full }: Pick<Catalogue, "models"> & { full: boolean }): ReactNode {
  const [model, setModel] = useState(models[0]?.[0] ?? "");
  const [fault, setFault] = useState<string>();
  async function add(): Promise<void> {
    const [{ solver }, { startingProblem }] = await Promise.all([loadSolver(model), import("@/lib/problems/reword")]);
    changeItems((items) => [...items, itemOf(startingProblem(OWN_PREFIX + newSeed(), solver))]);
  }
  return (
    <div className={`${styles.fields} ${styles.own}`}>
      <SelectField label="Or write your own, on" value={model} choices={models} onChange={setModel} />
      <button
        type="button"
        className="button"
        disabled={full}
        onClick={() =>
          add().catch(() => setFault("The model could not be loaded. Check the connection and reload the page."))
        }
      >
        Add my own problem
      </button>
      {fault && (
        <p className="notice bad" role="alert">
          {fault}
        </p>
      )}
    </div>
  );
}

export function Problems({
  topics,
  models,
  assignment: { items, system },
}: Catalogue & { assignment: Assignment }): ReactNode {
  return (
    <section aria-labelledby="problems">
      <h2 id="problems">1. Choose the problems</h2>
      <Bank topics={topics} items={items} system={system} />
      {items.length > 0 && <h3>In this assignment</h3>}
      <ol className={styles.list} aria-label="In this assignment">
        <Suspense>
          {items.map((item, place) => (
            <ItemCard key={item.problem.id} item={item} items={items} place={place} system={system} />
          ))}
        </Suspense>
      </ol>
      <OwnProblem models={models} full={items.length >= MOST_ITEMS} />
    </section>
  );
}
