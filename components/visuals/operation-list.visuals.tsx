import type { Chart } from "@/components/charts/chart";
import { OPERATION_KINDS } from "@/lib/setups/operation-rows";
import { type TimedOperation, timeOperations, totalSeconds } from "@/lib/setups/operation-times";
import { OperationRows } from "./OperationRows";
import type { Solved, Visuals } from "./visuals";

const LONGEST_LABEL = 26;

interface Bar {
  readonly label: string;
  readonly isCut: boolean;
  readonly seconds: number;
}

/** A bar for each operation, but one for all the indexing and one for all the changes, which are many and short. */
function barsOf(operations: readonly TimedOperation[]): Bar[] {
  const own = operations
    .filter(({ kind }) => kind === "cut" || kind === "handling")
    .map(({ number, name, kind, seconds }) => ({
      label: `${number}. ${name.length > LONGEST_LABEL ? `${name.slice(0, LONGEST_LABEL - 1)}…` : name}`,
      isCut: kind === "cut",
      seconds,
    }));
  const gathered = (["index", "change"] as const).map((kind) => ({
    label: OPERATION_KINDS[kind],
    isCut: false,
    seconds: totalSeconds(operations.filter((operation) => operation.kind === kind)),
  }));
  return [...own, ...gathered.filter(({ seconds }) => seconds > 0)];
}

function charts({ solution }: Solved): Chart[] {
  const { operations } = timeOperations(String(solution.options.operations ?? ""), solution.given);
  const bars = barsOf(operations);
  const [longest] = bars.toSorted((a, b) => b.seconds - a.seconds);
  if (!longest) return [];
  const share = (seconds: number): string => `${Math.round((100 * seconds) / totalSeconds(operations))} %`;
  const minutes = (cutting: boolean): number[] =>
    bars.map(({ isCut, seconds }) => (isCut === cutting ? seconds / 60 : 0));
  const parts = [
    { name: "Cutting", values: minutes(true), tone: "accent" },
    { name: "Handling", values: minutes(false), tone: "muted" },
  ] as const;
  return [
    {
      title: "Where the time goes",
      description: `A tool is cutting for ${share(solution.values.cuttingTime ?? 0)} of the cycle. The longest bar, “${longest.label}”, is ${share(longest.seconds)} of it.`,
      axis: { label: "Time (min)" },
      categories: bars.map(({ label }) => label),
      parts: parts.filter(({ values }) => values.some(Boolean)),
    },
  ];
}

export default { charts, editors: { operations: OperationRows } } satisfies Visuals;
