import { between, oneOf, type Problem } from "@/lib/problems/problem";

/** Sizes at which fine-pitch threads are usual. */
const DIAMETERS = [
  24, 25, 27, 28, 30, 32, 33, 36, 39, 40, 42, 45, 48, 50, 52, 55, 56, 58, 60, 62, 64, 65, 68, 70, 72, 75, 76, 80,
];
const metricThreads = {
  majorDiameter: oneOf(DIAMETERS.map((diameter) => `${diameter} mm`)),
  pitch: oneOf(["1 mm", "1.5 mm", "2 mm", "3 mm"]),
};

export const problems: readonly Problem[] = [
  {
    id: "thread-depth-and-minor-diameter",
    title: "Depth and minor diameter of a metric thread",
    model: "thread",
    system: "si",
    wording:
      "An external ISO metric thread has a major diameter of {majorDiameter} and a pitch of {pitch}. A threading cycle needs its depth and its minor diameter. Find both.",
    given: { majorDiameter: "40 mm", pitch: "2 mm" },
    find: ["threadDepth", "minorDiameter"],
    vary: metricThreads,
  },
  {
    id: "thread-passes-equal-area",
    title: "Threading passes of equal area",
    model: "thread",
    system: "si",
    wording:
      "An external ISO metric thread of major diameter {majorDiameter} and pitch {pitch} is cut in {passes} passes of equal chip area. Each pass is {length} long, and the cutting speed is {cuttingSpeed} at the major diameter. Treating the groove as a vee, find the depth of the first pass and the infeed for the last. Then find the time spent cutting, leaving out the returns.",
    given: { majorDiameter: "40 mm", pitch: "2 mm", passes: "8", length: "55 mm", cuttingSpeed: "100 m/min" },
    find: ["firstDepth", "lastDepth", "cuttingTime"],
    vary: {
      ...metricThreads,
      pitch: oneOf(["1.5 mm", "2 mm"]),
      passes: between("6", "10", 1),
      length: between("30 mm", "70 mm", 5),
      cuttingSpeed: between("80 m/min", "140 m/min", 10),
    },
  },
];
