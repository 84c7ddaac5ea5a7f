import { type ComponentType, type ReactNode, use, useEffect, useRef, useState } from "react";
import { flushSync } from "react-dom";
// The markup that the build writes needs its styles before any script has loaded.
import "./cnc.module.css";
import "./editor/editor.module.css";
import "./stage/stage.module.css";

const KEEP_MARKUP = { __html: "" };
const CONTROLS = "button, input, select, summary, [tabindex]";

/**
 * Leaves a component as the markup that the build wrote, which reads and prints as it is, and fetches its code only
 * when the reader nears it. A lesson can then hold simulators and worked examples within its budget for scripts.
 */
export function whenNear<Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  const building = typeof window === "undefined" ? load() : undefined;
  // biome-ignore lint/correctness/noComponentHookFactories: like React.lazy, this is called once, at module level
  return function WhenNear(props: Props): ReactNode {
    const box = useRef<HTMLDivElement>(null);
    const [loaded, setLoaded] = useState<{ readonly Live: ComponentType<Props> }>();
    useEffect(() => {
      const controls = (): HTMLElement[] => [...(box.current?.querySelectorAll<HTMLElement>(CONTROLS) ?? [])];
      const watcher = new IntersectionObserver(
        async (entries) => {
          // A failed fetch is tried again when the reader next comes near.
          const Live = entries.some((entry) => entry.isIntersecting) && (await load().catch(() => undefined));
          if (!Live) return;
          watcher.disconnect();
          const focused = controls().findIndex((control) => control.matches(":focus"));
          flushSync(() => setLoaded({ Live }));
          controls()[focused]?.focus();
        },
        { rootMargin: "600px" },
      );
      if (box.current) watcher.observe(box.current);
      return () => watcher.disconnect();
    }, []);
    const Live = building ? use(building) : loaded?.Live;
    if (!Live)
      // biome-ignore lint/security/noDangerouslySetInnerHtml: an empty value makes hydration leave the markup alone
      return <div ref={box} data-wide="" suppressHydrationWarning dangerouslySetInnerHTML={KEEP_MARKUP} />;
    return (
      <div ref={box} data-wide="" data-live={loaded && ""}>
        <Live {...props} />
      </div>
    );
  };
}
