import type { ReactNode } from "react";
import { Bar, BarChart, CartesianGrid, Scatter, ScatterChart, Tooltip, XAxis, YAxis } from "recharts";
import { formatNumber, typeset } from "@/lib/units/format";
import type { Axis, Bars, Chart, ChartPoint, Plot } from "./chart";
import { barOpacity, colourOf, DASHES, POINT_PATHS } from "./marks";
import { scaleOf } from "./ticks";

export interface PlottedProps<T extends Chart = Chart> {
  readonly chart: T;
  readonly width: number;
  readonly height: number;
}

const TEXT = { fill: "var(--muted)", fontSize: 13 };
const TOOLTIP = {
  background: "var(--surface)",
  border: "1px solid var(--rule)",
  padding: "0.2rem 0.5rem",
  fontSize: 13,
};
const printed = (value: unknown): string => typeset(formatNumber(Number(value)));
const tooltip = (
  <Tooltip
    formatter={printed}
    contentStyle={TOOLTIP}
    itemStyle={{ color: "var(--ink)" }}
    cursor={false}
    isAnimationActive={false}
  />
);

function axisProps(axis: Axis, values: readonly number[], side: "Bottom" | "Left" | "Right"): object {
  const { domain, ticks } = scaleOf(axis, values);
  const label = {
    ...TEXT,
    value: axis.label,
    position: `inside${side}`,
    angle: { Bottom: 0, Left: -90, Right: 90 }[side],
    textAnchor: "middle",
    offset: 8,
  };
  const room =
    side === "Bottom" ? { height: 48 } : { width: 32 + 7 * Math.max(1, ...ticks.map((tick) => printed(tick).length)) };
  return {
    ...room,
    type: "number",
    name: axis.label,
    scale: axis.log ? "log" : "linear",
    domain,
    ticks,
    allowDataOverflow: Boolean(axis.domain),
    tickFormatter: printed,
    tick: TEXT,
    stroke: "var(--control)",
    label,
  };
}

function PlotChart({ chart: { x, y, right, series }, width, height }: PlottedProps<Plot>): ReactNode {
  const fits = (axis: Axis, value: number): boolean => Number.isFinite(value) && (!axis.log || value > 0);
  const drawn = series.map((each) => ({
    ...each,
    points: each.points.filter(([across, up]) => fits(x, across) && fits((each.onRightAxis && right) || y, up)),
  }));
  const on = (isRight: boolean): ChartPoint[] =>
    drawn.filter(({ onRightAxis = false }) => onRightAxis === isRight).flatMap(({ points }) => points);
  return (
    <ScatterChart
      width={width}
      height={height}
      margin={{ top: 10, right: right ? 0 : 16, bottom: 0, left: 0 }}
      accessibilityLayer={false}
    >
      <CartesianGrid stroke="var(--rule)" />
      <XAxis
        dataKey="x"
        {...axisProps(
          x,
          [...on(false), ...on(true)].map(([across]) => across),
          "Bottom",
        )}
      />
      <YAxis
        dataKey="y"
        {...axisProps(
          y,
          on(false).map(([, up]) => up),
          "Left",
        )}
      />
      {right && (
        <YAxis
          dataKey="y"
          yAxisId="right"
          orientation="right"
          {...axisProps(
            right,
            on(true).map(([, up]) => up),
            "Right",
          )}
        />
      )}
      {tooltip}
      {drawn.map(({ name, points, style = "line", tone, onRightAxis }, place) => {
        const path = POINT_PATHS[style];
        return (
          <Scatter
            key={place}
            name={name}
            data={points.map(([across, up]) => ({ x: across, y: up }))}
            yAxisId={onRightAxis && right ? "right" : 0}
            line={!path && { stroke: colourOf(tone), strokeWidth: 2, strokeDasharray: DASHES[style] }}
            shape={({ cx = 0, cy = 0 }: { cx?: number; cy?: number }) => (
              <path
                d={path ?? POINT_PATHS.square}
                transform={`translate(${cx} ${cy})`}
                fill={path ? colourOf(tone) : "transparent"}
              />
            )}
            isAnimationActive={false}
          />
        );
      })}
    </ScatterChart>
  );
}

function BarsChart({ chart: { axis, categories, parts }, width, height }: PlottedProps<Bars>): ReactNode {
  const rows = categories.map((name, row) => ({ name, values: parts.map(({ values }) => values[row] ?? 0) }));
  const ends = rows.map(({ values }) => values.reduce((sum, value) => sum + value, 0));
  const nameRoom = Math.min(0.45 * width, 14 + 7 * Math.max(...categories.map((name) => name.length)));
  return (
    <BarChart
      data={rows}
      layout="vertical"
      width={width}
      height={height}
      margin={{ top: 4, right: 20, bottom: 0, left: 0 }}
      accessibilityLayer={false}
    >
      <CartesianGrid stroke="var(--rule)" horizontal={false} />
      <XAxis {...axisProps(axis, [0, ...ends], "Bottom")} />
      <YAxis type="category" dataKey="name" width={nameRoom} interval={0} tick={TEXT} stroke="var(--control)" />
      {tooltip}
      {parts.map(({ name, tone }, place) => (
        <Bar
          key={place}
          name={name}
          dataKey={`values[${place}]`}
          stackId="all"
          fill={colourOf(tone)}
          fillOpacity={barOpacity(place)}
          isAnimationActive={false}
        />
      ))}
    </BarChart>
  );
}

export function Plotted({ chart, ...size }: PlottedProps): ReactNode {
  return "series" in chart ? <PlotChart chart={chart} {...size} /> : <BarsChart chart={chart} {...size} />;
}
