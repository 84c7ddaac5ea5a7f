"use client";

import { type ReactNode, useState } from "react";
import { KEYED_HEIGHT, MerchantCircle } from "@/components/figures/cutting/MerchantCircle";
import {
  CIRCLE_HEIGHT,
  CIRCLE_WIDTH,
  type Cut,
  type Frame,
  faceEnd,
  frameFor,
  resultantTip,
  suits,
} from "@/components/figures/cutting/merchant-geometry";
import { Draggable, Handle } from "@/components/figures/kit/Handle";
import { shown, variableIn } from "@/lib/solver/variable";
import type { FigureProps } from "../visuals";
import { rakeDragging, resultantDragging } from "./dragging";

const SIZE = { width: CIRCLE_WIDTH, height: KEYED_HEIGHT };

export function LiveCircle({ cut, ...props }: FigureProps & { cut: Cut }): ReactNode {
  // The scale stands still while the resultant is moved, or the arrow would never seem to grow.
  const [kept, setKept] = useState<Frame>();
  const [isHeld, setHeld] = useState(false);
  const frame = kept && (isHeld || suits(kept, cut)) ? kept : frameFor(cut);
  const { solver, solution } = props;
  // The key stands beside the answers, so it shows as many digits as they do.
  const text = (name: string): string => {
    const value = solution.values[name];
    return value === undefined ? "" : shown(variableIn(solver.variables, name), value, solution.system);
  };
  const valueLabel = (name: string): string =>
    text(name) && `$${variableIn(solver.variables, name).symbol}$ = ${text(name)}`;
  const rake = rakeDragging(props, frame.edge);
  const resultant = resultantDragging(props, cut, frame);
  const onShearPlane =
    cut.shear === undefined
      ? ""
      : `, and into ${text("shearForce")} along the shear plane and ${text("shearNormalForce")} normal to it`;
  const description = `Merchant's circle. The resultant of ${text("resultantForce")} resolves into a cutting force of ${text("cuttingForce")} and a thrust force of ${text("thrustForce")}; also into ${text("frictionForce")} along the rake face and ${text("normalForce")} normal to it${onShearPlane}.`;
  return (
    <Draggable width={CIRCLE_WIDTH}>
      <MerchantCircle cut={cut} frame={frame} description={description} valueLabel={valueLabel} />
      {resultant && (
        <Handle
          {...SIZE}
          {...resultant}
          at={resultantTip(cut, frame)}
          onDrag={([x, y]) => resultant.onDrag([x, Math.min(Math.max(y, 0), CIRCLE_HEIGHT)])}
          onStep={(steps) => {
            setKept(frame);
            resultant.onStep(steps);
          }}
          onHold={(held) => {
            setKept(frame);
            setHeld(held);
          }}
        />
      )}
      {rake && <Handle {...SIZE} {...rake} at={faceEnd(frame.edge, cut.rake)} />}
    </Draggable>
  );
}
