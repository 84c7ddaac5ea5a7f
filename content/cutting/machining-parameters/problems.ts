import { between, type Problem } from "@/lib/problems/problem";

export const problems: readonly Problem[] = [
  {
    id: "turning-speed-and-time",
    title: "Cutting speed and time for a roll",
    model: "turning",
    wording:
      "A roll {initialDiameter} in diameter turns in a lathe at {spindleSpeed}. One pass is taken along {length} of it at a feed of {feed}. Find the cutting speed and the cutting time.",
    given: { initialDiameter: "200 mm", spindleSpeed: "100 rpm", length: "0.5 m", feed: "0.45 mm/rev" },
    find: ["cuttingSpeed", "cuttingTime"],
    vary: {
      initialDiameter: between("120 mm", "260 mm", 10),
      spindleSpeed: between("80 rpm", "200 rpm", 10),
      length: between("0.3 m", "0.9 m", 0.1),
      feed: between("0.20 mm/rev", "0.60 mm/rev", 0.05),
    },
  },
  {
    id: "turning-time-and-rate",
    title: "Time and removal rate for a light cut",
    model: "turning",
    options: { basis: "outer" },
    wording:
      "A cylinder of diameter {initialDiameter} and length {length} is given one pass at {cuttingSpeed}, with a feed of {feed} and a depth of cut of {depthOfCut}. How long does the pass take? Treating the cut as light, at what rate is metal removed?",
    given: {
      initialDiameter: "200 mm",
      length: "700 mm",
      cuttingSpeed: "2.30 m/s",
      feed: "0.32 mm/rev",
      depthOfCut: "1.80 mm",
    },
    find: ["cuttingTime", "removalRate"],
    vary: {
      initialDiameter: between("150 mm", "300 mm", 10),
      length: between("400 mm", "900 mm", 50),
      cuttingSpeed: between("1.50 m/s", "3.00 m/s", 0.1),
      feed: between("0.20 mm/rev", "0.44 mm/rev", 0.02),
      depthOfCut: between("1.00 mm", "2.60 mm", 0.2),
    },
  },
  {
    id: "lathe-settings",
    title: "From a cutting speed to the lathe's settings",
    model: "turning",
    wording:
      "A bar of diameter {initialDiameter} is to be brought to {finalDiameter} in one pass, at {cuttingSpeed} and {feed}. Find the depth of cut, the spindle speed and the feed rate.",
    given: { initialDiameter: "40 mm", finalDiameter: "36 mm", cuttingSpeed: "90 m/min", feed: "0.25 mm/rev" },
    find: ["depthOfCut", "spindleSpeed", "feedRate"],
    vary: {
      initialDiameter: between("30 mm", "90 mm", 5),
      depthOfCut: between("1 mm", "3 mm", 0.5),
      cuttingSpeed: between("60 m/min", "180 m/min", 10),
      feed: between("0.15 mm/rev", "0.40 mm/rev", 0.05),
    },
    derive: ["finalDiameter"],
  },
  {
    id: "feed-for-a-time",
    title: "The feed that meets a time",
    model: "turning",
    wording:
      "A finishing pass along {length} of a shaft must take no longer than {cuttingTime}. The shaft's diameter is {initialDiameter} and the tool can stand {cuttingSpeed}. Find the spindle speed, and the finest feed that will do.",
    given: { length: "300 mm", cuttingTime: "2.0 min", initialDiameter: "60 mm", cuttingSpeed: "180 m/min" },
    find: ["spindleSpeed", "feed"],
    vary: {
      length: between("240 mm", "400 mm", 20),
      cuttingTime: between("1.8 min", "3.0 min", 0.2),
      initialDiameter: between("45 mm", "70 mm", 5),
      cuttingSpeed: between("150 m/min", "220 m/min", 10),
    },
  },
];
