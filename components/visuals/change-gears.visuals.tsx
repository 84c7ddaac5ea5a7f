import type { ReactNode } from "react";
import type { Chart } from "@/components/charts/chart";
import { GearTrain } from "@/components/figures/turning/GearTrain";
import type { ThreadSetup } from "@/lib/setups/change-gears";
import { trainText } from "@/lib/setups/gear-train";
import type { Solved, Visuals } from "./visuals";

const trainsOf = ({ solution }: Solved): readonly ThreadSetup[] => (solution.setups ?? []) as readonly ThreadSetup[];

function Figure(solved: Solved): ReactNode {
  const [best] = trainsOf(solved);
  // An idler makes a simple train turn the lead screw the same way as a compound one does.
  return best && <GearTrain train={best} from="spindle" to="lead screw" idlers={best.drivers.length === 1 ? 1 : 0} />;
}

function charts(solved: Solved): Chart[] {
  const trains = trainsOf(solved);
  if (!trains.length) return [];
  const hasExact = trains.some(({ pitchError }) => pitchError === 0);
  return [
    {
      title: "Pitch error of the alternatives",
      description: `The best trains that can be mounted from this set. ${hasExact ? "Those with no bar are exact" : "None is exact"}; a bar to the right cuts too long a pitch, and one to the left too short.`,
      axis: { label: "Pitch error (%)" },
      categories: trains.map(trainText),
      parts: [{ name: "Pitch error", values: trains.map(({ pitchError }) => 100 * pitchError) }],
    },
  ];
}

export default { Figure, charts } satisfies Visuals;
