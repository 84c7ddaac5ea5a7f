import { between, oneOf, type Problem } from "@/lib/problems/problem";

const SHANK = {
  shankWidth: oneOf(["12 mm", "16 mm", "20 mm"], ["1/2 in", "5/8 in", "3/4 in"]),
  shankHeight: oneOf(["20 mm", "25 mm"], ["3/4 in", "1 in"]),
};

export const problems: readonly Problem[] = [
  {
    id: "dynamometer-deflection",
    title: "Deflection and strain of a tool shank",
    model: "dynamometer",
    wording:
      "A tool shank {shankWidth} wide and {shankHeight} high, with a Young's modulus of {elasticModulus}, overhangs its clamp by {overhang}. A cutting force of {force} acts at the tip. Find the deflection there, and the strain at the clamp.",
    given: { shankWidth: "16 mm", shankHeight: "20 mm", elasticModulus: "210 GPa", overhang: "40 mm", force: "1200 N" },
    find: ["deflection", "strain"],
    vary: { ...SHANK, overhang: between("40 mm", "70 mm", 5), force: between("600 N", "2000 N", 100) },
  },
  {
    id: "dynamometer-force-from-strain",
    title: "The force from a strain reading",
    model: "dynamometer",
    wording:
      "Gauges with a gauge factor of {gaugeFactor} are bonded {gaugeOffset} from the clamp of a shank {shankWidth} wide and {shankHeight} high, which overhangs by {overhang}. Its Young's modulus is {elasticModulus}. During a cut they show a strain of {strain}. Find the cutting force, and the output of a full bridge as a fraction of its supply.",
    given: {
      gaugeFactor: "2.1",
      gaugeOffset: "10 mm",
      shankWidth: "20 mm",
      shankHeight: "20 mm",
      overhang: "70 mm",
      elasticModulus: "210 GPa",
      strain: "180 µε",
    },
    find: ["force", "bridgeRatio"],
    vary: { ...SHANK, overhang: between("50 mm", "80 mm", 5), force: between("600 N", "2000 N", 100) },
    derive: ["strain"],
  },
  {
    id: "dynamometer-longest-overhang",
    title: "The longest overhang",
    model: "dynamometer",
    wording:
      "The tip of a dynamometer may deflect by no more than {deflection} under a cutting force of {force}. Its beam is {shankWidth} wide and {shankHeight} high, with a Young's modulus of {elasticModulus}. How far may it overhang, and what strain will gauges at the clamp then see?",
    given: {
      deflection: "0.025 mm",
      force: "1500 N",
      shankWidth: "20 mm",
      shankHeight: "25 mm",
      elasticModulus: "210 GPa",
    },
    find: ["overhang", "strain"],
    vary: { ...SHANK, deflection: between("0.015 mm", "0.04 mm", 0.005), force: between("800 N", "2000 N", 100) },
  },
];
