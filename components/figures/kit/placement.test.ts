import { describe, expect, it } from "vitest";
import { around, placeLabels } from "./placement";

const PAGE = { width: 200, height: 200, lines: [] };
const aboveFirst = (text: string, y = 100): Parameters<typeof placeLabels>[0][number] => ({
  text,
  spots: around([100, y], 4, 90),
});

describe("placing labels", () => {
  it("takes the first spot when it is free", () => {
    expect(placeLabels([aboveFirst("A")], PAGE)[0]?.at).toEqual([100, 84.5]);
  });

  it("moves a second label clear of the first", () => {
    const [first, second] = placeLabels([aboveFirst("first"), aboveFirst("second")], PAGE);
    expect(Math.abs((first?.at[1] ?? 0) - (second?.at[1] ?? 0))).toBeGreaterThanOrEqual(18);
  });

  it("keeps off a line", () => {
    const [label] = placeLabels([aboveFirst("A")], {
      ...PAGE,
      lines: [
        [
          [0, 85],
          [200, 85],
        ],
      ],
    });
    expect(Math.abs((label?.at[1] ?? 85) - 85)).toBeGreaterThanOrEqual(7);
  });

  it("stays on the page", () => {
    expect(placeLabels([aboveFirst("A", 2)], PAGE)[0]?.at[1]).toBeGreaterThanOrEqual(9);
  });
});
