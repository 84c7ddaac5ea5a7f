import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ReferencePage } from "@/components/reference/ReferencePage";
import { WithSymbols } from "@/components/solver/Symbols";
import { Rows } from "@/components/ui/Rows";
import { notation } from "@/content/notation";

export const metadata: Metadata = { title: "Symbols in other books" };

const symbols = (list: string): ReactNode => <WithSymbols text={`$${list.replaceAll(" ", "$, $")}$`} />;

export default function SymbolsPage(): ReactNode {
  return (
    <ReferencePage
      title="Symbols in other books"
      lead="Machining has no agreed notation, and one letter can mean opposite things. Before you carry a number from another book, find out what it measures."
    >
      <Rows
        head={["Quantity", "Here", "Elsewhere", "Take care"]}
        rows={notation.map(([quantity, ours, others, trap = ""]) => [
          quantity,
          symbols(ours),
          symbols(others),
          <WithSymbols key={quantity} text={trap} />,
        ])}
      />
    </ReferencePage>
  );
}
