import { type ReactNode, useState } from "react";
import { PrintButton } from "@/components/ui/PrintButton";
import { UnitSwitch } from "@/components/ui/UnitSwitch";
import { inSystem } from "@/lib/inputs/inputs";
import type { Session } from "./use-session";

export function SessionTools({
  session,
  anchor = "",
  children,
}: {
  session: Session;
  anchor?: string;
  children?: ReactNode;
}): ReactNode {
  const { solver, inputs, setInputs, decimalMark, isLive } = session;
  const [shared, setShared] = useState<{ inputs: unknown; href: string; isCopied: boolean }>();
  async function share(): Promise<void> {
    const { href } = Object.assign(session.link(), { hash: anchor });
    history.replaceState(history.state, "", href);
    // A page on plain http has no clipboard.
    const isCopied = await navigator.clipboard?.writeText(href).then(
      () => true,
      () => false,
    );
    setShared({ inputs, href, isCopied });
  }
  const current = shared?.inputs === inputs ? shared : undefined;
  return (
    <div className="toolbar screen-only" data-pagefind-ignore>
      <UnitSwitch
        system={inputs.system}
        disabled={!isLive}
        onChange={(system) => setInputs((old) => inSystem(old, system, solver, decimalMark))}
      />
      <button type="button" className="button quiet" disabled={!isLive} onClick={session.reset}>
        Reset
      </button>
      {children}
      <button type="button" className="button quiet" disabled={!isLive} onClick={share}>
        Copy link
      </button>
      <PrintButton className="button quiet" disabled={!isLive}>
        Print
      </PrintButton>
      <span role="status" className="muted">
        {current && (current.isCopied ? "Link copied" : "Copy this link:")}
      </span>
      {current && !current.isCopied && (
        <input readOnly aria-label="Link" value={current.href} onFocus={({ target }) => target.select()} />
      )}
    </div>
  );
}
