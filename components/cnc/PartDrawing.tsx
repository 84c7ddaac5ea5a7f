import type { ReactNode } from "react";
import { Drawing, Label, Line, type Point, pathThrough, point } from "@/components/figures/kit";
import { figure } from "@/lib/cnc/format";
import { pointAt } from "@/lib/cnc/geometry/segment";
import { drawnBar, type Part, type Station, segmentsOf } from "@/lib/cnc/part";
import type { BarStock } from "@/lib/cnc/setup";
import { sectionPaths } from "./stage/section-paths";

const WIDTH = 440;
const [LEFT, RIGHT] = [14, 356];

/** Moves rising positions apart until they are `gap` from each other, keeping each crowd centred where it was. */
function spread(wanted: readonly number[], gap: number): number[] {
  const crowds: { start: number; size: number }[] = [];
  for (const position of wanted) {
    let crowd = { start: position, size: 1 };
    for (let last = crowds.at(-1); last && last.start + last.size * gap > crowd.start; last = crowds.at(-1)) {
      const size = last.size + crowd.size;
      crowd = { start: (last.start * last.size + (crowd.start - last.size * gap) * crowd.size) / size, size };
      crowds.pop();
    }
    crowds.push(crowd);
  }
  return crowds.flatMap(({ start, size }) => Array.from({ length: size }, (_, place) => start + place * gap));
}

function inWords(stations: readonly Station[]): string {
  const way = ({ convex, concave }: Station): string =>
    (convex ?? concave) ? `by a ${convex ? "convex" : "concave"} radius of ${convex ?? concave} to ` : "";
  return stations.map((station) => `${way(station)}diameter ${station.x} at ${-station.z + 0}`).join("; ");
}

/** A turned part in section, with every corner dimensioned from the face and the axis. */
export function PartDrawing({ part, bar }: { part: Part; bar: BarStock }): ReactNode {
  const stations = [...part.outline, ...(part.bore ?? [])];
  const length = Math.min(bar.length, 6 - Math.min(...stations.map(({ z }) => z)));
  const scale = Math.min((RIGHT - LEFT) / length, 210 / bar.diameter);
  const diameters = [...new Set(stations.map(({ x }) => x))].filter((x) => x > 0).sort((a, b) => b - a);
  const rows = spread(
    diameters.map((x) => (-x * scale) / 2),
    17,
  );
  const half = (bar.diameter * scale) / 2;
  const axis = Math.max(half + 30, 12 - (rows[0] ?? 0));
  const face = RIGHT - (RIGHT - LEFT - length * scale) / 2;
  const at = (z: number, r: number): Point => point(face + z * scale, axis - r * scale);
  const { metal, edges } = sectionPaths(drawnBar(part, { ...bar, length }), ([z, r]) => at(z, r));

  const depths = [...new Set(stations.map(({ z }) => z))].sort((a, b) => a - b);
  const columns = spread(
    depths.map((z) => at(z, 0)[0]),
    8 + 7 * Math.max(...depths.map((z) => figure(-z).length)),
  );
  const base = axis + half + 8;
  const arcs = [...segmentsOf(part.outline, "outline"), ...segmentsOf(part.bore ?? [], "bore")]
    .flatMap((segment) => (segment.arc ? [{ middle: pointAt(segment, 0.5), centre: segment.arc.centre }] : []))
    .sort((a, b) => a.middle[2] - b.middle[2]);
  const callouts = spread(
    arcs.map(({ middle }) => at(middle[2], 0)[0] + 10),
    38,
  );
  const bore = part.bore ? ` The bore: ${inWords(part.bore)}.` : "";

  return (
    <Drawing
      width={WIDTH}
      height={Math.ceil(base + 56)}
      description={`The part in section, in millimetres from its face. The outside: ${inWords(part.outline)}.${bore}`}
    >
      <path d={metal} className="work borderless" />
      <path d={edges} />
      <Line from={at(-length - 2, 0)} to={at(3, 0)} className="centreline" />
      {diameters.map((x, place) => {
        const start = at(Math.max(...stations.filter((each) => each.x === x).map(({ z }) => z)), x / 2);
        const y = axis + (rows[place] ?? 0);
        return (
          <g key={x}>
            <path d={pathThrough([start, [face + 12, start[1]], [face + 26, y]])} className="thin tone-muted" />
            <Label at={[face + 30, y]} text={`⌀${figure(x)}`} anchor="start" />
          </g>
        );
      })}
      {depths.map((z, place) => {
        const start = at(
          z,
          -Math.min(...stations.filter((each) => each.z === z && each.x > 0).map(({ x }) => x / 2), half / scale),
        );
        const x = columns[place] ?? 0;
        return (
          <g key={z}>
            <path d={pathThrough([start, [start[0], base], [x, base + 12]])} className="thin tone-muted" />
            <Label at={[x, base + 22]} text={figure(-z)} />
          </g>
        );
      })}
      {arcs.map(({ middle: [r, , z], centre }, place) => (
        <g key={place}>
          <Line from={at(z, r)} to={[callouts[place] ?? 0, axis - half - 10]} className="thin tone-muted" />
          <Label
            at={[callouts[place] ?? 0, axis - half - 19]}
            text={`R${figure(Math.hypot(r - centre[0], z - centre[2]), 2)}`}
          />
        </g>
      ))}
      <Label at={[WIDTH / 2, base + 44]} text="Millimetres; lengths from the face" size={13} className="tone-muted" />
    </Drawing>
  );
}
