import type { ReactNode } from "react";
import { IndexPlates, type PlateView } from "@/components/figures/gears/IndexPlate";
import { GearTrain } from "@/components/figures/turning/GearTrain";
import { ascending, type Head, headOf } from "@/lib/setups/indexing/head";
import type { IndexingSetup } from "@/lib/setups/indexing/setup";
import { counted, setupText } from "@/lib/setups/indexing/setup-text";
import type { Solved, Visuals } from "./visuals";

function viewsOf(setup: IndexingSetup, { plates, directPlate }: Head): PlateView[] {
  const { method, turns, holes, circle } = setup;
  if (method === "direct") {
    const caption = `Spindle: ${counted(holes, "space")}\non the ${circle}-hole circle`;
    return [{ circles: ascending(directPlate), circle, holes, hasArms: false, caption }];
  }
  const used = setup.method === "compound" ? [circle, setup.plateCircle] : [circle];
  const circles = ascending(plates.find((plate) => used.every((size) => plate.includes(size))) ?? used);
  const parts = [turns > 0 && counted(turns, "turn"), holes > 0 && counted(holes, "space")].filter(Boolean);
  const caption = `Crank: ${parts.join(" + ") || "no movement"}\non ${holes ? `the ${circle}-hole` : "any"} circle`;
  const crank: PlateView = { circles, circle, holes, hasArms: true, caption };
  if (setup.method !== "compound" || setup.plateHoles === 0) return [crank];
  const { plateHoles, plateCircle } = setup;
  const movement = `${counted(Math.abs(plateHoles), "space")} ${plateHoles < 0 ? "back" : "forward"}`;
  return [
    crank,
    {
      circles,
      circle: plateCircle,
      holes: plateHoles,
      hasArms: false,
      caption: `Plate: ${movement}\non the ${plateCircle}-hole circle`,
    },
  ];
}

function Figure({ solution }: Solved): ReactNode {
  const best = solution.setups?.[0] as IndexingSetup | undefined;
  if (!best) return null;
  return (
    <div>
      <IndexPlates
        views={viewsOf(best, headOf(solution.options))}
        description={`The index plate, set for ${setupText(best)}.`}
      />
      {best.method === "differential" && (
        <GearTrain train={best} from="spindle" to="plate drive" idlers={best.idlers} />
      )}
    </div>
  );
}

export default { Figure } satisfies Visuals;
