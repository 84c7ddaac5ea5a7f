"use client";

import type { MakeThisPartProps } from "./LiveExercise";
import { whenNear } from "./when-near";

export type { MakeThisPartProps };

/** A lathe exercise in a lesson, marked against its drawing. */
export const MakeThisPart = whenNear<MakeThisPartProps>(async () => (await import("./LiveExercise")).LiveExercise);
