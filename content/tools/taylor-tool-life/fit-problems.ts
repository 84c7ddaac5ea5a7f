import { between, type Problem } from "@/lib/problems/problem";

export const fitProblems: readonly Problem[] = [
  {
    id: "taylor-fit-tests",
    title: "Constants from five tests",
    model: "taylor-fit",
    options: { tests: "Speed (m/min); Life (min)\n100; 68\n120; 31\n150; 14.5\n180; 6.2\n220; 3.1" },
    stated: ["tests"],
    system: "si",
    wording:
      "At 100, 120, 150, 180 and 220 m/min, a carbide tool lasted 68, 31, 14.5, 6.2 and 3.1 min. Fit Taylor's equation by least squares. What life should be expected at {cuttingSpeed}, and what speed would give a life of {toolLife}?",
    given: { cuttingSpeed: "135 m/min", toolLife: "45 min" },
    find: [],
    vary: { cuttingSpeed: between("105 m/min", "215 m/min", 5), toolLife: between("10 min", "60 min", 2) },
  },
];
