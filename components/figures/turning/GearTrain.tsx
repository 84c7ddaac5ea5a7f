import type { ReactNode } from "react";
import { type Train, trainText } from "@/lib/setups/gear-train";
import { Callout, Drawing, Label, Line, type Point, point, polar, Shape, Turn, tidy } from "../kit";

const WIDTH = 420;
const TALLEST = 190;
const CAPTIONS = 44;
/** An idler's size does not matter, so it is drawn at one that looks right. */
const IDLER_TEETH = 40;
/** A shaft's radius in teeth, a little under the room that a train must leave for it. */
const SHAFT_TEETH = 10;

interface Wheel {
  readonly teeth: number;
  /** Along the line of centres, in units of which a wheel's radius has as many as it has teeth. */
  readonly along: number;
  readonly role: "Driver" | "Driven" | "Idler";
  readonly mesh: number;
  /** Whether a tooth, rather than a gap, points to the left. */
  readonly toothAtLeft: boolean;
  readonly clockwise: boolean;
}

function wheelsOf({ drivers, driven }: Train, idlers: number): Wheel[] {
  const wheels: Wheel[] = [];
  drivers.forEach((teeth, mesh) => {
    const { along = 0, clockwise = true } = wheels.at(-1) ?? {};
    let last: Wheel = { teeth, along, role: "Driver", mesh, toothAtLeft: true, clockwise };
    wheels.push(last);
    const between = Array<number>(mesh === drivers.length - 1 ? idlers : 0).fill(IDLER_TEETH);
    for (const [place, next] of [...between, driven[mesh] ?? teeth].entries()) {
      const toothAtRight = last.toothAtLeft === (last.teeth % 2 === 0);
      const role = place < between.length ? "Idler" : "Driven";
      last = {
        teeth: next,
        along: last.along + last.teeth + next,
        role,
        mesh,
        toothAtLeft: !toothAtRight,
        clockwise: !last.clockwise,
      };
      wheels.push(last);
    }
  });
  return wheels;
}

function Toothed({
  wheel: { teeth, toothAtLeft, role, mesh },
  centre,
  scale,
}: {
  wheel: Wheel;
  centre: Point;
  scale: number;
}): ReactNode {
  const className = `thin ${role === "Idler" ? "blank" : mesh === 0 ? "work" : "chip"}`;
  const [radius, module, pitch] = [teeth * scale, 2 * scale, 360 / teeth];
  if (module < 0.6) return <circle cx={centre[0]} cy={centre[1]} r={tidy(radius)} className={className} />;
  const flanks = [
    [-0.34, -1.1],
    [-0.14, 1],
    [0.14, 1],
    [0.34, -1.1],
  ] as const;
  const points = Array.from({ length: teeth }).flatMap((_, tooth) =>
    flanks.map(([aside, height]) =>
      polar(centre, radius + height * module, 180 + pitch * (tooth + aside + (toothAtLeft ? 0 : 0.5))),
    ),
  );
  return <Shape points={points} className={className} />;
}

interface GearTrainProps {
  readonly train: Train;
  /** The shafts at its two ends, as they follow "on the": "spindle" and "lead screw". */
  readonly from: string;
  readonly to: string;
  /** Wheels before the last that only reverse the rotation. */
  readonly idlers?: number;
}

/** A simple or compound train to scale, opened out so that its centres lie on one line. */
export function GearTrain({ train, from, to, idlers = 0 }: GearTrainProps): ReactNode {
  const wheels = wheelsOf(train, idlers);
  const left = Math.min(...wheels.map(({ along, teeth }) => along - teeth - 2));
  const right = Math.max(...wheels.map(({ along, teeth }) => along + teeth + 2));
  const largest = Math.max(...wheels.map(({ teeth }) => teeth + 2));
  const scale = Math.min((WIDTH - 16) / (right - left), TALLEST / (2 * largest));
  const height = Math.round(2 * (largest * scale + CAPTIONS + 6));
  const centreOf = ({ along }: Wheel): Point => point(WIDTH / 2 + (along - (left + right) / 2) * scale, height / 2);
  // The larger wheel on the stud goes behind with its mate, so that it hides nothing.
  const secondBehind = (train.drivers[1] ?? 0) > (train.driven[0] ?? 0);
  const painted = wheels.toSorted((a, b) => (secondBehind ? b.mesh - a.mesh : 0));
  const shaftOf = (wheel: Wheel): string => (wheel === wheels[0] ? from : wheel === wheels.at(-1) ? to : "stud");
  const captioned = (role: Wheel["role"]): ReactNode =>
    wheels
      .filter((wheel) => wheel.role === role)
      .map((wheel, place, row) => {
        const [x] = centreOf(wheel);
        const [low, high] = row.length === 1 ? [75, WIDTH - 75] : place === 0 ? [75, 135] : [285, WIDTH - 75];
        const at: Point = [Math.min(Math.max(x, low), high), role === "Driver" ? 12 : height - 28];
        const rim = polar(centreOf(wheel), Math.max(wheel.teeth - 5, 0) * scale, role === "Driver" ? 90 : 270);
        return (
          <Callout
            key={wheel.mesh}
            at={at}
            to={rim}
            anchor="middle"
            text={`${role}, ${wheel.teeth} teeth\non the ${shaftOf(wheel)}`}
          />
        );
      });
  const through = idlers ? `, with ${idlers === 1 ? "one idler" : `${idlers} idlers`}` : "";
  return (
    <Drawing
      width={WIDTH}
      height={height}
      description={`The gear train ${trainText(train)}, driver over driven, from the ${from} to the ${to}${through}.`}
    >
      {painted.map((wheel) => (
        <Toothed key={`${wheel.mesh} ${wheel.along}`} wheel={wheel} centre={centreOf(wheel)} scale={scale} />
      ))}
      <Line from={[4, height / 2]} to={[WIDTH - 4, height / 2]} className="centreline tone-muted" />
      {wheels
        .filter((wheel) => wheel.role !== "Driver" || wheel.mesh === 0)
        .map((wheel) => {
          const centre = centreOf(wheel);
          const shaft = Math.min(SHAFT_TEETH, wheel.teeth / 3) * scale;
          const [start, end] = wheel.clockwise ? [60, -60] : [-60, 60];
          return (
            <g key={wheel.along}>
              <circle cx={centre[0]} cy={centre[1]} r={tidy(shaft)} className="tool" />
              <Turn centre={centre} radius={Math.max(shaft + 7, 12)} from={start} to={end} className="tone-accent" />
            </g>
          );
        })}
      {wheels
        .filter(({ role }) => role === "Idler")
        .map((wheel) => (
          <Label key={wheel.along} at={polar(centreOf(wheel), wheel.teeth * scale + 13, 270)} text="Idler" size={13} />
        ))}
      {captioned("Driver")}
      {captioned("Driven")}
    </Drawing>
  );
}
