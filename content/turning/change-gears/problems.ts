import { oneOf, type Problem, type Range } from "@/lib/problems/problem";

const METRIC_SCREWS = ["3 mm", "4 mm", "5 mm", "6 mm", "8 mm"];
const INCH_SCREWS = ["4 tpi", "5 tpi", "6 tpi", "8 tpi"];
const METRIC_THREADS = ["1", "1.25", "1.5", "1.75", "2", "2.5", "3.5", "4.5", "5.5"].map((pitch) => `${pitch} mm`);
const INCH_THREADS = [7, 9, 10, 11, 12, 13, 14, 16, 18, 20, 24].map((count) => `${count} tpi`);

/** Sizes that make the problem what it is, so they stay the same in either system of units. */
const always = (sizes: readonly string[]): Range => oneOf(sizes, sizes);

export const problems: readonly Problem[] = [
  {
    id: "gears-metric-thread",
    title: "Change gears for a thread",
    model: "change-gears",
    wording:
      "A lathe's lead screw has a pitch of {leadScrewPitch}. Choose change gears from the standard set to cut a thread of pitch {threadPitch}.",
    given: { leadScrewPitch: "5 mm", threadPitch: "1.25 mm" },
    find: [],
    vary: { leadScrewPitch: oneOf(METRIC_SCREWS, INCH_SCREWS), threadPitch: oneOf(METRIC_THREADS, INCH_THREADS) },
  },
  {
    id: "gears-compound-train",
    title: "A ratio that needs four wheels",
    model: "change-gears",
    wording:
      "A thread of pitch {threadPitch} is to be cut from a lead screw of pitch {leadScrewPitch}. Find a train from the standard set, and check that it can be mounted.",
    given: { leadScrewPitch: "7 mm", threadPitch: "1.5 mm" },
    find: [],
    vary: {
      leadScrewPitch: oneOf(["7 mm", "8 mm", "10 mm", "12 mm"], ["2 tpi", "3 tpi", "4 tpi"]),
      threadPitch: oneOf(["0.75 mm", "0.8 mm", "1 mm"], ["26 tpi", "28 tpi", "32 tpi", "36 tpi", "40 tpi"]),
    },
  },
  {
    id: "gears-metric-on-inch",
    title: "A metric thread on an inch lathe",
    model: "change-gears",
    wording:
      "The lead screw of an inch lathe has {leadScrewPitch}. Find change gears from the standard set for a metric thread of pitch {threadPitch}.",
    given: { leadScrewPitch: "4 tpi", threadPitch: "1.5 mm" },
    find: [],
    vary: { leadScrewPitch: always(INCH_SCREWS), threadPitch: always(METRIC_THREADS) },
  },
  {
    id: "gears-inch-on-metric",
    title: "An inch thread on a metric lathe",
    model: "change-gears",
    wording:
      "A repair calls for a thread of {threadPitch}, but the only lathe has a lead screw of pitch {leadScrewPitch}. Find change gears from the standard set.",
    given: { leadScrewPitch: "6 mm", threadPitch: "8 tpi" },
    find: [],
    vary: {
      leadScrewPitch: always(METRIC_SCREWS),
      threadPitch: always(["8 tpi", "9 tpi", "10 tpi", "11 tpi", "12 tpi", "14 tpi", "16 tpi"]),
    },
  },
  {
    id: "gears-inch-thread",
    title: "An inch thread on an inch lathe",
    model: "change-gears",
    wording:
      "Find change gears from the standard set to cut {threadPitch} on a lathe whose lead screw has {leadScrewPitch}.",
    given: { leadScrewPitch: "4 tpi", threadPitch: "13 tpi" },
    find: [],
    vary: { leadScrewPitch: always(INCH_SCREWS), threadPitch: always(INCH_THREADS) },
  },
  {
    id: "gears-multi-start",
    title: "A thread with several starts",
    model: "change-gears",
    wording:
      "A quick-acting screw has {starts} starts and a pitch of {threadPitch}. The lead screw has a pitch of {leadScrewPitch}. Find change gears from the standard set.",
    given: { leadScrewPitch: "6 mm", threadPitch: "2.5 mm", starts: "3" },
    find: [],
    vary: {
      leadScrewPitch: oneOf(METRIC_SCREWS, INCH_SCREWS),
      threadPitch: oneOf(
        ["1.5 mm", "2 mm", "2.5 mm", "3 mm", "3.5 mm", "4 mm"],
        ["7 tpi", "8 tpi", "10 tpi", "12 tpi", "14 tpi", "16 tpi"],
      ),
      starts: oneOf(["2", "3", "4"]),
    },
  },
];
