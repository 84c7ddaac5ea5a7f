import { memo, type ReactNode, useEffect, useMemo, useRef } from "react";
import { count } from "@/lib/cnc/format";
import { pointAt } from "@/lib/cnc/geometry/segment";
import { blockGlosses, type Gloss, modeGlosses, plainBlock, positionWords } from "@/lib/cnc/plain-words";
import { LINE_BREAK } from "@/lib/cnc/reading/read-program";
import type { Run } from "@/lib/cnc/simulate";
import styles from "./cnc.module.css";
import { reveal } from "./editor/marks";
import type { Moment } from "./use-playback";
import type { Result } from "./use-run";

/** How many of a cycle's moves are listed on each side of the current one. */
const REACH = 60;

function Glosses({ glosses, className }: { glosses: readonly Gloss[]; className: string | undefined }): ReactNode {
  return (
    <dl className={className}>
      {glosses.map(({ word, meaning }, place) => (
        <div key={place}>
          <dt>{word}</dt>
          <dd>{meaning}</dd>
        </div>
      ))}
    </dl>
  );
}

interface MovesProps {
  readonly run: Run;
  readonly place: number;
  readonly onPick: (place: number) => void;
}

const PlainMoves = memo(function PlainMoves({ run: { steps, setup }, place, onPick }: MovesProps): ReactNode {
  const list = useRef<HTMLOListElement>(null);
  const visit = steps[place]?.visit;
  const [first, last] = useMemo(
    () => [steps.findIndex((step) => step.visit === visit), steps.findLastIndex((step) => step.visit === visit)],
    [steps, visit],
  );
  const from = Math.max(first, place - REACH);
  useEffect(() => {
    const row = list.current?.querySelector<HTMLElement>(`[data-place="${place}"]`);
    if (list.current && row) reveal(list.current, row.offsetTop, row.offsetHeight);
  }, [place]);
  if (first === last) return null;
  return (
    <div>
      <p className="eyebrow">
        As plain moves: {count(place - first + 1)} of {count(last - first + 1)}
      </p>
      <ol ref={list} className={styles.moves} aria-label="Plain moves">
        {steps.slice(from, Math.min(last, place + REACH) + 1).map((step, row) => (
          <li key={from + row} data-place={from + row}>
            <button
              type="button"
              aria-current={from + row === place}
              tabIndex={from + row === place ? 0 : -1}
              onClick={() => onPick(from + row)}
            >
              <code>{plainBlock(step, setup.machine)}</code> <span>{step.purpose?.role}</span>
            </button>
          </li>
        ))}
      </ol>
    </div>
  );
});

interface BlockPanelProps {
  readonly result: Result;
  readonly moment: Moment;
  readonly onPick: (place: number) => void;
}

/** The block in hand in plain words, the state of the machine, and the moves that a cycle stands for. */
export function BlockPanel({ result: { run, text }, moment, onPick }: BlockPanelProps): ReactNode {
  const lines = useMemo(() => text.split(LINE_BREAK), [text]);
  const step = run.steps[moment.place];
  if (!step) return null;
  const { machine } = run.setup;
  const written = lines[step.line - 1] ?? "";
  const position = pointAt(step, moment.share);
  return (
    <div className={`${styles.panel} screen-only`}>
      <div>
        <p className="eyebrow">Line {step.line}</p>
        <code className={styles.written}>{written.slice(0, 200)}</code>
        <Glosses glosses={blockGlosses(written, step, machine)} className={styles.glosses} />
      </div>
      <div>
        <p className="eyebrow">Position and modes</p>
        <code className={styles.written} data-position="">
          {positionWords(position, step.modes, machine)}
        </code>
        <Glosses glosses={modeGlosses(step.modes, position, machine)} className={styles.modes} />
      </div>
      <PlainMoves run={run} place={moment.place} onPick={onPick} />
    </div>
  );
}
