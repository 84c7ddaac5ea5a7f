import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PrintTarget } from "@/components/sheets/PrintTarget";
import { Link } from "@/components/ui/Link";

export const metadata: Metadata = { title: "Sheets for the command", robots: { index: false } };

export default function PrintPage(): ReactNode {
  return (
    <main id="main" className="page" data-pagefind-ignore="all">
      <PrintTarget>
        <h1>Sheets for the command</h1>
        <p className="lead">
          The <code>swarf variants</code> command prints its PDF files from this page. To make sheets in the browser, go
          to <Link href="/teach/">Teach</Link>.
        </p>
      </PrintTarget>
    </main>
  );
}
