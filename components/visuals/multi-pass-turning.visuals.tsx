import type { ReactNode } from "react";
import type { Chart } from "@/components/charts/chart";
import { TurnedBar } from "@/components/figures/turning/TurnedBar";
import type { Solution } from "@/lib/solver/solver";
import { readingOf } from "./reading";
import type { FigureProps, Solved, Visuals } from "./visuals";
import { wholePasses } from "./whole-passes";

const MOST_BARS = 16;

function Figure(solved: FigureProps): ReactNode {
  const { initialDiameter, finalDiameter, spindleSpeed } = solved.solution.values;
  const passes = wholePasses(solved.solution);
  if (!initialDiameter || !finalDiameter || !passes) return null;
  const { label, text } = readingOf(solved);
  return (
    <TurnedBar
      ratio={finalDiameter / initialDiameter}
      passes={passes}
      description={`A bar in pass 1 of ${passes}, each ${text("depthOfCut")} deep, which take it from ${text("initialDiameter")} to ${text("finalDiameter")}.`}
      labels={{
        initial: label("initialDiameter"),
        final: label("finalDiameter"),
        depth: `${passes > 1 ? `${passes} passes of ` : ""}${label("depthOfCut")}`,
        feed: label("feed"),
        speed: label(spindleSpeed ? "spindleSpeed" : "cuttingSpeed"),
      }}
    />
  );
}

/** Each pass's starting diameter over the first's, where they are known. */
function startingShares(solution: Solution): number[] {
  const { initialDiameter, depthOfCut } = solution.values;
  const passes = wholePasses(solution);
  if (!initialDiameter || !depthOfCut || !passes || passes > MOST_BARS) return [];
  return Array.from({ length: passes }, (_, pass) => 1 - (2 * pass * depthOfCut) / initialDiameter);
}

function charts(solved: Solved): Chart[] {
  const { values, options } = solved.solution;
  const shares = startingShares(solved.solution);
  const lastShare = shares.at(-1);
  const isReset = options.speed === "per-pass";
  // Whichever of the two is not held constant falls with the diameter.
  const falling = isReset ? "passTime" : "cuttingSpeed";
  const first = values[falling];
  if (shares.length < 2 || !lastShare || !first) return [];
  const { axis, point, text } = readingOf(solved);
  const fall = `from ${text(falling)} to ${text(falling, first * lastShare)}`;
  return [
    {
      title: isReset ? "Time for each pass" : "Cutting speed in each pass",
      description: isReset
        ? `The spindle speeds up as the bar shrinks, so the time for a pass falls ${fall}.`
        : `At one spindle speed every pass takes the same time, while the cutting speed falls ${fall}.`,
      axis: isReset ? { label: "Time (min)" } : axis(falling),
      categories: shares.map((_, pass) => `Pass ${pass + 1}`),
      parts: [
        {
          name: isReset ? "Time" : "Cutting speed",
          values: shares.map((share) => point(falling, falling, { [falling]: first * share })[0]),
          tone: "accent",
        },
      ],
    },
  ];
}

export default { Figure, charts } satisfies Visuals;
