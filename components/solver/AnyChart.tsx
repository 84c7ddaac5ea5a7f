import { memo, type ReactNode, useState } from "react";
import { ChartView } from "@/components/charts/ChartView";
import { readingOf, spread } from "@/components/visuals/reading";
import type { Solved } from "@/components/visuals/visuals";
import { mapValues } from "@/lib/inputs/inputs";
import { sliderRange } from "@/lib/inputs/slider-range";
import { nameOf, variableIn, workingUnit } from "@/lib/solver/variable";
import { toSI } from "@/lib/units/unit";

function Choice({
  label,
  names,
  value,
  onChange,
  solver,
}: Pick<Solved, "solver"> & {
  label: string;
  names: string[];
  value: string;
  onChange: (name: string) => void;
}): ReactNode {
  return (
    <label>
      {label}{" "}
      <select value={value} onChange={({ target }) => onChange(target.value)}>
        {names.map((name) => (
          <option key={name} value={name}>
            {nameOf(solver.variables, name)}
          </option>
        ))}
      </select>
    </label>
  );
}

/** Any result against any given, with the other givens held. */
export const AnyChart = memo(function AnyChart({ solver, solution }: Solved): ReactNode {
  const [chosen, setChosen] = useState<{ x?: string; y?: string }>({});
  const { variables } = solver;
  const givens = Object.keys(solution.given);
  const asked = solution.answers.flatMap(({ variable }) => variable ?? []);
  const results = [...new Set([...asked, ...Object.keys(solution.values)])].filter(
    (name) => !givens.includes(name) && !variables[name]?.auxiliary,
  );
  const [x, y] = [
    givens.find((name) => name === chosen.x) ?? givens[0],
    results.find((name) => name === chosen.y) ?? results[0],
  ];
  if (!x || !y) return null;

  const read = readingOf({ solver, solution });
  const held = mapValues(solution.given, ({ value }) => value);
  const unit = workingUnit(variableIn(variables, x), solution.system);
  const { min, max } = sliderRange(variableIn(variables, x), held[x] ?? 0, unit);
  const points = read.curve(x, y, spread(toSI(min, unit), toSI(max, unit)), held);
  const [across, up] = [nameOf(variables, x), nameOf(variables, y)];
  const chart = {
    title: `${variableIn(variables, y).name} against ${across}`,
    description: `With the other givens held, the ${up} is ${read.text(y)} where the ${across} is ${read.text(x, held[x])}.`,
    x: read.axis(x),
    y: read.axis(y),
    series: [
      { name: variableIn(variables, y).name, points },
      {
        name: "This problem",
        points: [read.point(x, y, { ...solution.values, ...held })],
        style: "circle",
        tone: "resultant",
      },
    ],
  } as const;
  return (
    <div>
      <div className="toolbar screen-only">
        <Choice label="Plot" names={results} value={y} onChange={(name) => setChosen({ x, y: name })} solver={solver} />
        <Choice
          label="against"
          names={givens}
          value={x}
          onChange={(name) => setChosen({ x: name, y })}
          solver={solver}
        />
      </div>
      <ChartView chart={chart} />
    </div>
  );
});
