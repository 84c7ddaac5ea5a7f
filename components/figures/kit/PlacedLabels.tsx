import type { ReactNode } from "react";
import { Label } from "./Label";
import { type LabelWish, placeLabels, type Surroundings } from "./placement";

/** Labels for a drawing whose shape changes, each at the best of the spots that it offers. */
export function PlacedLabels({ labels, ...surroundings }: Surroundings & { labels: readonly LabelWish[] }): ReactNode {
  return placeLabels(labels, surroundings).map(({ text, at, className }) => (
    <Label key={text} at={at} text={text} className={className} />
  ));
}
