import type { ReactNode } from "react";
import { Panels } from "./Panels";

/** A section through a hole. `wall` and `tool` are their right-hand halves, which are mirrored. */
function Hole({ wall, tool }: { wall: string; tool: string }): ReactNode {
  return (
    <>
      {[1, -1].map((side) => (
        <g key={side} transform={`scale(${side} 1)`}>
          <path d={`${wall}H55V105H${wall.slice(1).split(" ")[0]}z`} className="work" />
          <path d={tool} className="tool" />
        </g>
      ))}
      <path d="M0 -3V110" className="centreline" />
    </>
  );
}

const THREAD = "l4 -3l-4 -3".repeat(6);

export function HoleOperations(): ReactNode {
  return (
    <Panels
      description="Six operations in section. Reaming sizes a hole. Counterboring cuts a square-shouldered recess, countersinking a conical one, and spot facing a shallow flat seat. Tapping cuts a thread. Trepanning cuts a ring and leaves a core."
      sketches={{
        Reaming: <Hole wall="M11 105V86l3 -4V48" tool="M0 0H8V26h6V82l-3 4H0" />,
        Counterboring: <Hole wall="M11 105V72h12V48" tool="M0 0H8V30h15V72h-12v16H0" />,
        Countersinking: <Hole wall="M11 105V63l15 -15" tool="M0 0H8V30h24v12L0 74" />,
        "Spot facing": <Hole wall="M11 105V50h19v-4l10 -4" tool="M0 0H8V28h22V50h-19v20H0" />,
        Tapping: <Hole wall={`M11 105V84${THREAD}`} tool={`M0 88H9l2 -4${THREAD}l4 -3l-4 -3l4 -3l-4 -3H8V0H0`} />,
        Trepanning: (
          <>
            <rect x={-26} y={48} width={52} height={57} className="work" />
            <Hole wall="M26 105V84h7V48" tool="M0 0H8V16h25V84h-7V24H0" />
          </>
        ),
      }}
    />
  );
}
