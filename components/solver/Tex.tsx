import katex from "katex";
import { memo, type ReactNode } from "react";

interface TexProps {
  readonly tex: string;
  /** Fractions at full size. */
  readonly display?: boolean;
  readonly className?: string;
}

/** Typesets only when its text changes, so an edit redraws no more than it must. */
export const Tex = memo(function Tex({ tex, display, className }: TexProps): ReactNode {
  const html = katex.renderToString(display ? `\\displaystyle ${tex}` : tex, { throwOnError: false, strict: false });
  // biome-ignore lint/security/noDangerouslySetInnerHtml: KaTeX escapes what it prints
  return <span className={className} dangerouslySetInnerHTML={{ __html: html }} />;
});
