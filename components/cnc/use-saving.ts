import { useEffect, useState } from "react";

export function stored(key: string): string | undefined {
  try {
    return localStorage.getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

/** False if storage is full or blocked. */
export function store(key: string, text: string): boolean {
  try {
    localStorage.setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

/** Keeps a value in the browser once typing pauses or the page is left. False while it cannot be kept. */
export function useSaving<T>(key: string, value: T | undefined, toText: (value: T) => string): boolean {
  const [saved, setSaved] = useState(true);
  useEffect(() => {
    if (value === undefined) return;
    const listening = new AbortController();
    const save = (): void => {
      listening.abort();
      setSaved(store(key, toText(value)));
    };
    const timer = setTimeout(save, 500);
    addEventListener("pagehide", save, listening);
    return () => {
      clearTimeout(timer);
      listening.abort();
    };
  }, [key, value, toText]);
  return saved;
}
