"use client";

import { lazy, type ReactNode, Suspense, useEffect, useState } from "react";
import { type Place, readPlace } from "@/lib/practice/link";
import { scopeOf } from "@/lib/practice/scope";
import type { Catalogue } from "./catalogue";
import { Overview } from "./Overview";
import { StorageNotice } from "./StorageNotice";
import { followStorage } from "./use-progress";

// The list of topics needs no solver and no KaTeX.
const Sitting = lazy(async () => ({ default: (await import("./Sitting")).Sitting }));

const waiting = (
  <>
    <h1>Practise</h1>
    <noscript>Practice needs JavaScript, which draws the numbers and marks your answers.</noscript>
  </>
);

export function Practice({ catalogue }: { catalogue: Catalogue }): ReactNode {
  const [place, setPlace] = useState<Place>();
  useEffect(() => {
    setPlace(readPlace(location.search));
    return followStorage();
  }, []);
  if (!place) return waiting;
  const { problemIds, unknown } = scopeOf(place, catalogue.topics);
  return (
    <>
      {unknown.length > 0 && (
        <p className="notice warn">
          This link names something that is not in the course: {unknown.join(", ").slice(0, 200)}.
        </p>
      )}
      <StorageNotice />
      {problemIds.length ? (
        <Suspense fallback={waiting}>
          <Sitting catalogue={catalogue} opened={place} problemIds={problemIds} />
        </Suspense>
      ) : (
        <Overview catalogue={catalogue} />
      )}
    </>
  );
}
