import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/Link";

export const metadata: Metadata = { title: "Reference" };

const PAGES = [
  ["formulas", "Formula sheet", "The formulas of the course by subject, ready to print."],
  [
    "tables",
    "Cutting data",
    "Specific energy, speeds and feeds, tool angles, fluids, tolerances and Taylor exponents, in SI and US units.",
  ],
  ["glossary", "Glossary", "The terms of the course, each with the lesson that explains it."],
  ["symbols", "Symbols in other books", "This course's notation beside what you may meet elsewhere."],
  ["codes", "G and M codes", "What each code does on the lathe and on the mill."],
] as const;

export default function ReferenceIndex(): ReactNode {
  return (
    <main id="main" className="page">
      <h1>Reference</h1>
      <p className="lead">To look up, or to print and keep beside you.</p>
      <ul className="cards">
        {PAGES.map(([id, title, summary]) => (
          <li key={id} className="card">
            <h2 className="card-title">
              <Link href={`/reference/${id}/`}>{title}</Link>
            </h2>
            <p>{summary}</p>
          </li>
        ))}
      </ul>
    </main>
  );
}
