import { startTransition, useEffect, useRef, useState } from "react";

/**
 * The value, once it has stood for `delay` milliseconds. What is drawn from it is drawn after the answers have been painted, and
 * gives way to the next key.
 */
export function useSettled<T>(value: T, delay: number): T {
  const [settled, setSettled] = useState(value);
  const latest = useRef(value);
  useEffect(() => {
    if (latest.current === value) return;
    const timer = setTimeout(() => {
      latest.current = value;
      startTransition(() => setSettled(value));
    }, delay);
    return () => clearTimeout(timer);
  }, [value, delay]);
  return settled;
}
