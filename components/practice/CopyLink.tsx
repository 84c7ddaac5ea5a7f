import { type ReactNode, useState } from "react";
import { sitePath } from "@/components/ui/site-path";

export function CopyLink({ path }: { path: string }): ReactNode {
  const [shared, setShared] = useState<{ href: string; isCopied: boolean }>();
  async function copy(): Promise<void> {
    const { href } = new URL(sitePath(path), location.href);
    try {
      await navigator.clipboard.writeText(href);
      setShared({ href, isCopied: true });
    } catch {
      // A page on plain http has no clipboard.
      setShared({ href, isCopied: false });
    }
  }
  return (
    <>
      <button type="button" className="button quiet" onClick={copy}>
        Copy link to these numbers
      </button>
      <span role="status" className="muted">
        {shared && (shared.isCopied ? "Link copied" : "Copy this link:")}
      </span>
      {shared && !shared.isCopied && (
        <input readOnly aria-label="Link" value={shared.href} onFocus={({ target }) => target.select()} />
      )}
    </>
  );
}
