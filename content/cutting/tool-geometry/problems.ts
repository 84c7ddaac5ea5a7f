import { between, type Problem } from "@/lib/problems/problem";

export const problems: readonly Problem[] = [
  {
    id: "asa-to-ors",
    title: "From ASA angles to ORS",
    model: "oblique",
    wording:
      "A turning tool has a back rake of {backRake}, a side rake of {sideRake} and a side cutting edge angle of {sideCuttingEdgeAngle}. Find its approach angle, inclination, orthogonal rake and normal rake.",
    given: { backRake: "8 deg", sideRake: "12 deg", sideCuttingEdgeAngle: "15 deg" },
    find: ["approachAngle", "inclinationAngle", "orthogonalRake", "normalRake"],
    vary: {
      backRake: between("4 deg", "15 deg", 1),
      sideRake: between("5 deg", "16 deg", 1),
      sideCuttingEdgeAngle: between("10 deg", "30 deg", 5),
    },
  },
  {
    id: "ors-to-asa",
    title: "From ORS angles to ASA",
    model: "oblique",
    wording:
      "A drawing calls for an inclination of {inclinationAngle}, an orthogonal rake of {orthogonalRake} and an approach angle of {approachAngle}. The grinder's vice tilts along and across the shank. To what back rake and side rake should it be set?",
    given: { inclinationAngle: "-4 deg", orthogonalRake: "10 deg", approachAngle: "60 deg" },
    find: ["backRake", "sideRake"],
    vary: {
      inclinationAngle: between("-6 deg", "6 deg", 1),
      orthogonalRake: between("5 deg", "16 deg", 1),
      approachAngle: between("45 deg", "75 deg", 15),
    },
  },
  {
    id: "back-rake-for-level-edge",
    title: "The back rake for a level edge",
    model: "oblique",
    wording:
      "A tool for a test of orthogonal cutting must have an inclination of {inclinationAngle}. Its side rake is {sideRake} and its side cutting edge angle is {sideCuttingEdgeAngle}. What back rake does it need, and what is its orthogonal rake then?",
    given: { inclinationAngle: "0 deg", sideRake: "10 deg", sideCuttingEdgeAngle: "30 deg" },
    find: ["backRake", "orthogonalRake"],
    vary: { sideRake: between("4 deg", "20 deg", 1), sideCuttingEdgeAngle: between("10 deg", "45 deg", 1) },
  },
];
