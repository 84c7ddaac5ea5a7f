import type { ReactNode } from "react";
import { Arrow, Drawing, Label, Line, Turn } from "@/components/figures/kit";
import { Dot } from "./path-marks";

export function ArcByCentre(): ReactNode {
  return (
    <Drawing
      width={250}
      height={210}
      description="An anticlockwise arc from X40 Y25 to X5 Y30 about a centre at X20 Y10. From the start, the centre is 20 back along X and 15 back along Y, so I is −20 and J is −15."
    >
      <Turn centre={[100, 150]} radius={112.5} from={36.87} to={126.87} className="tone-accent thick" />
      <Line from={[100, 150]} to={[32.5, 60]} className="thin dashed" />
      <g className="tone-cutting">
        <Arrow from={[190, 82.5]} to={[190, 150]} />
        <Arrow from={[190, 150]} to={[104, 150]} />
        <Label at={[197, 120]} text="J−15" anchor="start" />
        <Label at={[148, 138]} text="I−20" />
      </g>
      <Dot at={[190, 82.5]} />
      <Dot at={[100, 150]} />
      <Label at={[214, 48]} text={"Start\n(40, 25)"} />
      <Label at={[30, 20]} text={"End\n(5, 30)"} />
      <Label at={[90, 150]} text={"Centre\n(20, 10)"} anchor="end" />
      <Label at={[125, 196]} text="G03 X5. Y30. I-20. J-15." />
    </Drawing>
  );
}

export function ArcByRadius(): ReactNode {
  return (
    <Drawing
      width={210}
      height={210}
      description="Two clockwise arcs of the same radius join the same start and end. A positive R gives the short one, and a negative R the one of more than half a circle."
    >
      <Turn centre={[105, 92]} radius={60} from={220} to={-40} className="tone-cutting thick" />
      <Turn centre={[105, 169.1]} radius={60} from={140} to={40} className="tone-accent thick" />
      <Dot at={[59, 130.6]} />
      <Label at={[105, 18]} text="Negative R" className="tone-cutting" />
      <Label at={[105, 94]} text="Positive R" className="tone-accent" />
      <Label at={[52, 148]} text="Start" />
      <Label at={[158, 148]} text="End" />
      <Label at={[105, 196]} text="G02, either way" />
    </Drawing>
  );
}

const PLANES = [
  { code: "G17", across: "X", up: "Y", view: "From above", start: 150, end: 30 },
  { code: "G18", across: "X", up: "Z", view: "From the front", start: 30, end: 150 },
  { code: "G19", across: "Y", up: "Z", view: "From the right", start: 150, end: 30 },
];

export function ArcPlanes(): ReactNode {
  return (
    <Drawing
      width={396}
      height={160}
      description="G02 in each plane. It is clockwise in G17 seen from above and in G19 seen from the right. In G18 it is clockwise from behind the machine, so from the front it looks anticlockwise."
    >
      {PLANES.map(({ code, across, up, view, start, end }, place) => (
        <g key={code} transform={`translate(${132 * place} 0)`}>
          <Arrow from={[14, 106]} to={[110, 106]} head={8} />
          <Arrow from={[14, 106]} to={[14, 22]} head={8} />
          <Label at={[119, 106]} text={across} />
          <Label at={[14, 11]} text={up} />
          <Turn centre={[66, 88]} radius={42} from={start} to={end} className="tone-accent thick" />
          <Label at={[66, 76]} text="G02" className="tone-accent" />
          <Label at={[66, 128]} text={`${code}\n${view}`} />
        </g>
      ))}
    </Drawing>
  );
}
