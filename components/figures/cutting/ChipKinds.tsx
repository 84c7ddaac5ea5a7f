import type { ReactNode } from "react";
import { between, Drawing, Label, Line, type Point, polar, Shape } from "@/components/figures/kit";
import { onFace, SceneChip, SceneTool, SceneWork, shearTop, TIP, UP_THE_FACE } from "./ChipScene";

const UNCUT = 19;
const TOP = shearTop(UNCUT);

function Panel({ at, name, children }: { at: Point; name: string; children: ReactNode }): ReactNode {
  return (
    <g transform={`translate(${at.join(" ")})`}>
      <SceneWork uncut={UNCUT} left={95} right={85} below={22} />
      <SceneTool face={82} flank={66} />
      {children}
      <Label at={[-5, 38]} text={name} />
    </g>
  );
}

function BuiltUp(): ReactNode {
  return (
    <>
      <SceneChip uncut={UNCUT} contact={44} sweep={55} />
      <path d={`M0 0L-5 3L-17 1Q-15 -16 ${onFace(34).join(" ")}Z`} className="solid" />
      {[22, 47, 69].map((x) => (
        <path key={x} d={`M${x} 0l2 -2.5l7 2.5l-4 2Z`} className="solid thin" />
      ))}
      <path d="M9 -60l-6 -4l4 -7Z M0 -84l-7 -1l1 -8Z" className="solid thin" />
    </>
  );
}

function Segments(): ReactNode {
  const segment = "M0 0L-33 -19L-22 -24L-19 -35L-8 -30L5 -22Z";
  return ["", "translate(5 -27) rotate(-6)", "translate(3 -60) rotate(-22)"].map((transform) => (
    <path key={transform} d={segment} transform={transform || undefined} className="chip" />
  ));
}

function Teeth(): ReactNode {
  const pitch = 15;
  return [0, 1, 2, 3, 4].map((tooth) => {
    const crest = polar(TOP, tooth * pitch, UP_THE_FACE);
    const root = polar(between(TIP, TOP, 0.42), (tooth + 1) * pitch, UP_THE_FACE);
    return (
      <g key={tooth}>
        <Shape className="chip" points={[onFace(tooth * pitch), crest, root, onFace((tooth + 1) * pitch)]} />
        <Line
          from={onFace(tooth * pitch)}
          to={between(onFace(tooth * pitch), crest, 0.42)}
          className="thick tone-cutting"
        />
      </g>
    );
  });
}

export function ChipKinds(): ReactNode {
  return (
    <Drawing
      width={390}
      height={330}
      description="Four kinds of chip: a smooth continuous ribbon; a ribbon flowing over a lump welded to the tool tip, with fragments left on the work; separate broken segments; and a saw-toothed chip joined by narrow shear bands."
    >
      <Panel at={[102, 112]} name="Continuous">
        <SceneChip uncut={UNCUT} contact={36} sweep={105} />
      </Panel>
      <Panel at={[298, 112]} name="With a built-up edge">
        <BuiltUp />
      </Panel>
      <Panel at={[102, 278]} name="Discontinuous">
        <Segments />
      </Panel>
      <Panel at={[298, 278]} name="Serrated">
        <Teeth />
      </Panel>
    </Drawing>
  );
}
