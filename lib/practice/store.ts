import { createStore, type StoreApi } from "zustand/vanilla";
import { clearShelf, readShelf, type Shelf, shelve } from "./shelf";
import { idOf, merged, type Work } from "./work";

export interface Progress {
  readonly works: Readonly<Record<string, Work>>;
  /** Stored text that could not be read. It is left where it is. */
  readonly damaged: Readonly<Record<string, string>>;
  /** The ids of work that storage refused, which lasts only as long as the page. */
  readonly unsaved: readonly string[];
  readonly isBlocked: boolean;
  /** Takes in what is in storage: at the start, and when another tab has written. */
  refresh(): void;
  save(works: readonly Work[]): void;
  clear(): void;
}

export function createProgressStore(shelf: Shelf): StoreApi<Progress> {
  return createStore<Progress>()((set, get) => ({
    works: {},
    damaged: {},
    unsaved: [],
    isBlocked: false,
    refresh() {
      try {
        const { works: stored, damaged } = readShelf(shelf);
        const works: Record<string, Work> = {};
        for (const work of [...stored, ...get().unsaved.flatMap((id) => get().works[id] ?? [])])
          works[idOf(work)] = merged(works[idOf(work)], work);
        set({ works, damaged, isBlocked: false });
      } catch {
        set({ isBlocked: true });
      }
    },
    save(changed) {
      const works = { ...get().works };
      for (const work of changed) works[idOf(work)] = merged(works[idOf(work)], work);
      // What was refused before is tried again, in case room has been made.
      const unsaved: string[] = [];
      for (const id of new Set([...changed.map(idOf), ...get().unsaved])) {
        const work = works[id];
        try {
          if (work) works[id] = shelve(shelf, work);
        } catch {
          unsaved.push(id);
        }
      }
      set({ works, unsaved });
    },
    clear() {
      set({ works: {}, damaged: {}, unsaved: [] });
      try {
        clearShelf(shelf);
      } catch {
        set({ isBlocked: true });
      }
    },
  }));
}
