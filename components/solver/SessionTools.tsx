import type { ReactNode } from "react";
import { CopyLink } from "@/components/ui/CopyLink";
import { PrintButton } from "@/components/ui/PrintButton";
import { UnitSwitch } from "@/components/ui/UnitSwitch";
import { inSystem } from "@/lib/inputs/inputs";
import type { Session } from "./use-session";

interface SessionToolsProps {
  readonly session: Session;
  /** The id that a copied link scrolls to. */
  readonly anchor?: string;
  readonly children?: ReactNode;
}

export function SessionTools({ session, anchor = "", children }: SessionToolsProps): ReactNode {
  const { solver, inputs, setInputs, decimalMark, isLive } = session;
  function address(): string {
    const { href } = Object.assign(session.link(), { hash: anchor });
    history.replaceState(history.state, "", href);
    return href;
  }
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
      <PrintButton className="button quiet" disabled={!isLive}>
        Print
      </PrintButton>
      <CopyLink address={address} subject={inputs} disabled={!isLive}>
        Copy link
      </CopyLink>
    </div>
  );
}
