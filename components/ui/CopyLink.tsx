import { type ComponentProps, type ReactNode, useState } from "react";

interface CopyLinkProps extends ComponentProps<"button"> {
  /** The link, perhaps relative to the page. */
  readonly address: () => string;
  /** What the link stands for. Once that changes, the link is no longer reported as copied. */
  readonly subject: unknown;
}

export function CopyLink({ address, subject, ...button }: CopyLinkProps): ReactNode {
  const [shared, setShared] = useState<{ subject: unknown; href: string; isCopied: boolean }>();
  async function copy(): Promise<void> {
    const { href } = new URL(address(), location.href);
    try {
      await navigator.clipboard.writeText(href);
      setShared({ subject, href, isCopied: true });
    } catch {
      // A page on plain http has no clipboard.
      setShared({ subject, href, isCopied: false });
    }
  }
  const current = shared?.subject === subject ? shared : undefined;
  return (
    <>
      <button type="button" className="button quiet" onClick={copy} {...button} />
      <span role="status" className="muted">
        {current && (current.isCopied ? "Link copied" : "Copy this link:")}
      </span>
      {current && !current.isCopied && (
        <input readOnly aria-label="Link" value={current.href} onFocus={({ target }) => target.select()} />
      )}
    </>
  );
}
