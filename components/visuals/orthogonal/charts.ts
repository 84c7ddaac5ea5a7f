import type { Chart } from "@/components/charts/chart";
import { readingOf, spread } from "../reading";
import type { Solved } from "../visuals";

/** The shear angle and the strain that each chip ratio would mean with this tool. */
export function chipChart(solved: Solved): Chart[] {
  const { rakeAngle, chipRatio, shearStrain } = solved.solution.values;
  if (rakeAngle === undefined || chipRatio === undefined || shearStrain === undefined) return [];
  const { text, axis, point, curve } = readingOf(solved);
  const ratios = spread(Math.min(0.15, chipRatio), Math.max(1, chipRatio), 18);
  const against = (name: string): ReturnType<typeof curve> => curve("chipRatio", name, ratios, ["rakeAngle"]);
  return [
    {
      title: "Shear angle and strain against chip ratio",
      description: `With a rake angle of ${text("rakeAngle")}, this cut's chip ratio of ${text("chipRatio")} means a shear angle of ${text("shearAngle")} and a strain of ${text("shearStrain")}. Thicker chips, to the left, have been strained far more.`,
      x: axis("chipRatio"),
      y: axis("shearAngle"),
      right: axis("shearStrain"),
      series: [
        { name: "Shear angle", points: against("shearAngle"), tone: "shear" },
        { name: "Shear strain", points: against("shearStrain"), style: "dashed", tone: "thrust", onRightAxis: true },
        { name: "This cut's angle", points: [point("chipRatio", "shearAngle")], style: "circle", tone: "shear" },
        {
          name: "This cut's strain",
          points: [point("chipRatio", "shearStrain")],
          style: "diamond",
          tone: "thrust",
          onRightAxis: true,
        },
      ],
    },
  ];
}

/** The force that would shear this layer on a plane at any angle. Merchant's theory picks the least. */
export function merchantChart(solved: Solved): Chart[] {
  const { rakeAngle, frictionAngle, shearAngle, shearForce } = solved.solution.values;
  if (rakeAngle === undefined || frictionAngle === undefined || !shearAngle || !shearForce) return [];
  const { text, axis, point, curve } = readingOf(solved);
  // Only the product of stress and area matters, so any area will do where the cut's own is unknown.
  const { uncutArea = 1e-6 } = solved.solution.values;
  const held = { rakeAngle, frictionAngle, uncutArea, shearStress: (shearForce * Math.sin(shearAngle)) / uncutArea };
  const easiest = Math.PI / 4 + (rakeAngle - frictionAngle) / 2;
  const halfSpan = Math.max(0.7 * easiest, Math.abs(shearAngle - easiest));
  const least = curve("shearAngle", "cuttingForce", [easiest], held);
  if (!least.length) return [];
  const agrees = Math.abs(shearAngle - easiest) < 1e-3;
  return [
    {
      title: "Cutting force against shear angle",
      description: `With this shear stress, rake and friction, the force is least at a shear angle of ${text("shearAngle", easiest)}, the angle of Merchant's theory. ${agrees ? "This cut lies at that minimum." : `This cut shears at ${text("shearAngle")}.`}`,
      x: axis("shearAngle"),
      y: axis("cuttingForce"),
      series: [
        {
          name: "Force needed",
          points: curve("shearAngle", "cuttingForce", spread(easiest - halfSpan, easiest + halfSpan), held),
          tone: "cutting",
        },
        { name: "Merchant's minimum", points: least, style: "diamond", tone: "accent" },
        ...(agrees
          ? []
          : [
              {
                name: "This cut",
                points: [point("shearAngle", "cuttingForce")],
                style: "circle",
                tone: "resultant",
              } as const,
            ]),
      ],
    },
  ];
}

export function energyChart(solved: Solved): Chart[] {
  const { shearShare, frictionShare, cuttingPower } = solved.solution.values;
  if (shearShare === undefined || frictionShare === undefined) return [];
  const { text, axis, point } = readingOf(solved);
  const percent = (share: number): string => `${Math.round(100 * share)}\u00a0%`;
  const [shear, friction] =
    cuttingPower === undefined ? [100 * shearShare, 100 * frictionShare] : point("shearPower", "frictionPower");
  return [
    {
      title: "Where the energy goes",
      description: `The shear plane takes ${percent(shearShare)} of the ${cuttingPower === undefined ? "energy" : text("cuttingPower")}, and friction on the rake face the other ${percent(frictionShare)}.`,
      axis: cuttingPower === undefined ? { label: "Share of the cutting energy (%)" } : axis("cuttingPower"),
      categories: ["This cut"],
      parts: [
        { name: "Shear", values: [shear], tone: "shear" },
        { name: "Friction", values: [friction], tone: "friction" },
      ],
    },
  ];
}
