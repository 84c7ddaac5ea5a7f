import type { ReactNode } from "react";
import { Arrow, Turn } from "../kit";
import { Panels } from "./Panels";

const TABLE = "M-58 84h116v10h-116z";
const SHAFT = "M-48 66h96v26h-96z";
const CENTRES = "M-64 73h8l10 6l-10 6h-8zM64 73h-8l-10 6l10 6h8z";
const stroke = <Arrow from={[-30, 103]} to={[30, 103]} both className="tone-accent" />;

function Setup({ work, holder, children }: { work: string; holder: string; children: ReactNode }): ReactNode {
  return (
    <>
      <path d={work} className="work" />
      <path d={holder} className="machine" />
      {children}
    </>
  );
}

export function GrindingSetups(): ReactNode {
  return (
    <Panels
      description="Six grinding set-ups. Surface grinding with the rim of a disc wheel or the face of a cup wheel. Cylindrical grinding by traversing the work or plunging the wheel. Internal grinding with the work turning in a chuck, or with the wheel orbiting inside fixed work."
      sketches={{
        "Surface, rim": (
          <Setup work="M-42 68h84v16h-84z" holder={TABLE}>
            <circle cy={35} r={33} className="tool" />
            <Turn centre={[0, 35]} radius={20} from={160} to={20} />
            {stroke}
          </Setup>
        ),
        "Surface, cup": (
          <Setup work="M-50 68h100v16h-100z" holder={`${TABLE}M-7 2h14v38h-14z`}>
            <path d="M-38 40h76v28h-12v-18h-52v18h-12z" className="tool" />
            {stroke}
          </Setup>
        ),
        Traverse: (
          <Setup work={SHAFT} holder={`${CENTRES}M-10 30h56v8h-56z`}>
            <path d="M-10 2h20v64h-20z" className="tool" />
            {stroke}
          </Setup>
        ),
        Plunge: (
          <Setup work="M-48 66h28v6h40v-6h28v26h-28v-6h-40v6h-28z" holder={`${CENTRES}M0 33h52v8h-52z`}>
            <path d="M-20 2h40v70h-40z" className="tool" />
            <Arrow from={[-34, 14]} to={[-34, 54]} className="tone-accent" />
          </Setup>
        ),
        Internal: (
          <Setup work="M-42 18h68v14h-68zM-42 76h68v14h-68z" holder="M-60 8h38v10h-20v72h20v10h-38zM10 43h50v8h-50z">
            <path d="M-14 32h26v30h-26z" className="tool" />
            <Arrow from={[26, 64]} to={[62, 64]} both className="tone-accent" />
          </Setup>
        ),
        Planetary: (
          <>
            <path d="M-55 6h110v96h-110z" className="work" />
            <circle cy={54} r={38} className="blank" />
            <circle cx={21} cy={54} r={17} className="tool" />
            <Turn centre={[0, 54]} radius={21} from={70} to={240} className="tone-accent" />
          </>
        ),
      }}
    />
  );
}
