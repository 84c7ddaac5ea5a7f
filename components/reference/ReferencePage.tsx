import type { ReactNode } from "react";
import { Link } from "@/components/ui/Link";

export function ReferencePage({
  title,
  lead,
  children,
}: {
  title: string;
  lead: string;
  children: ReactNode;
}): ReactNode {
  return (
    <main id="main" className="page" data-pagefind-body>
      <p className="eyebrow screen-only">
        <Link href="/reference/">Reference</Link>
      </p>
      <h1>{title}</h1>
      <p className="lead">{lead}</p>
      {children}
    </main>
  );
}
