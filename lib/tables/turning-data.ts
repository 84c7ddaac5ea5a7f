import type { ToolMaterialId } from "./materials";
import { type DualSpan, dualSpan as dual } from "./span";
import type { MaterialRow } from "./table";

/** What the table advises for one of speed, feed and depth. */
export interface Advice {
  /** The general-purpose starting value: one figure, or a narrow range. */
  readonly start: DualSpan;
  /** From finishing to roughing. Absent where the source's figure is doubtful; `remark` then says so. */
  readonly range?: DualSpan;
  readonly remark?: string;
}

interface ToolLine {
  readonly tool: ToolMaterialId;
  readonly speed: Advice;
  /** Where it differs from the starting feed of the work material's other tools. */
  readonly startingFeed?: DualSpan;
}

interface WorkGroup extends MaterialRow {
  readonly depth: Advice;
  readonly feed: Advice;
  readonly tools: readonly ToolLine[];
}

const DOUBTFUL_RANGE =
  "The source's starting values run outside its own range. Only the values common to both are given, and no range.";

/** Depth in mm and in, feed in mm/rev and in/rev, speed in m/min and ft/min. Credited in turning-conditions.ts. */
export const TURNING_DATA: readonly WorkGroup[] = [
  {
    name: "Low-carbon and free-machining steels",
    materials: ["low-carbon-steel"],
    depth: { start: dual([1.5, 6.3], [0.06, 0.25]), range: dual([0.5, 7.6], [0.02, 0.3]) },
    feed: { start: dual(0.35, 0.014), range: dual([0.15, 1.1], [0.006, 0.045]) },
    tools: [
      { tool: "uncoated-carbide", speed: { start: dual(90, 300), range: dual([60, 135], [200, 450]) } },
      {
        tool: "ceramic-coated-carbide",
        speed: { start: dual([245, 275], [800, 900]), range: dual([120, 425], [400, 1400]) },
      },
      {
        tool: "triple-coated-carbide",
        speed: { start: dual([185, 200], [600, 650]), range: dual([90, 245], [300, 800]) },
      },
      {
        tool: "tin-coated-carbide",
        speed: { start: dual([105, 150], [350, 500]), range: dual([60, 230], [200, 750]) },
      },
      {
        tool: "alumina-ceramic",
        speed: { start: dual([395, 440], [1300, 1450]), range: dual([365, 550], [1200, 1800]) },
        startingFeed: dual(0.25, 0.01),
      },
      {
        tool: "cermet",
        speed: { start: dual([215, 290], [700, 950]), range: dual([105, 455], [350, 1500]) },
        startingFeed: dual(0.3, 0.012),
      },
    ],
  },
  {
    name: "Medium and high-carbon steels",
    materials: ["medium-carbon-steel"],
    depth: { start: dual([2.5, 4], [0.1, 0.16]), remark: DOUBTFUL_RANGE },
    feed: { start: dual(0.3, 0.012), range: dual([0.15, 0.75], [0.006, 0.03]) },
    tools: [
      { tool: "uncoated-carbide", speed: { start: dual(75, 250), range: dual([45, 120], [150, 400]) } },
      {
        tool: "ceramic-coated-carbide",
        speed: { start: dual([185, 230], [600, 750]), range: dual([120, 410], [400, 1350]) },
      },
      {
        tool: "triple-coated-carbide",
        speed: { start: dual([120, 150], [400, 500]), range: dual([75, 215], [250, 700]) },
      },
      { tool: "tin-coated-carbide", speed: { start: dual([90, 200], [300, 650]), range: dual([45, 215], [150, 700]) } },
      {
        tool: "alumina-ceramic",
        speed: { start: dual(335, 1100), range: dual([245, 455], [800, 1500]) },
        startingFeed: dual(0.25, 0.01),
      },
      {
        tool: "cermet",
        speed: { start: dual([170, 245], [550, 800]), range: dual([105, 305], [350, 1000]) },
        startingFeed: dual(0.25, 0.01),
      },
    ],
  },
  {
    name: "Grey cast iron",
    materials: ["grey-cast-iron"],
    depth: { start: dual([1.25, 6.3], [0.05, 0.25]), range: dual([0.4, 12.7], [0.015, 0.5]) },
    feed: { start: dual(0.32, 0.013), range: dual([0.1, 0.75], [0.004, 0.03]) },
    tools: [
      { tool: "uncoated-carbide", speed: { start: dual(90, 300), range: dual([75, 185], [250, 600]) } },
      { tool: "ceramic-coated-carbide", speed: { start: dual(200, 650), range: dual([120, 365], [400, 1200]) } },
      { tool: "tin-coated-carbide", speed: { start: dual([90, 135], [300, 450]), range: dual([60, 215], [200, 700]) } },
      {
        tool: "alumina-ceramic",
        speed: { start: dual([455, 490], [1500, 1600]), range: dual([365, 855], [1200, 2800]) },
        startingFeed: dual(0.25, 0.01),
      },
      { tool: "silicon-nitride-ceramic", speed: { start: dual(730, 2400), range: dual([200, 990], [650, 3250]) } },
    ],
  },
  {
    name: "Austenitic stainless steels",
    materials: ["stainless-steel"],
    depth: { start: dual([1.5, 4.4], [0.06, 0.175]), range: dual([0.5, 12.7], [0.02, 0.5]) },
    feed: { start: dual(0.35, 0.014), range: dual([0.08, 0.75], [0.003, 0.03]) },
    tools: [
      { tool: "triple-coated-carbide", speed: { start: dual(150, 500), range: dual([75, 230], [250, 750]) } },
      { tool: "tin-coated-carbide", speed: { start: dual([85, 160], [275, 525]), range: dual([55, 200], [175, 650]) } },
      {
        tool: "cermet",
        speed: { start: dual([185, 215], [600, 700]), range: dual([105, 290], [350, 950]) },
        startingFeed: dual(0.3, 0.012),
      },
    ],
  },
  {
    name: "Nickel-base high-temperature alloys",
    materials: ["nickel-superalloy"],
    depth: { start: dual(2.5, 0.1), range: dual([0.25, 6.3], [0.01, 0.25]) },
    feed: { start: dual(0.15, 0.006), range: dual([0.1, 0.3], [0.004, 0.012]) },
    tools: [
      { tool: "uncoated-carbide", speed: { start: dual([25, 30], [75, 100]), remark: DOUBTFUL_RANGE } },
      { tool: "ceramic-coated-carbide", speed: { start: dual(45, 150), range: dual([20, 60], [65, 200]) } },
      { tool: "tin-coated-carbide", speed: { start: dual([30, 55], [95, 175]), range: dual([20, 85], [60, 275]) } },
      { tool: "alumina-ceramic", speed: { start: dual(260, 850), range: dual([185, 395], [600, 1300]) } },
      { tool: "silicon-nitride-ceramic", speed: { start: dual(215, 700), range: dual([90, 215], [300, 700]) } },
      { tool: "cubic-boron-nitride", speed: { start: dual(150, 500), range: dual([120, 185], [400, 600]) } },
    ],
  },
  {
    name: "Titanium alloys",
    materials: ["titanium-alloy"],
    depth: { start: dual([1, 3.8], [0.04, 0.15]), range: dual([0.25, 6.3], [0.01, 0.25]) },
    feed: { start: dual(0.15, 0.006), range: dual([0.1, 0.4], [0.004, 0.015]) },
    tools: [
      { tool: "uncoated-carbide", speed: { start: dual([35, 60], [120, 200]), range: dual([10, 75], [30, 250]) } },
      { tool: "tin-coated-carbide", speed: { start: dual([30, 60], [100, 200]), range: dual([10, 100], [30, 325]) } },
    ],
  },
  {
    name: "Free-machining aluminium alloys",
    materials: ["aluminium-alloy"],
    depth: { start: dual([1.5, 5], [0.06, 0.2]), range: dual([0.25, 8.8], [0.01, 0.35]) },
    feed: { start: dual(0.45, 0.018), range: dual([0.08, 0.62], [0.003, 0.025]) },
    tools: [
      { tool: "uncoated-carbide", speed: { start: dual(490, 1600), range: dual([200, 670], [650, 2200]) } },
      { tool: "tin-coated-carbide", speed: { start: dual(550, 1800), range: dual([60, 915], [200, 3000]) } },
      { tool: "cermet", speed: { start: dual(490, 1600), range: dual([215, 795], [700, 2600]) } },
      { tool: "polycrystalline-diamond", speed: { start: dual(760, 2500), range: dual([305, 3050], [1000, 10000]) } },
    ],
  },
  {
    name: "High-silicon aluminium alloys",
    materials: ["high-silicon-aluminium"],
    depth: { start: dual([1.5, 5], [0.06, 0.2]), range: dual([0.25, 8.8], [0.01, 0.35]) },
    feed: { start: dual(0.45, 0.018), range: dual([0.08, 0.62], [0.003, 0.025]) },
    tools: [
      { tool: "polycrystalline-diamond", speed: { start: dual(530, 1700), range: dual([365, 915], [1200, 3000]) } },
    ],
  },
  {
    name: "Copper alloys",
    materials: ["copper-alloy"],
    depth: { start: dual([1.5, 5], [0.06, 0.2]), range: dual([0.4, 7.5], [0.015, 0.3]) },
    feed: { start: dual(0.25, 0.01), range: dual([0.15, 0.75], [0.006, 0.03]) },
    tools: [
      { tool: "uncoated-carbide", speed: { start: dual(260, 850), range: dual([105, 535], [350, 1750]) } },
      { tool: "ceramic-coated-carbide", speed: { start: dual(365, 1200), range: dual([215, 670], [700, 2200]) } },
      { tool: "triple-coated-carbide", speed: { start: dual(215, 700), range: dual([90, 305], [300, 1000]) } },
      {
        tool: "tin-coated-carbide",
        speed: { start: dual([90, 275], [300, 900]), range: dual([45, 455], [150, 1500]) },
      },
      { tool: "cermet", speed: { start: dual([245, 425], [800, 1400]), range: dual([200, 610], [650, 2000]) } },
      { tool: "polycrystalline-diamond", speed: { start: dual(520, 1700), range: dual([275, 915], [900, 3000]) } },
    ],
  },
  {
    name: "Tungsten alloys",
    materials: ["tungsten-alloy"],
    depth: { start: dual(2.5, 0.1), range: dual([0.25, 5], [0.01, 0.2]) },
    feed: { start: dual(0.2, 0.008), range: dual([0.12, 0.45], [0.005, 0.018]) },
    tools: [
      { tool: "uncoated-carbide", speed: { start: dual(75, 250), range: dual([55, 120], [175, 400]) } },
      { tool: "tin-coated-carbide", speed: { start: dual(85, 275), range: dual([60, 150], [200, 500]) } },
    ],
  },
  {
    name: "Thermoplastics and thermosets",
    materials: ["thermoplastic", "thermoset"],
    depth: { start: dual(1.2, 0.05), range: dual([0.12, 5], [0.005, 0.2]) },
    feed: { start: dual(0.12, 0.005), range: dual([0.08, 0.35], [0.003, 0.015]) },
    tools: [
      { tool: "tin-coated-carbide", speed: { start: dual(170, 550), range: dual([90, 230], [300, 750]) } },
      { tool: "polycrystalline-diamond", speed: { start: dual(395, 1300), range: dual([150, 730], [500, 2400]) } },
    ],
  },
  {
    name: "Graphite-reinforced composites",
    materials: ["graphite-composite"],
    depth: { start: dual(1.9, 0.075), range: dual([0.12, 6.3], [0.005, 0.25]) },
    feed: { start: dual(0.2, 0.008), range: dual([0.12, 1.5], [0.005, 0.06]) },
    tools: [
      { tool: "tin-coated-carbide", speed: { start: dual(200, 650), range: dual([105, 290], [350, 950]) } },
      { tool: "polycrystalline-diamond", speed: { start: dual(760, 2500), range: dual([550, 1310], [1800, 4300]) } },
    ],
  },
];
