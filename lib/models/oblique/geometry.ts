import type { Relation } from "../../solver/model";
import { relation, SELDOM } from "../relation";
import { normalRakeRelation } from "./coefficients";

const COS = "cos(sideCuttingEdgeAngle)";
const SIN = "sin(sideCuttingEdgeAngle)";

export const geometryRelations: readonly Relation[] = [
  relation(
    "Side cutting edge and approach angles",
    "sideCuttingEdgeAngle = 90deg - approachAngle",
    "One is measured from the shank's axis and the other from the direction of feed.",
  ),
  relation(
    "Inclination of the edge",
    `tan(inclinationAngle) = tan(backRake) * ${COS} - tan(sideRake) * ${SIN}`,
    "Going along the edge from the nose, back rake takes the face down and side rake brings it up.",
  ),
  relation(
    "Orthogonal rake",
    `tan(orthogonalRake) = tan(sideRake) * ${COS} + tan(backRake) * ${SIN}`,
    "Going square to the edge, both rakes take the face down, each by its share of the way.",
  ),
  relation(
    "Back rake",
    `tan(backRake) = tan(inclinationAngle) * ${COS} + tan(orthogonalRake) * ${SIN}`,
    "Resolve the slopes along and across the edge into the direction of the shank.",
  ),
  relation(
    "Side rake",
    `tan(sideRake) = tan(orthogonalRake) * ${COS} - tan(inclinationAngle) * ${SIN}`,
    "Resolve the slopes along and across the edge into the direction of the feed.",
  ),
  relation(
    "Turn between the two systems",
    "tan(sideCuttingEdgeAngle) = (tan(backRake) * tan(orthogonalRake) - tan(sideRake) * tan(inclinationAngle)) / (tan(backRake) * tan(inclinationAngle) + tan(sideRake) * tan(orthogonalRake))",
    "Both pairs of slopes describe one face, in axes turned through the side cutting edge angle.",
    SELDOM,
  ),
  normalRakeRelation("orthogonalRake"),
  relation(
    "Effective rake",
    "sin(effectiveRake) = sin(chipFlowAngle) * sin(inclinationAngle) + cos(chipFlowAngle) * cos(inclinationAngle) * sin(normalRake)",
    "This is the rake that the chip meets, in the plane that holds both the cutting speed and its own path.",
  ),
  relation(
    "Uncut thickness",
    `uncutThickness = feed * ${COS}`,
    "Thickness is measured square to the edge, so a slanting edge thins the chip.",
  ),
  relation(
    "Width of cut",
    `width = depthOfCut / ${COS}`,
    "A slanting edge spreads the depth of cut over a greater length.",
  ),
];
