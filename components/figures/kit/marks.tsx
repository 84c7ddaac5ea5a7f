import type { ReactNode } from "react";
import { arcPath, between, direction, distance, type Point, pathThrough, polar } from "./geometry";
import { type Anchor, Label } from "./Label";

interface Styled {
  readonly className?: string;
}

interface Span extends Styled {
  readonly from: Point;
  readonly to: Point;
}

interface Sweep extends Styled {
  readonly centre: Point;
  readonly radius: number;
  readonly from: number;
  readonly to: number;
}

export function Line({ from, to, className }: Span): ReactNode {
  return <path d={pathThrough([from, to])} className={className} />;
}

/** A closed outline. */
export function Shape({ points, className }: Styled & { points: readonly Point[] }): ReactNode {
  return <path d={`${pathThrough(points)}Z`} className={className} />;
}

function Head({ tip, angle, size }: { tip: Point; angle: number; size: number }): ReactNode {
  return (
    <Shape points={[tip, polar(tip, size, angle + 160), polar(tip, size, angle - 160)]} className="solid borderless" />
  );
}

export function Arrow({
  from,
  to,
  className,
  both = false,
  head = 10,
}: Span & { both?: boolean; head?: number }): ReactNode {
  const angle = direction(from, to);
  const size = Math.min(head, distance(from, to) / (both ? 2 : 1));
  return (
    <g className={className}>
      <Line from={both ? polar(from, size * 0.8, angle) : from} to={polar(to, -size * 0.8, angle)} />
      <Head tip={to} angle={angle} size={size} />
      {both && <Head tip={from} angle={angle + 180} size={size} />}
    </g>
  );
}

/** A curved arrow that shows a rotation. */
export function Turn({ centre, radius, from, to, className }: Sweep): ReactNode {
  const behindTip = to - Math.sign(to - from) * (460 / radius);
  const tip = polar(centre, radius, to);
  return (
    <g className={className}>
      <path d={arcPath(centre, radius, from, behindTip)} />
      <Head tip={tip} angle={direction(polar(centre, radius, behindTip), tip)} size={9} />
    </g>
  );
}

/** An angle's arc, labelled on its bisector unless `labelAt` says where. */
export function Angle({
  centre,
  radius,
  from,
  to,
  text,
  labelAt,
  className,
}: Sweep & { text?: string; labelAt?: Point }): ReactNode {
  return (
    <g className={className}>
      <path d={arcPath(centre, radius, from, to)} className="thin" />
      {text && <Label at={labelAt ?? polar(centre, radius + 11, (from + to) / 2)} text={text} />}
    </g>
  );
}

interface DimensionProps extends Span {
  readonly text: string;
  /** How far the dimension line stands to the left of from → to; negative for the right. */
  readonly offset?: number;
  readonly labelAt?: Point;
}

export function Dimension({ from, to, text, offset = 0, labelAt, className }: DimensionProps): ReactNode {
  const outward = direction(from, to) + (offset < 0 ? -90 : 90);
  const out = (start: Point, extra: number): Point => polar(start, Math.abs(offset) + extra, outward);
  const [sideways] = polar([0, 0], 1, outward);
  const anchor = labelAt || Math.abs(sideways) < 0.5 ? "middle" : sideways > 0 ? "start" : "end";
  return (
    <g className={className}>
      {offset !== 0 && <path d={pathThrough([from, out(from, 4)]) + pathThrough([to, out(to, 4)])} className="thin" />}
      <Arrow from={out(from, 0)} to={out(to, 0)} both head={7} className="thin" />
      <Label at={labelAt ?? out(between(from, to), anchor === "middle" ? 11 : 6)} text={text} anchor={anchor} />
    </g>
  );
}

/** A name at `at`, with a leader to the part that it names. */
export function Callout({
  at,
  to,
  text,
  anchor,
  className,
}: Styled & { at: Point; to: Point; text: string; anchor?: Anchor }): ReactNode {
  const side = anchor ?? (at[0] < to[0] ? "end" : "start");
  const below = 10 + 16 * (text.split("\n").length - 1);
  const start: Point =
    side === "middle" ? [at[0], at[1] + (to[1] > at[1] ? below : -10)] : [at[0] + (side === "end" ? 4 : -4), at[1]];
  return (
    <g className={className}>
      <Line from={start} to={to} className="thin" />
      <circle cx={to[0]} cy={to[1]} r={1.8} className="solid borderless" />
      <Label at={at} text={text} anchor={side} />
    </g>
  );
}
