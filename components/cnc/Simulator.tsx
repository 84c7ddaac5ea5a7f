"use client";

import type { SimulatorProps } from "./LiveSimulator";
import { whenNear } from "./when-near";

export type { SimulatorProps };

/** A program in a lesson, to play, step through and edit. */
export const Simulator = whenNear<SimulatorProps>(async () => (await import("./LiveSimulator")).LiveSimulator);
