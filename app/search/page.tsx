import type { Metadata } from "next";
import type { ReactNode } from "react";
import { SiteSearch } from "@/components/search/SiteSearch";

export const metadata: Metadata = { title: "Search" };

export default function SearchPage(): ReactNode {
  return (
    <main id="main" className="page">
      <h1>Search</h1>
      <SiteSearch />
    </main>
  );
}
