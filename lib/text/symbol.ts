/** The letter and subscript of a symbol such as "F_c", with phi in the form that KaTeX sets. */
export const partsOf = (symbol: string): string[] => symbol.replaceAll("φ", "ϕ").split("_");
