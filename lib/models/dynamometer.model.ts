import { defineModel } from "../solver/solve-model";
import { relation, SELDOM } from "./relation";

export default defineModel({
  id: "dynamometer",
  title: "Tool dynamometer",
  summary: "The tool as a cantilever: deflection, strain and bridge output from a force, or the force from a reading.",
  variables: {
    force: { symbol: "F_c", name: "Cutting force", kind: "force", aliases: ["load", "tangential force"] },
    overhang: {
      symbol: "L",
      name: "Overhang",
      kind: "length",
      aliases: ["cantilever length"],
      note: "From the clamp to the tip.",
    },
    shankWidth: { symbol: "b", name: "Shank width", kind: "length", aliases: ["breadth"] },
    shankHeight: {
      symbol: "h",
      name: "Shank height",
      kind: "length",
      aliases: ["shank depth"],
      note: "In the direction of the force.",
    },
    elasticModulus: {
      symbol: "E",
      name: "Young's modulus",
      kind: "stress",
      usual: ["40 GPa", "700 GPa"],
      aliases: ["elastic modulus", "modulus of elasticity"],
    },
    gaugeOffset: { symbol: "a", name: "Distance from clamp to gauges", kind: "length", atLeast: 0 },
    gaugeFactor: {
      symbol: "G",
      name: "Gauge factor",
      kind: "number",
      note: "Relative change of resistance over strain; about 2 for foil.",
    },
    deflection: { symbol: "δ", name: "Deflection at the tip", kind: "length" },
    strain: { symbol: "ε", name: "Strain at the gauges", kind: "number", below: 1, units: { si: "µε", us: "µε" } },
    bendingStress: { symbol: "σ", name: "Bending stress at the gauges", kind: "stress" },
    stiffness: { symbol: "k", name: "Stiffness", kind: "forcePerLength", aliases: ["spring rate"] },
    bridgeRatio: {
      symbol: "e",
      name: "Bridge output over supply",
      kind: "number",
      note: "For four active gauges. 0.001 is one millivolt for each volt.",
    },
  },
  relations: [
    relation(
      "Deflection of a cantilever",
      "deflection = 4 * force * overhang^3 / (elasticModulus * shankWidth * shankHeight^3)",
      "An end load bends a cantilever by FL³/3EI, and a rectangular section has I = bh³/12.",
    ),
    relation(
      "Bending stress",
      "bendingStress = 6 * force * (overhang - gaugeOffset) / (shankWidth * shankHeight^2)",
      "The stress at the surface is the bending moment over the section modulus, which is bh²/6 for a rectangle.",
    ),
    relation(
      "Hooke's law",
      "strain = bendingStress / elasticModulus",
      "The shank stays elastic, so strain is in proportion to stress.",
    ),
    relation(
      "Stiffness",
      "stiffness = force / deflection",
      "Stiffness is the force needed for each unit of deflection.",
    ),
    relation(
      "Stiffness of a cantilever",
      "stiffness = elasticModulus * shankWidth * shankHeight^3 / (4 * overhang^3)",
      "Force over deflection depends on the shank alone.",
      { cost: 1.5 },
    ),
    relation(
      "Deflection and strain",
      "deflection = 2 * strain * overhang^3 / (3 * shankHeight * (overhang - gaugeOffset))",
      "Divide the deflection by the strain, and the force, the modulus and the width cancel.",
      SELDOM,
    ),
    relation(
      "Output of a full bridge",
      "bridgeRatio = gaugeFactor * strain",
      "Each gauge unbalances the bridge by a quarter of its relative change in resistance, and all four add.",
    ),
  ],
  defaults: [
    { equation: "gaugeOffset = 0", why: "The strain is taken at the clamp, where it is greatest.", firmUnless: [] },
  ],
  checks: [
    { holds: "gaugeOffset < overhang", message: "The gauges must lie between the clamp and the tip." },
    {
      holds: "strain <= 0.003",
      advisory: true,
      message:
        "A strain above about 0.003 would yield most shanks, and the formulas hold only while the shank is elastic.",
    },
    {
      holds: "overhang >= 1.5 * shankHeight",
      advisory: true,
      message:
        "So short a shank also deflects in shear, which beam theory leaves out. The true deflection is at least a third more.",
    },
  ],
  mistakes: [
    {
      id: "section-turned",
      message:
        "Width and height seem to have changed places. The height, along the force, is the one that is squared or cubed.",
      instead: { shankWidth: "shankHeight", shankHeight: "shankWidth" },
    },
  ],
  typical: {
    force: "930 N",
    overhang: "67 mm",
    shankWidth: "17 mm",
    shankHeight: "23 mm",
    elasticModulus: "207 GPa",
    gaugeOffset: "11 mm",
    gaugeFactor: "2.1",
  },
  example: {
    given: { force: "900 N", overhang: "50 mm", shankWidth: "20 mm", shankHeight: "20 mm", elasticModulus: "210 GPa" },
    find: ["deflection", "strain"],
  },
});
