import { decodeText } from "../text/decode";
import type { Machine } from "./setup";

/** A program's text with plain line breaks, or nothing if the bytes are a document or a picture instead. */
export function programInFile(bytes: Uint8Array): string | undefined {
  const text = decodeText(bytes);
  const head = text.slice(0, 2000);
  const controls = head.replace(/[\0\t\n\f\r]|\P{Cc}/gu, "").length;
  if (/^(PK\p{Cc}|%PDF|\{\\rtf)/u.test(head) || controls > 2 + head.length / 50) return undefined;
  return text.replace(/\r\n?/g, "\n");
}

/** Only a mill has a Y axis; a program that moves in X without it is taken for the lathe's. */
export function machineFor(text: string): Machine | undefined {
  const code = text.slice(0, 20_000).replace(/(\(|;|\/\/).*/g, "");
  if (/(?<![A-Z])Y\s*[-+]?\.?\d/i.test(code)) return "mill";
  return /(?<![A-Z])[XU]\s*[-+]?\.?\d/i.test(code) ? "lathe" : undefined;
}

/** A name that any file system accepts, with the extension it had or else .nc. */
export function programFileName(name: string): string {
  const safe =
    name
      .replace(/[\\/:*?"<>|\p{C}]+/gu, " ")
      .replace(/^[\s.]+|[\s.]+$/g, "")
      .slice(0, 100) || "program";
  return /\.[a-z]{1,5}$/i.test(safe) ? safe : `${safe}.nc`;
}
