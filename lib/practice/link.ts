/** Opens a set of problems with fresh numbers for whoever follows it. It carries nothing but their ids. */
export const practiceLink = (problemIds: readonly string[]): string =>
  `/practice/?problems=${problemIds.map(encodeURIComponent).join(",")}`;
