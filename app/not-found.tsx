import type { ReactNode } from "react";
import { Link } from "@/components/ui/Link";

export default function NotFound(): ReactNode {
  return (
    <main id="main" className="page">
      <h1>There is no page here</h1>
      <p className="lead">
        The link may have been cut short. Try the <Link href="/learn/">course outline</Link> or{" "}
        <Link href="/search/">search</Link>.
      </p>
    </main>
  );
}
