import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Studio } from "@/components/cnc/studio/Studio";
import { Link } from "@/components/ui/Link";

export const metadata: Metadata = {
  title: "CNC simulator",
  description: "Run Fanuc-style lathe and mill programs block by block, with cycles shown as plain moves.",
};

export default function CncPage(): ReactNode {
  return (
    <main id="main" className="page">
      <div className="screen-only">
        <h1>CNC simulator</h1>
        <p className="muted">
          Write a Fanuc-style program and watch it cut. The <Link href="/learn/#cnc">lessons</Link> explain each code,
          and the <Link href="/reference/codes/">reference</Link> lists them all.
        </p>
      </div>
      <Studio />
      <p className="muted">
        This is a teaching model: it knows nothing of your chuck, tool holders or offsets. Prove a program on the
        machine before cutting with it.
      </p>
    </main>
  );
}
