import type { ReactNode } from "react";
import { Dimension, Drawing, Label, Line, type Point, point, Shape } from "@/components/figures/kit";
import { spread } from "@/components/visuals/reading";

interface FeedMarksProps {
  /** For a sharp tool, the share of each feed that the side cutting edge forms. Without it, the marks are arcs. */
  readonly sideShare?: number;
  readonly labels: Readonly<Record<"feed" | "peakToValley" | "averageRoughness", string>>;
  /** The true height of a mark over its length. */
  readonly steepness: number;
}

const [LEFT, PITCH, MARKS, PEAK, HEIGHT] = [8, 96, 3, 44, 54];

/** The ideal profile of a turned surface, with its heights enlarged as a roughness meter draws them. */
export function FeedMarks({ sideShare, labels, steepness }: FeedMarksProps): ReactNode {
  const valley = PEAK + HEIGHT;
  const mark: Point[] =
    sideShare === undefined
      ? spread(0, 1, 21).map((share) => [share, 4 * share * (1 - share)])
      : [
          [0, 0],
          [sideShare, 1],
          [1, 0],
        ];
  const profile = Array.from({ length: MARKS }, (_, place) =>
    mark.map(([along, down]) => point(LEFT + PITCH * (place + along), PEAK + HEIGHT * down)),
  ).flat();
  const right = LEFT + MARKS * PITCH;
  const mean = PEAK + HEIGHT * (sideShare === undefined ? 2 / 3 : 1 / 2);
  const enlargement = Number((HEIGHT / PITCH / steepness).toPrecision(2));
  return (
    <Drawing
      width={410}
      height={172}
      description={`The profile of the surface: a row of ${sideShare === undefined ? "arcs" : "triangles"}, one feed apart, with its mean line.`}
    >
      <Shape points={[...profile, [right, 144], [LEFT, 144]]} className="work" />
      <Line from={[LEFT, mean]} to={[right, mean]} className="dashed tone-accent" />
      <Line from={[right - PITCH, valley]} to={[right, valley]} className="thin" />
      <Dimension from={[LEFT + PITCH, PEAK]} to={[LEFT + 2 * PITCH, PEAK]} offset={16} text={labels.feed} />
      <Dimension from={[right, PEAK]} to={[right, valley]} offset={10} text={labels.peakToValley} />
      <Label
        at={[(LEFT + right) / 2, 122]}
        text={`${labels.averageRoughness} about the mean line`}
        className="tone-accent"
      />
      <Label
        at={[(LEFT + right) / 2, 160]}
        text={`Heights are drawn × ${enlargement}`}
        size={13}
        className="tone-muted"
      />
    </Drawing>
  );
}
