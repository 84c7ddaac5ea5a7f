import { MOST_TESTS, readLifeTests } from "../setups/life-tests";
import { solveTaylorFit } from "../setups/taylor-fit";
import { defineSearch } from "../solver/search";
import type { Request, Solver } from "../solver/solver";
import type { Variables } from "../solver/variable";
import { common } from "./common-variables";
import { taylorVariables } from "./taylor-law";

const variables: Variables = {
  cuttingSpeed: { ...common.cuttingSpeed, note: "Give it to find the life at this speed." },
  toolLife: { ...common.toolLife, note: "Give it to find the speed for this life." },
  exponent: { ...taylorVariables.exponent, auxiliary: true },
  constant: { ...taylorVariables.constant, auxiliary: true },
  lifeAtSpeed: { symbol: "T_V", name: "Life at the given speed", kind: "time", auxiliary: true },
  speedForLife: { symbol: "V_T", name: "Speed for the given life", kind: "speed", auxiliary: true },
};

const search = defineSearch(
  {
    id: "taylor-fit",
    title: "Taylor constants from many tests",
    summary: "A least-squares line through any number of tool-life tests, typed or pasted from a spreadsheet.",
    variables,
    options: {
      tests: {
        type: "text",
        name: "Tests",
        note: `One a line: speed, then life. Units go in a heading or beside the numbers. Up to ${MOST_TESTS} tests.`,
        longest: 100 * MOST_TESTS,
      },
      scatter: {
        type: "choice",
        name: "Least squares in",
        note: "Life is what scatters in a test. Some books fit the speed instead, which gives a slightly smaller exponent.",
        choices: { life: "Life", speed: "Speed" },
        default: "life",
      },
    },
    example: {
      given: { cuttingSpeed: "150 m/min" },
      options: { tests: "Speed (m/min); Life (min)\n100; 62\n125; 24\n160; 10.5\n200; 3.9" },
    },
  },
  (question) => solveTaylorFit(variables, question),
);

/** The tests are givens too, so theirs are the units to work in unless others are asked for. */
function systemOfTests({ options }: Request): Request["system"] {
  const tests = typeof options?.tests === "string" ? options.tests : JSON.stringify(options?.tests ?? "");
  const reading = readLifeTests(tests.slice(0, 100 * MOST_TESTS));
  return reading.ok ? reading.tests[0]?.speed.unit.system : undefined;
}

export default {
  ...search,
  solve: (request) => search.solve({ ...request, system: request.system ?? systemOfTests(request) }),
} satisfies Solver;
