import type { ReactNode } from "react";
import { Rows } from "@/components/ui/Rows";
import {
  type Advice,
  CUTTING_FLUIDS,
  FLUIDS,
  formatSpan,
  SPECIFIC_ENERGY,
  type Span,
  TAYLOR_EXPONENTS,
  type Table,
  TOLERANCES,
  TOOL_ANGLES,
  TOOL_MATERIALS,
  TURNING_CONDITIONS,
  TURNING_UNITS,
} from "@/lib/tables";
import type { KindId } from "@/lib/units/kinds";
import { inUnit, siValue } from "@/lib/units/quantity";
import styles from "./reference.module.css";

function Credited({
  id,
  tables,
  children,
}: {
  id: string;
  tables: readonly Table<unknown>[];
  children: ReactNode;
}): ReactNode {
  return (
    <section>
      <h2 id={id}>{tables[0]?.title}</h2>
      {children}
      <p className={styles.notes}>{[...new Set(tables.flatMap(({ remarks }) => remarks))].join(" ")}</p>
      {tables.map(({ source }) => (
        <p key={source} className={styles.notes}>
          Source: {source}.
        </p>
      ))}
    </section>
  );
}

const figure = (span?: Span): ReactNode => <span className={styles.unbroken}>{span ? formatSpan(span) : "–"}</span>;

/** For a table that has no inch figures of its own. */
function converted({ min, max }: Span, kind: KindId, from: string, to: string): Span {
  const convert = (number: number): number =>
    Number(inUnit(siValue(`${number} ${from}`, kind), to, kind).toPrecision(2));
  return { min: convert(min), max: convert(max) };
}

function Conditions(): ReactNode {
  return (["metric", "inch"] as const).map((system) => {
    const advice = ({ start, range }: Advice): ReactNode => (
      <>
        {figure(start[system])}{" "}
        {range && <span className={`muted ${styles.unbroken}`}>({formatSpan(range[system])})</span>}
      </>
    );
    return (
      <div key={system}>
        <h3>In {system} units</h3>
        <Rows
          caption="Starting values, with the range from finishing to roughing in brackets."
          head={[
            "Work",
            "Tool",
            `Speed, ${TURNING_UNITS.speed[system]}`,
            `Feed, ${TURNING_UNITS.feed[system]}`,
            `Depth, ${TURNING_UNITS.depth[system]}`,
          ]}
          rows={TURNING_CONDITIONS.rows.map(({ name, tool, speed, feed, depth }, row, all) => [
            name === all[row - 1]?.name ? (
              <span key={name} className="visually-hidden">
                {name}
              </span>
            ) : (
              name
            ),
            TOOL_MATERIALS[tool],
            advice(speed),
            advice(feed),
            advice(depth),
          ])}
        />
      </div>
    );
  });
}

export function DataTables(): ReactNode {
  const { "dual-unit": earlier, si: later } = SPECIFIC_ENERGY;
  return (
    <>
      <Credited id="specific-energy" tables={[earlier, later]}>
        <Rows
          head={[
            "Work",
            "Earlier edition, J/mm³",
            "Earlier edition, hp·min/in³",
            "6th edition, J/mm³",
            "6th edition, converted to hp·min/in³",
          ]}
          rows={earlier.rows.map(({ name, metric, inch }, row) => {
            const newer = later.rows[row]?.metric;
            return [
              name,
              ...[metric, inch, newer, newer && converted(newer, "specificEnergy", "J/mm^3", "hp*min/in^3")].map(
                figure,
              ),
            ];
          })}
        />
      </Credited>
      <Credited id="turning-conditions" tables={[TURNING_CONDITIONS]}>
        <Conditions />
      </Credited>
      <Credited id="tool-angles" tables={[TOOL_ANGLES]}>
        {(
          [
            ["highSpeedSteel", "High-speed steel"],
            ["carbide", "Carbide inserts"],
          ] as const
        ).map(([tool, title]) => (
          <div key={tool}>
            <h3>{title}</h3>
            <Rows
              head={["Work", "Back rake", "Side rake", "End relief", "Side relief", "Cutting edge angles"]}
              rows={TOOL_ANGLES.rows.map(({ name, [tool]: angles }) => [
                name,
                ...[angles.backRake, angles.sideRake, angles.endRelief, angles.sideRelief, angles.cuttingEdge].map(
                  figure,
                ),
              ])}
            />
          </div>
        ))}
      </Credited>
      <Credited id="cutting-fluids" tables={[CUTTING_FLUIDS]}>
        <Rows
          head={["Work", "Fluids"]}
          rows={CUTTING_FLUIDS.rows.map(({ name, fluids }) => [name, fluids.map((fluid) => FLUIDS[fluid]).join("; ")])}
        />
      </Credited>
      <Credited id="tolerances" tables={[TOLERANCES]}>
        <Rows
          head={["Process", "± mm", "Converted to ± in"]}
          rows={TOLERANCES.rows.map(({ name, tolerance }) => [
            name,
            figure(tolerance),
            figure(converted(tolerance, "length", "mm", "in")),
          ])}
        />
      </Credited>
      <Credited id="taylor-exponents" tables={[TAYLOR_EXPONENTS]}>
        <Rows
          head={["Tool", "Exponent"]}
          rows={TAYLOR_EXPONENTS.rows.map(({ name, exponent }) => [name, figure(exponent)])}
        />
      </Credited>
    </>
  );
}
