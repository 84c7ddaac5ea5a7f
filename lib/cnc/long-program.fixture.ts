const ROW = 250;

/** A finishing raster over a wavy surface, as CAM software writes it: short lines, an arc at each turn, changes of feed. */
export function longProgram(lines: number): string {
  const blocks = ["G21 G17 G90 G54", "T1 M06", "S8000 M03", "G00 X0 Y0 Z5", "G01 Z-2 F900"];
  for (let count = 0; blocks.length < lines - 2; count++) {
    const [row, column] = [Math.floor(count / ROW), count % ROW];
    const forward = row % 2 === 0;
    const x = 0.5 * (forward ? column + 1 : ROW - 2 - column);
    const y = 0.25 * row;
    const z = -4 + 2 * Math.sin(x / 9) * Math.cos(y / 7);
    const feed = column % 25 === 0 ? ` F${900 + 4 * column}` : "";
    blocks.push(
      column === ROW - 1
        ? `N${count} ${forward ? "G03" : "G02"} Y${(y + 0.25).toFixed(3)} I0 J0.125`
        : `N${count} G01 X${x.toFixed(3)} Y${y.toFixed(3)} Z${z.toFixed(3)}${feed}`,
    );
  }
  return [...blocks, "G00 Z20", "M30"].join("\n");
}
