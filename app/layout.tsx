import "katex/dist/katex.min.css";
import "./styles/tokens.css";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/drawing.css";
import "./styles/print.css";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { KeyboardScrolling } from "@/components/ui/KeyboardScrolling";
import { applyStoredTheme } from "@/components/ui/preferences-script";
import { SiteFooter } from "@/components/ui/SiteFooter";
import { SiteHeader } from "@/components/ui/SiteHeader";
import { sitePath } from "@/components/ui/site-path";
import { fontClasses } from "./fonts";

export const metadata: Metadata = {
  title: { default: "Swarf: machining, worked step by step", template: "%s · Swarf" },
  description: "Lessons and a step-by-step problem solver for university machining courses.",
  manifest: sitePath("/manifest.webmanifest"),
};

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en" className={fontClasses} suppressHydrationWarning>
      <head>
        <script>{applyStoredTheme}</script>
      </head>
      <body>
        <SiteHeader />
        {children}
        <SiteFooter />
        <KeyboardScrolling />
      </body>
    </html>
  );
}
