import { findSolver } from "../models";
import { between, oneOf, type Problem } from "../problems/problem";
import { type Assignment, EMPTY_ASSIGNMENT, itemOf } from "./assignment";
import { type Deal, deal } from "./deal";
import { finish } from "./job";

/** Twelve variants, with answers that are easily worked by hand. */
export const CONE: Problem = {
  id: "cone",
  title: "Cone",
  model: "taper",
  wording:
    "A cone runs from {largeDiameter} to {smallDiameter} over {taperLength}. Find the conicity and the half angle.",
  given: { largeDiameter: "80 mm", smallDiameter: "50 mm", taperLength: "100 mm" },
  find: ["conicity", "halfAngle"],
  vary: { largeDiameter: between("60 mm", "90 mm", 10), taperLength: oneOf(["100 mm", "150 mm", "200 mm"]) },
};

export const THREAD: Problem = {
  id: "thread",
  title: "Thread",
  model: "change-gears",
  wording: "Cut {threadPitch} from {leadScrewPitch}.",
  given: { leadScrewPitch: "6 mm", threadPitch: "2 mm" },
  find: [],
};

export const assignmentOf = (changes: Partial<Assignment>): Assignment => ({
  ...EMPTY_ASSIGNMENT,
  seed: "spring",
  items: [itemOf(CONE)],
  ...changes,
});

export const dealOf = (changes: Partial<Assignment>): Deal => finish(deal(assignmentOf(changes), findSolver));
