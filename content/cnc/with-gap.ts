const ENDING = "G28 U0 W0\nM05\nM30";

/** An exercise's lathe program twice over: with a gap where the reader's blocks go, and with the gap filled. */
export function withGap(opening: string, blocks: string, subprogram?: string): { starter: string; solution: string } {
  return {
    starter: [opening, "(YOUR BLOCKS HERE)", "", ENDING].join("\n"),
    solution: [opening, blocks, ENDING, ...(subprogram ? ["", subprogram] : [])].join("\n"),
  };
}
