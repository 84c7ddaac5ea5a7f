import { between, type Problem } from "@/lib/problems/problem";

export const problems: readonly Problem[] = [
  {
    id: "shaper-slotted-lever",
    title: "Ratio and stroke of a slotted lever",
    model: "shaping",
    wording:
      "The crank pin of a shaper is set at a radius of {crankRadius}. The slotted lever is {leverLength} long and is pivoted {centreDistance} below the crank's axis. Find the crank angle of the return stroke, the quick-return ratio (cutting time over return time) and the length of the stroke.",
    given: { crankRadius: "110 mm", centreDistance: "300 mm", leverLength: "600 mm" },
    find: ["returnAngle", "quickReturnRatio", "strokeLength"],
    vary: {
      crankRadius: between("60 mm", "140 mm", 5),
      centreDistance: between("280 mm", "380 mm", 10),
      leverLength: between("560 mm", "760 mm", 20),
    },
  },
  {
    id: "shaper-speed-and-time",
    title: "Cutting speed and time on a shaper",
    model: "shaping",
    wording:
      "A shaper's crank turns through {cuttingAngle} while the tool cuts. The ram runs at {strokeRate}, counting a cut and its return as one, with a stroke of {strokeLength}. The table feeds {feed} across a plate {width} wide. Find the quick-return ratio (cutting time over return time), the mean cutting speed and the time for one pass over the plate.",
    given: {
      cuttingAngle: "216 deg",
      strokeLength: "250 mm",
      strokeRate: "30 strokes/min",
      feed: "0.5 mm/stroke",
      width: "120 mm",
    },
    find: ["quickReturnRatio", "cuttingSpeed", "cuttingTime"],
    vary: {
      cuttingAngle: between("204 deg", "228 deg", 2),
      strokeLength: between("200 mm", "400 mm", 25),
      strokeRate: between("20 strokes/min", "40 strokes/min", 2),
      feed: between("0.3 mm/stroke", "0.8 mm/stroke", 0.1),
      width: between("80 mm", "200 mm", 10),
    },
  },
  {
    id: "shaper-stroke-rate-and-power",
    title: "Setting a shaper for a cutting speed",
    model: "shaping",
    wording:
      "An iron block {workLength} long is to be shaped at a mean cutting speed of {cuttingSpeed}, with a stroke {allowance} longer than the block. The cut takes {quickReturnRatio} times as long as the return. The feed is {feed}, the depth {depthOfCut} and the specific energy {specificEnergy}. Find the stroke rate, the cutting force and the mean power during the cut.",
    given: {
      workLength: "300 mm",
      allowance: "40 mm",
      cuttingSpeed: "15 m/min",
      quickReturnRatio: "1.5",
      feed: "0.6 mm/stroke",
      depthOfCut: "3 mm",
      specificEnergy: "1.6 J/mm^3",
    },
    find: ["strokeRate", "cuttingForce", "cuttingPower"],
    vary: {
      workLength: between("200 mm", "450 mm", 25),
      allowance: between("30 mm", "50 mm", 10),
      cuttingSpeed: between("10 m/min", "20 m/min", 1),
      quickReturnRatio: between("1.3", "1.7", 0.1),
      feed: between("0.4 mm/stroke", "0.8 mm/stroke", 0.1),
      depthOfCut: between("2 mm", "4 mm", 0.5),
      specificEnergy: between("1.3 J/mm^3", "2.0 J/mm^3", 0.1),
    },
  },
  {
    id: "slotter-whitworth",
    title: "A Whitworth quick-return drive",
    model: "shaping",
    options: { mechanism: "whitworth" },
    wording:
      "In the Whitworth drive of a slotting machine, the fixed centres are {centreDistance} apart and the driving crank has a radius of {crankRadius}. The ram's line passes through the slotted bar's pivot, square to the line of centres. The ram runs at {strokeRate} with a stroke of {strokeLength}. Find the quick-return ratio (cutting time over return time) and the mean cutting speed.",
    given: { centreDistance: "50 mm", crankRadius: "120 mm", strokeRate: "40 strokes/min", strokeLength: "200 mm" },
    find: ["quickReturnRatio", "cuttingSpeed"],
    vary: {
      centreDistance: between("35 mm", "60 mm", 5),
      crankRadius: between("100 mm", "150 mm", 10),
      strokeRate: between("30 strokes/min", "50 strokes/min", 5),
      strokeLength: between("150 mm", "250 mm", 25),
    },
  },
];
