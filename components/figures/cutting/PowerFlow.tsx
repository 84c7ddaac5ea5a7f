import type { ReactNode } from "react";
import { Drawing, Label, Shape } from "../kit";

const TOP = 20;
/** The band's thickness for the motor's power, the cutting power and the shear power. */
const [MOTOR, CUT, SHEAR] = [100, 80, 58];

function Branch({ x, from, to, className }: { x: number; from: number; to: number; className: string }): ReactNode {
  const size = to - from;
  const turn = `M${x} ${TOP + from}a${size + 10} ${size + 10} 0 0 1 ${size + 10} ${size + 10}`;
  return (
    <path
      d={`${turn}V150l${-size / 2} 12l${-size / 2} -12V${TOP + to + 10}a10 10 0 0 0 -10 -10Z`}
      className={className}
    />
  );
}

/** A band whose thickness is power, from the motor to the two places where the cut spends it. */
export function PowerFlow(): ReactNode {
  return (
    <Drawing
      width={420}
      height={208}
      description="Of the motor's power about a fifth is lost in the drive. Of the cutting power that remains, about a quarter goes in friction on the rake face and the rest in shear."
    >
      <Shape
        className="work"
        points={[
          [8, TOP],
          [290, TOP],
          [290, TOP + CUT],
          [110, TOP + CUT],
          [110, TOP + MOTOR],
          [8, TOP + MOTOR],
        ]}
      />
      <Shape
        className="chip"
        points={[
          [290, TOP],
          [392, TOP],
          [414, TOP + SHEAR / 2],
          [392, TOP + SHEAR],
          [290, TOP + SHEAR],
        ]}
      />
      <Branch x={110} from={CUT} to={MOTOR} className="machine" />
      <Branch x={290} from={SHEAR} to={CUT} className="chip" />
      <Label at={[58, 60]} text={"Motor\n$P_m$"} />
      <Label at={[200, 52]} text={"Cutting power\n$P_c$ = $F_c$$V$"} />
      <Label at={[346, 40]} text={"Shear\n$P_s$ = $F_s$$V_s$"} />
      <Label at={[130, 176]} text={"Lost in the drive\n(1 − $η$)$P_m$"} />
      <Label at={[311, 176]} text={"Friction\n$P_f$ = $F$$V_c$"} />
    </Drawing>
  );
}
