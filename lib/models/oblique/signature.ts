import { readSignature, SIGNATURE_ORDER, TOOL_ANGLE_LIMITS } from "../../setups/tool-signature";
import type { TableValue } from "../../solver/model";
import type { OptionValues } from "../../solver/options";
import type { Fault } from "../../solver/solver";
import { DEGREE } from "../../units/atoms";
import { formatNumber } from "../../units/format";

// Of a signature's seven numbers, only these bear on the forces.
const PLACES = [
  [0, "first"],
  [1, "second"],
  [5, "sixth"],
] as const;

export function signatureValues({ signature = "" }: OptionValues): TableValue[] {
  const reading = readSignature(String(signature));
  if (!reading.ok) return [];
  const { tool, system, guessed } = reading;
  const guess = guessed ? ` It names no system, and its sixth number suggests ${system}.` : "";
  return PLACES.flatMap(([place, ordinal]) => {
    const angle = SIGNATURE_ORDER[system][place];
    if (!angle) return [];
    const [name] = TOOL_ANGLE_LIMITS[angle];
    return {
      variable: angle,
      text: `${formatNumber(tool[angle] / DEGREE, 8)} deg`,
      title: `Read the ${name} from the signature`,
      why: `The ${name} is the ${ordinal} number of an ${system} signature.${place === 5 ? guess : ""}`,
    };
  });
}

export function signatureFault(signature: unknown): Fault | undefined {
  const text = String(signature ?? "");
  const reading = readSignature(text);
  if (reading.ok || !text.trim()) return undefined;
  return { kind: "input", message: `Tool signature: ${reading.message}`, variables: ["signature"] };
}
