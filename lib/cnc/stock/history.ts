import { unitOf } from "../control/modes";
import { partOf } from "../geometry/segment";
import type { Setup } from "../setup";
import type { Step } from "../step";
import { Bar } from "./bar";
import { bitesOf, threadBites } from "./bites";
import type { Turning } from "./turning";

/** Threads with more turns than this in all their passes are shown down to the root, without teeth. */
const MOST_TURNS = 20_000;

const leadOf = ({ modes }: Step): number => modes.feed * unitOf(modes);
const turnsOf = (step: Step): number => Math.abs(step.to[2] - step.from[2]) / leadOf(step);

/** The bar at any moment of a run, with the teeth of its threads. Copies kept along the way make scrubbing quick. */
export class BarHistory {
  private readonly kept: Bar[];
  private readonly spacing: number;
  private readonly showsTeeth: boolean;

  constructor(
    private readonly steps: readonly Step[],
    private readonly turning: Turning,
    private readonly setup: Setup,
  ) {
    this.kept = [Bar.of(turning.stock)];
    this.spacing = Math.max(8, Math.ceil(steps.length / 200));
    const passes = steps.filter(({ purpose }) => purpose?.action === "thread");
    this.showsTeeth = passes.length > 0 && passes.reduce((sum, step) => sum + turnsOf(step), 0) <= MOST_TURNS;
  }

  /** The bar when the step at `place` is `share` done. */
  at(place: number, share: number): Bar {
    if (place >= this.steps.length - 1 && share === 1 && !this.showsTeeth) return this.turning.finished;
    const stage = Math.floor(place / this.spacing);
    while (this.kept.length <= stage)
      this.kept.push(this.replay(this.kept.length - 1, this.kept.length * this.spacing));
    const bar = this.replay(stage, place);
    this.cut(bar, place, share);
    return bar;
  }

  private replay(stage: number, until: number): Bar {
    const bar = this.kept[stage]?.copy() ?? Bar.of(this.turning.stock);
    for (let place = stage * this.spacing; place < until; place++) this.cut(bar, place, 1);
    return bar;
  }

  private cut(bar: Bar, place: number, share: number): void {
    const step = this.steps[place];
    const cut = this.turning.cuts.get(place);
    if (!step || !cut || share === 0) return;
    const toothed = cut.tool === "thread" && this.showsTeeth;
    // A run-out is less than a turn or two long, and out of step with the vees before it.
    if (toothed && Math.abs(step.to[0] - step.from[0]) >= 0.7 * Math.abs(step.to[2] - step.from[2])) return;
    const bites = toothed
      ? threadBites(step, cut.side, leadOf(step), step.purpose?.angle || 60, share)
      : bitesOf(partOf(step, share), cut, this.setup);
    for (const bite of bites) bar.remove(bite);
  }
}
