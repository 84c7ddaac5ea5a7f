import { create } from "zustand";
import { createJSONStorage, persist, type StateStorage } from "zustand/middleware";
import { PREFERENCES_KEY } from "./preferences-script";

interface Preferences {
  readonly theme: "auto" | "light" | "dark";
}

// With storage full or blocked, a preference still holds for the page that is open.
const forgivingStorage: StateStorage = {
  getItem: (key) => localStorage.getItem(key),
  removeItem: (key) => localStorage.removeItem(key),
  setItem: (key, value) => {
    try {
      localStorage.setItem(key, value);
    } catch {}
  },
};

export const usePreferences = create<Preferences>()(
  persist((): Preferences => ({ theme: "auto" }), {
    name: PREFERENCES_KEY,
    version: 1,
    storage: createJSONStorage(() => forgivingStorage),
  }),
);
