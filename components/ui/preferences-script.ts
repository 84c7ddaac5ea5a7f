export const PREFERENCES_KEY = "swarf.preferences";

/** Runs before the first paint, so that a chosen theme never flashes. */
export const applyStoredTheme = `try{document.documentElement.dataset.theme=JSON.parse(localStorage.getItem("${PREFERENCES_KEY}")).state.theme}catch{}`;
