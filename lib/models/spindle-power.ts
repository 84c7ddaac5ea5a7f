import type { Relation } from "../solver/model";
import { relation } from "./relation";

export const powerFromRemoval: Relation = relation(
  "Cutting power",
  "cuttingPower = specificEnergy * removalRate",
  "Each unit of volume removed takes the specific energy.",
);

export const powerAtMotor: Relation = relation(
  "Motor power",
  "motorPower = cuttingPower / efficiency",
  "The motor supplies the losses in the drive as well as the cut.",
);

export const torqueFromPower: Relation = relation(
  "Torque",
  "torque = cuttingPower / (2 * pi * spindleSpeed)",
  "Power is torque times angular speed, and each revolution is 2π radians.",
);

export const losslessDrive = {
  equation: "efficiency = 1",
  why: "No efficiency is given, so the losses in the drive are left out.",
};
