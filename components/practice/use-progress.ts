import { useStore } from "zustand";
import { download } from "@/components/ui/download";
import { progressFileText } from "@/lib/practice/progress-file";
import { KEY_PREFIX } from "@/lib/practice/shelf";
import { createProgressStore, type Progress } from "@/lib/practice/store";

const store = createProgressStore({
  keys: () => Object.keys(localStorage),
  get: (key) => localStorage.getItem(key),
  set: (key, text) => localStorage.setItem(key, text),
  remove: (key) => localStorage.removeItem(key),
});

export const useProgress = (): Progress => useStore(store);

/** Loads what is stored, and keeps up with other tabs until the returned function is called. */
export function followStorage(): () => void {
  const { refresh } = store.getState();
  const listening = new AbortController();
  addEventListener("storage", ({ key }) => (key === null || key.startsWith(KEY_PREFIX)) && refresh(), listening);
  // A page that the Back button restores has heard nothing while it was away.
  addEventListener("pageshow", refresh, listening);
  refresh();
  return () => listening.abort();
}

export function exportProgress(): void {
  const { works, damaged } = store.getState();
  download("swarf-progress.json", progressFileText(Object.values(works), damaged), "application/json");
}
