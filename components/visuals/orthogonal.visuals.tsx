import type { ReactNode } from "react";
import type { Chart } from "@/components/charts/chart";
import { canDrawChip } from "@/components/figures/cutting/ChipSection";
import type { Cut } from "@/components/figures/cutting/merchant-geometry";
import { degrees } from "@/components/figures/kit";
import type { Solution } from "@/lib/solver/solver";
import { chipChart, energyChart, merchantChart } from "./orthogonal/charts";
import { LiveChip } from "./orthogonal/LiveChip";
import { LiveCircle } from "./orthogonal/LiveCircle";
import type { FigureProps, Solved, Visuals } from "./visuals";

const ABOUT_FORCES = /Force|friction|Stress|Power|Energy|Share/;
const ABOUT_ENERGY = /Power|Energy|Share/;

const asks = ({ answers }: Solution, subject: RegExp): boolean =>
  answers.some(({ variable = "" }) => subject.test(variable));

/** The cut as Merchant's circle needs it, where the forces are known and are ones that a tool could exert. */
function cutOf({ values }: Solution): Cut | undefined {
  const { cuttingForce, thrustForce, rakeAngle, shearAngle, frictionForce, normalForce, shearForce } = values;
  if (!cuttingForce || thrustForce === undefined || rakeAngle === undefined) return undefined;
  if (frictionForce === undefined || !normalForce || Math.abs(degrees(rakeAngle)) > 60) return undefined;
  const shear = shearAngle && shearForce && values.shearNormalForce ? degrees(shearAngle) : undefined;
  return { cutting: cuttingForce, thrust: thrustForce, rake: degrees(rakeAngle), shear };
}

function Figure(props: FigureProps): ReactNode {
  const { solution } = props;
  const rake = degrees(solution.values.rakeAngle ?? Number.NaN);
  const shear = degrees(solution.values.shearAngle ?? Number.NaN);
  const cut = cutOf(solution);
  const hasChip = canDrawChip(rake, shear);
  if (cut && (asks(solution, ABOUT_FORCES) || !hasChip)) return <LiveCircle {...props} cut={cut} />;
  return hasChip ? <LiveChip {...props} rake={rake} shear={shear} /> : null;
}

function charts(solved: Solved): Chart[] {
  const forces = asks(solved.solution, ABOUT_FORCES) ? merchantChart(solved) : [];
  const energy = asks(solved.solution, ABOUT_ENERGY) ? energyChart(solved) : [];
  return [...(forces.length ? forces : chipChart(solved)), ...energy];
}

export default { Figure, charts } satisfies Visuals;
