import type { Control } from "./control";

/** Beyond these, in mm a revolution and mm a minute, the feed mode is more likely wrong than the feed meant. */
const MOST_PER_REVOLUTION = 3;
const LEAST_PER_MINUTE = 2;
const MOST_PER_MINUTE = 20_000;

function oddFeed({ modes, unit, setup }: Control): string | undefined {
  const feed = modes.feed * unit;
  const written = (): string => `F${modes.feed} means ${modes.feed} ${modes.inches ? "in" : "mm"}`;
  const lathe = setup.machine === "lathe";
  if (modes.perRevolution)
    return feed > MOST_PER_REVOLUTION && modes.hole !== 84 && modes.hole !== 74
      ? `${written()} in every revolution here, far too heavy a feed. For a feed per minute add ${lathe ? "G98" : "G94"}.`
      : undefined;
  if (feed < LEAST_PER_MINUTE)
    return `${written()} in a whole minute here. For a feed per revolution add ${lathe ? "G99" : "G95"}.`;
  return feed > MOST_PER_MINUTE ? `${written()} a minute, faster than a rapid. Check the decimal point.` : undefined;
}

/** Checks the feed and the spindle as a cut begins. Each fault is reported where it first matters. */
export function checkCutting(control: Control, threading: boolean): void {
  const { modes, diagnostics, line } = control;
  const warnOnce = (topic: string, message: string | undefined): void => {
    if (message && diagnostics.isNew(`${topic} ${modes.tool}`)) control.warn(message);
  };
  if (modes.feed <= 0) {
    control.stop();
    if (diagnostics.isNew("no feed"))
      diagnostics.error(line, "This move cuts, but no feed is in force. Add an F word above zero to this block.");
  } else if (!threading) warnOnce("feed", oddFeed(control));
  if (modes.spindle === 5)
    warnOnce("spindle", "The tool feeds with the spindle stopped. Start it first with M03 and a speed S.");
  else if (modes.speed === 0) warnOnce("spindle", "The spindle is on but has no speed. Give one with S.");
  if (!modes.surfaceSpeed) return;
  if (threading) warnOnce("thread", "A thread needs a steady spindle speed to keep its passes in step. Use G97.");
  else if (modes.speedLimit === undefined && diagnostics.isNew("no limit"))
    control.warn("Under G96 the spindle races as the tool nears the axis. Set a limit first, such as G50 S3000.");
}
