/** A program written inside MDX, without the blank lines and indentation around it. */
export const tidyProgram = (written: string): string => `${written.trim().replace(/^[ \t]+/gm, "")}\n`;
