import { edgeRakes } from "../../setups/tool-rakes";
import type { Procedure } from "../../solver/model";
import type { Table } from "../../solver/solver";
import { DEGREE } from "../../units/atoms";
import { formatNumber, typeset } from "../../units/format";
import type { UnitSystem } from "../../units/kinds";
import { inUnit } from "../../units/quantity";
import { type Axis, contactOf, loadsOf, NOSE_INPUTS, type NoseCut, noseCutOf, noseForce, thicknessAt } from "./nose";

const SAMPLE_STRIPS = 6;

/** Few enough rows for a reader to check the integral by Simpson's rule. */
function samples(cut: NoseCut, axis: Axis, system: UnitSystem): Table {
  const [length, load] = system === "us" ? ["in", "lbf/in"] : ["mm", "N/mm"];
  const [from, to] = contactOf(cut);
  const rows = Array.from({ length: SAMPLE_STRIPS + 1 }, (_, place) => {
    const angle = from + ((to - from) * place) / SAMPLE_STRIPS;
    const { inclinationAngle, normalRake } = edgeRakes(cut, angle);
    return [
      ...[angle, inclinationAngle, normalRake].map((each) => String(Number((each / DEGREE).toFixed(1)))),
      inUnit(thicknessAt(cut, angle), length, "length").toFixed(system === "us" ? 5 : 4),
      formatNumber(Number(inUnit(loadsOf(cut)(angle)[axis], load, "forcePerLength").toFixed(6))),
    ].map(typeset);
  });
  return { head: ["Angle (°)", "Inclination (°)", "Normal rake (°)", `Thickness (${length})`, `Load (${load})`], rows };
}

function integral(axis: Axis, title: string, why: string, tex: string, text: string): Procedure {
  return {
    title,
    why,
    output: `noseForce${axis.toUpperCase()}`,
    // Each edge coefficient enters only the sums along which it acts.
    inputs: NOSE_INPUTS.filter((name) => !name.includes("Edge") || name.startsWith("tangential") === (axis === "x")),
    notation: {
      tex: String.raw`\int_{\text{nose}} ${tex}\,r_n\,d\theta`,
      text: `integral over the nose of ${text} r_n dθ`,
    },
    compute: (si) => noseForce(noseCutOf(si), axis),
    table: (si, system) => samples(noseCutOf(si), axis, system),
  };
}

const ELEMENTS =
  "Each element of the nose is a short straight edge, set at its own angle θ, with its own thickness, rakes and coefficients, and a chip that flows by Stabler's rule.";
const TURNED =
  "Each element of the nose bears a feed load square to it and a radial load along it, each its own coefficient times the thickness, plus the edge coefficient.";

export const noseIntegrals: readonly Procedure[] = [
  integral(
    "x",
    "Tangential force on the nose",
    `${ELEMENTS} The table samples the load on a unit length of edge; the sum itself is carried to 0.01 %.`,
    String.raw`(K_{tc}\,t + K_{te})`,
    "(K_tc t + K_te)",
  ),
  integral(
    "y",
    "Force on the nose along the radius",
    `${TURNED} Resolve both towards the axis of the work, and add up.`,
    String.raw`(q_r\cos\theta - q_f\sin\theta)`,
    "(q_r cos θ − q_f sin θ)",
  ),
  integral(
    "z",
    "Force on the nose along the axis",
    `${TURNED} Resolve both against the feed, and add up.`,
    String.raw`(q_f\cos\theta + q_r\sin\theta)`,
    "(q_f cos θ + q_r sin θ)",
  ),
];
