import type { ReactNode } from "react";
import { Arrow, Callout, Drawing, Label, Line, point } from "@/components/figures/kit";

const PITCH = 18;
const THREADS = Array.from({ length: 13 }, (_, turn) => 126 + turn * PITCH);
const IN_NUT = [198, 216, 234, 252];

export function FeedAxis(): ReactNode {
  return (
    <Drawing
      width={400}
      height={262}
      description="One feed axis. A servomotor with a rotary encoder turns a ball screw. Balls roll between screw and nut and go back through a return tube. The nut carries the table, whose position a reading head takes directly from a linear scale."
    >
      <rect x={8} y={134} width={18} height={32} className="wash" />
      <rect x={26} y={122} width={62} height={56} rx={4} className="machine" />
      <rect x={88} y={144} width={298} height={12} className="tool" />
      <rect x={98} y={128} width={14} height={44} className="machine" />
      <rect x={368} y={128} width={14} height={44} className="machine" />
      <path d="M184 106H276V182H184Z" className="work" />
      <rect x={116} y={134} width={248} height={32} className="tool" />
      {THREADS.map((x) => (
        <Line key={x} from={[x, 134]} to={[x + PITCH / 2, 166]} className="thin" />
      ))}
      <path
        d="M201 168V188Q201 206 219 206H249Q267 206 267 188V168H255V188Q255 194 249 194H219Q213 194 213 188V168Z"
        className="blank thin"
      />
      <g className="tone-accent">
        {IN_NUT.map((x) => (
          <g key={x}>
            <circle cx={x} cy={134} r={5} className="solid" />
            <circle cx={x + PITCH / 2} cy={166} r={5} className="solid" />
          </g>
        ))}
        {[point(207, 182), point(212, 196), point(227, 200), point(241, 200), point(256, 196), point(261, 182)].map(
          ([x, y]) => (
            <circle key={x} cx={x} cy={y} r={4.5} className="solid" />
          ),
        )}
      </g>
      <rect x={150} y={80} width={160} height={26} className="work" />
      <Label at={[230, 93]} text="Table" />
      <Arrow from={[318, 93]} to={[366, 93]} both head={8} />
      <rect x={116} y={44} width={248} height={12} className="blank" />
      <path d={Array.from({ length: 40 }, (_, mark) => `M${123 + mark * 6} 44v7`).join("")} className="thin" />
      <path d="M216 58H244V70H236V80H224V70H216Z" className="wash" />
      <Callout at={[300, 18]} to={[300, 46]} text="Linear scale" anchor="middle" />
      <Callout at={[176, 18]} to={[222, 64]} text="Reading head" anchor="middle" />
      <Callout at={[38, 80]} to={[17, 140]} text={"Rotary\nencoder"} anchor="middle" />
      <Callout at={[56, 212]} to={[56, 170]} text="Servomotor" anchor="middle" />
      <Callout at={[156, 212]} to={[191, 175]} text="Nut" anchor="middle" />
      <Callout at={[234, 244]} to={[234, 206]} text="Return tube" anchor="middle" />
      <Callout at={[334, 212]} to={[324, 160]} text="Ball screw" anchor="middle" />
    </Drawing>
  );
}
