import type { ReactNode } from "react";
import { exportProgress, useProgress } from "./use-progress";

export function StorageNotice(): ReactNode {
  const { isBlocked, unsaved, works } = useProgress();
  return (
    <div role="status" className="screen-only">
      {(isBlocked || unsaved.length > 0) && (
        <p className="notice warn">
          {isBlocked ? "This browser does not let Swarf store anything" : "This browser's storage is full"}, so new work
          lasts only while this page is open. Marking works as usual.{" "}
          {Object.keys(works).length > 0 && (
            <button type="button" className="button" onClick={exportProgress}>
              Export my progress
            </button>
          )}
        </p>
      )}
    </div>
  );
}
