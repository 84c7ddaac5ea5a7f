import type { ReactNode } from "react";
import type { Chart } from "@/components/charts/chart";
import { BroachTeeth } from "@/components/figures/machines/BroachTeeth";
import type { Values } from "@/lib/solver/solver";
import { readingOf } from "./reading";
import type { FigureProps, Solved, Visuals } from "./visuals";

const MOST_TEETH_DRAWN = 24;

/** The length of cut in pitches, where it can be drawn and agrees with the number of teeth that was used. */
function pitchesOf({ length, pitch, teethInCut }: Values): number | undefined {
  const pitches = length && pitch ? length / pitch : 0;
  const agrees = Math.ceil(pitches - 1e-9) === teethInCut;
  return agrees && pitches >= 1.5 && pitches <= MOST_TEETH_DRAWN ? pitches : undefined;
}

function Figure(solved: FigureProps): ReactNode {
  const pitches = pitchesOf(solved.solution.values);
  if (!pitches) return null;
  const { label } = readingOf(solved);
  const rise = `Rise ${label("risePerTooth")}`;
  return (
    <BroachTeeth
      pitches={pitches}
      labels={{ length: label("length"), pitch: label("pitch"), rise, teeth: label("teethInCut") }}
    />
  );
}

function forceAlongTheStroke(solved: Solved): Chart[] {
  const { values } = solved.solution;
  const { pitch, forcePerTooth } = values;
  const pitches = pitchesOf(values);
  if (!pitches || !pitch || !forcePerTooth) return [];
  const { axis, point, text } = readingOf(solved);
  const shown = Math.ceil(pitches) + 4;
  // Distances are in pitches. A tooth enters at each whole number, and leaves one length of cut later.
  const entries = Array.from({ length: shown + 1 }, (_, tooth) => tooth);
  const changes = [...entries, ...entries.map((entry) => entry + pitches)].filter((at) => at <= shown);
  const teethAt = (at: number): number => entries.filter((entry) => entry <= at && at < entry + pitches).length;
  const points = changes
    .toSorted((a, b) => a - b)
    .flatMap((at) =>
      [at - 1e-6, at + 1e-6].map((near) =>
        point("stroke", "cuttingForce", { stroke: at * pitch, cuttingForce: teethAt(near) * forcePerTooth }),
      ),
    );
  return [
    {
      title: "Force as the broach enters",
      description: `Each tooth adds ${text("forcePerTooth")} as it enters the work and sheds it as it leaves. The greatest force is ${text("cuttingForce")}.`,
      x: axis("stroke"),
      y: axis("cuttingForce"),
      series: [{ name: "Cutting force", points, tone: "cutting" }],
    },
  ];
}

export default { Figure, charts: forceAlongTheStroke } satisfies Visuals;
