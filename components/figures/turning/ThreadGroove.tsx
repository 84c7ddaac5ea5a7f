import type { ReactNode } from "react";
import { Angle, Dimension, Drawing, Label, pathThrough, point, tidy } from "../kit";

interface ThreadGrooveProps {
  /** The share of the full depth reached by each pass before the last. */
  readonly shares: readonly number[];
  readonly labels: Readonly<Record<"pitch" | "depth" | "major" | "minor", string>>;
}

const [MIDDLE, CREST, PITCH] = [160, 66, 220];
const DEPTH = 0.6134 * PITCH;
const ROOT_RADIUS = 0.1443 * PITCH;
const SLOPE = Math.tan(Math.PI / 6);
/** The rounded tip meets the flanks half its radius above the root, where the groove is a quarter of a pitch wide. */
const [TANGENT_RISE, TANGENT_HALF_WIDTH] = [ROOT_RADIUS / 2, PITCH / 8];

function halfWidthAt(rise: number): number {
  return rise < TANGENT_RISE
    ? Math.sqrt(rise * (2 * ROOT_RADIUS - rise))
    : TANGENT_HALF_WIDTH + (rise - TANGENT_RISE) * SLOPE;
}

/** The tool's outline below the crest at one depth, left to right, without its opening command. */
function groove(depth: number): string {
  const rise = Math.min(depth, TANGENT_RISE);
  const at = (side: number, height: number): string =>
    point(MIDDLE + side * halfWidthAt(height), CREST + depth - height).join(" ");
  return `${at(-1, depth)}L${at(-1, rise)}A${tidy(ROOT_RADIUS)} ${tidy(ROOT_RADIUS)} 0 0 0 ${at(1, rise)}L${at(1, depth)}`;
}

/** One groove of an ISO metric external thread, to scale, with the passes that cut it. */
export function ThreadGroove({ shares, labels }: ThreadGrooveProps): ReactNode {
  const [left, right, root] = [MIDDLE - PITCH / 2, MIDDLE + PITCH / 2, tidy(CREST + DEPTH)];
  const flat = PITCH / 16;
  const beyond = tidy(CREST + 18 / SLOPE);
  return (
    <Drawing
      width={440}
      height={246}
      description={`A 60 degree groove with flat crests and a rounded root: ${labels.pitch}, ${labels.depth}.${shares.length ? " Its passes crowd together towards the root." : ""}`.replaceAll(
        "$",
        "",
      )}
    >
      <path d={`M${groove(DEPTH)}z`} className="chip borderless" />
      {shares.map((share) => (
        <path key={share} d={`M${groove(share * DEPTH)}`} className="thin" />
      ))}
      <path
        d={`M${left - flat - 18} 236V${beyond}L${left - flat} ${CREST}L${groove(DEPTH)}H${right + flat}L${right + flat + 18} ${beyond}V236z`}
        className="work"
      />
      {shares.length === 0 && (
        <Angle centre={[MIDDLE, tidy(root + ROOT_RADIUS)]} radius={100} from={60} to={120} text="60°" />
      )}
      <Dimension from={[left, CREST]} to={[right, CREST]} offset={28} text={labels.pitch} />
      <path
        d={
          pathThrough([
            [right + flat, CREST],
            [432, CREST],
          ]) +
          pathThrough([
            [MIDDLE, root],
            [432, root],
          ])
        }
        className="thin dashed"
      />
      <Dimension from={[318, CREST]} to={[318, root]} text={labels.depth} />
      <Label at={[432, CREST - 13]} text={labels.major} anchor="end" />
      <Label at={[432, root + 14]} text={labels.minor} anchor="end" />
    </Drawing>
  );
}
