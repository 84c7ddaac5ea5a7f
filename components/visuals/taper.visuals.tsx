import type { ReactNode } from "react";
import type { Chart, ChartPoint } from "@/components/charts/chart";
import { Drawing } from "@/components/figures/kit";
import {
  halfAngleOf,
  TAPER_WIDTH,
  type Taper,
  TaperPart,
  taperPartHeight,
} from "@/components/figures/turning/TaperPart";
import { CompoundRestSetup, SETUP_HEIGHT, SetOverSetup } from "@/components/figures/turning/TaperSetups";
import type { Values } from "@/lib/solver/solver";
import { readingOf, spread } from "./reading";
import type { Solved, Visuals } from "./visuals";

/** No tailstock could be set over further than this, in degrees, so the compound rest is drawn instead. */
const STEEPEST_SET_OVER = 20;

/** The part's shape. Where only the angle is known, sizes are made up to show it, and are left unnumbered. */
function taperOf({ largeDiameter, smallDiameter, taperLength, workLength, halfAngle }: Values): Taper | undefined {
  if (halfAngle === undefined) return undefined;
  const length = taperLength ?? (workLength ?? 0.1) * 0.6;
  const drop = 2 * length * Math.tan(halfAngle);
  const large = largeDiameter ?? (smallDiameter ?? Math.max(drop, length / 4)) + drop;
  const small = smallDiameter ?? Math.max(large - drop, 0);
  return { large, small, length: (large - small) / (2 * Math.tan(halfAngle)), overall: workLength };
}

function Figure(solved: Solved): ReactNode {
  const { values } = solved.solution;
  const taper = taperOf(values);
  if (!taper) return null;
  const { text, label } = readingOf(solved);
  const setsOver = values.setOver !== undefined && halfAngleOf(taper) <= STEEPEST_SET_OVER;
  // A lathe that holds the surface speed moves both slides itself, and needs neither set-up.
  const Setup = setsOver ? SetOverSetup : values.cuttingSpeed === undefined ? CompoundRestSetup : undefined;
  const method = setsOver
    ? ` The tailstock is set over by ${text("setOver")}.`
    : Setup
      ? " The compound rest is swivelled to the same angle."
      : "";
  const partHeight = taperPartHeight(taper);
  return (
    <Drawing
      width={TAPER_WIDTH}
      height={partHeight + (Setup ? SETUP_HEIGHT : 0)}
      description={`A dimensioned taper with a half angle of ${text("halfAngle")}.${method}`}
    >
      <TaperPart taper={taper} label={label} />
      {Setup && (
        <g transform={`translate(0 ${partHeight})`}>
          <Setup taper={taper} label={label} />
        </g>
      )}
    </Drawing>
  );
}

/** Towards a point the speed grows without limit, so the curve stops at this share of the large diameter. */
const SMALLEST_SHARE = 0.1;
const HUNDRED_RPM = 100 / 60;

function charts(solved: Solved): Chart[] {
  const { largeDiameter, smallDiameter, taperLength, cuttingSpeed } = solved.solution.values;
  if (!largeDiameter || smallDiameter === undefined || !taperLength) return [];
  const { text, axis, point, curve } = readingOf(solved);
  // With no cutting speed, 100 rpm at the large end makes every other speed a percentage of it.
  const held = cuttingSpeed ? { cuttingSpeed } : { largeDiameter, largeEndSpindleSpeed: HUNDRED_RPM };
  const smallest = Math.max(smallDiameter, SMALLEST_SHARE * largeDiameter);
  const points = spread(smallest, largeDiameter * (1 - 1e-9), 16).flatMap((diameter) => {
    const along = (taperLength * (diameter - smallDiameter)) / (largeDiameter - smallDiameter);
    const [x] = point("taperLength", "taperLength", { taperLength: along });
    return curve("smallDiameter", "smallEndSpindleSpeed", [diameter], held).map(([, speed]): ChartPoint => [x, speed]);
  });
  const ends =
    cuttingSpeed && smallDiameter ? `, from ${text("smallEndSpindleSpeed")} to ${text("largeEndSpindleSpeed")}` : "";
  return [
    {
      title: "Spindle speed along the cone",
      description: `To hold ${cuttingSpeed ? text("cuttingSpeed") : "one surface speed"}, the spindle must slow as the diameter grows${ends}. ${smallest > smallDiameter ? "Near the point no spindle could keep up." : "It changes fastest at the small end."}`,
      x: { label: axis("taperLength").label.replace("Taper length", "Distance from the small end") },
      y: { label: cuttingSpeed ? "Spindle speed (rpm)" : "Spindle speed (% of large end)" },
      series: [{ name: "Spindle speed", points }],
    },
  ];
}

export default { Figure, charts } satisfies Visuals;
