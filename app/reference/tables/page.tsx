import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DataTables } from "@/components/reference/DataTables";
import { ReferencePage } from "@/components/reference/ReferencePage";

export const metadata: Metadata = { title: "Cutting data" };

export default function TablesPage(): ReactNode {
  return (
    <ReferencePage
      title="Cutting data"
      lead="Figures for estimates and coursework. On a real machine, start from the tool maker's own data."
    >
      <DataTables />
    </ReferencePage>
  );
}
