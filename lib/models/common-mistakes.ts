import type { Mistake } from "../solver/model";

const each = (names: readonly string[], used: (name: string) => string): Mistake["instead"] =>
  Object.fromEntries(names.map((name) => [name, used(name)]));

/** `unaffected` are found from the true diameters even so, such as a depth of cut. */
export const radiusForDiameter = (diameters: readonly string[], unaffected: readonly string[] = []): Mistake => ({
  id: "radius-for-diameter",
  message: "You seem to have a radius where the diameter belongs. One revolution covers π times the diameter.",
  instead: { ...each(diameters, (name) => `${name} / 2`), ...each(unaffected, (name) => name) },
});

export const rakeSign = (...rakes: readonly string[]): Mistake => ({
  id: "rake-sign",
  message:
    "You seem to have the sign of the rake reversed. Enter it with its own sign, and mind the minus in the formula.",
  instead: each(rakes, (name) => `-${name}`),
});

export const efficiencyMultiplied: Mistake = {
  id: "efficiency-multiplied",
  message: "You seem to have applied the efficiency the wrong way round. The motor must give more than the cut takes.",
  instead: { efficiency: "1 / efficiency" },
};
