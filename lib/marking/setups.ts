import type { Solver } from "../solver/solver";
import { indexingQuestion } from "./indexing";
import type { SetupQuestion } from "./part";
import { threadTrainQuestion } from "./thread-train";

const QUESTIONS: Readonly<Record<string, SetupQuestion>> = {
  "change-gears": threadTrainQuestion,
  indexing: indexingQuestion,
};

export const setupQuestionFor = ({ id }: Solver): SetupQuestion | undefined => QUESTIONS[id];
