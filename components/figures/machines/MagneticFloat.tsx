import type { ReactNode } from "react";
import { Arrow, Callout, Drawing, Label } from "../kit";

export function MagneticFloat(): ReactNode {
  return (
    <Drawing
      width={440}
      height={200}
      description="Ceramic balls in a chamber of magnetic fluid and abrasive, above a row of magnets. The fluid pushes a float up against the balls, which bear on the bevelled end of a rotating shaft and on the chamber wall."
    >
      <rect x={140} y={66} width={160} height={90} className="wash borderless" />
      <path d="M130 50h10v106h160v-106h10v112h-180z" className="machine" />
      <path d="M206 8h28v40h58v35.4l-24 24h-96l-24 -24v-35.4h58z" className="machine" />
      <rect x={143} y={120} width={154} height={8} className="tool" />
      {[153, 287].map((x) => (
        <circle key={x} cx={x} cy={107} r={13} className="chip" />
      ))}
      {[..."NSNSNS"].map((pole, place) => (
        <g key={place}>
          <rect x={130 + 30 * place} y={162} width={30} height={26} className={pole === "N" ? "work" : "blank"} />
          <Label at={[145 + 30 * place, 175]} text={pole} />
        </g>
      ))}
      {[180, 220, 260].map((x) => (
        <Arrow key={x} from={[x, 152]} to={[x, 131]} head={8} className="tone-accent" />
      ))}
      <Callout at={[280, 22]} to={[224, 28]} text="Rotating shaft" />
      <Callout at={[110, 84]} to={[152, 107]} text="Ceramic ball" />
      <Callout at={[110, 130]} to={[158, 124]} text="Float" />
      <Callout at={[328, 120]} to={[286, 142]} text={"Magnetic fluid\nand abrasive"} />
      <Label at={[120, 175]} text="Magnets" anchor="end" />
    </Drawing>
  );
}
