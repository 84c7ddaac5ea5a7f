import type { ReactNode } from "react";
import { Drawing, Label, Line, type Point, pathThrough, point } from "@/components/figures/kit";
import { spread } from "@/components/visuals/reading";
import { SketchAxes } from "./SketchAxes";

const [LEFT, BOTTOM, CHEAPEST] = [34, 214, 170];

// Each is a height on the page, at a speed given as a multiple of the cheapest. The exponent is 1/4.
const handling = (): number => 22;
const cutting = (speed: number): number => 66 / speed;
const edges = (speed: number): number => 22 * speed ** 3;
const total = (speed: number): number => handling() + cutting(speed) + edges(speed);

const at = (cost: (speed: number) => number, speed: number): Point =>
  point(LEFT + CHEAPEST * speed, BOTTOM - cost(speed));
const curve = (cost: (speed: number) => number): string =>
  pathThrough(spread(0.4, 1.78, 50).map((speed) => at(cost, speed)));

export function CostShares(): ReactNode {
  return (
    <Drawing
      width={410}
      height={260}
      description="Cost per piece against cutting speed. Handling is constant, the cost of cutting time falls, and the cost of edges rises steeply. Their total has a shallow minimum at the economic speed."
    >
      <SketchAxes
        origin={[LEFT, BOTTOM]}
        reach={[402, 8]}
        across="Cutting speed"
        up="Cost per piece"
        ticks={[[LEFT + CHEAPEST, "$V_e$"]]}
      />
      <path d={curve(handling)} className="thin" />
      <path d={curve(cutting)} className="dashed tone-cutting" />
      <path d={curve(edges)} className="tone-thrust" />
      <path d={curve(total)} className="thick tone-accent" />
      <Line from={at(total, 1)} to={[LEFT + CHEAPEST, BOTTOM]} className="thin dashed" />
      <Label at={[342, at(total, 1.78)[1]]} text="Total" anchor="start" className="tone-accent" />
      <Label at={[342, at(edges, 1.78)[1]]} text="Edges" anchor="start" className="tone-thrust" />
      <Label at={[342, at(cutting, 1.78)[1] - 2]} text="Cutting" anchor="start" className="tone-cutting" />
      <Label at={[342, at(handling, 1.78)[1] + 2]} text="Handling" anchor="start" />
    </Drawing>
  );
}
