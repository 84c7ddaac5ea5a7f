import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Formulas } from "@/components/reference/Formulas";
import { ReferencePage } from "@/components/reference/ReferencePage";
import styles from "@/components/reference/reference.module.css";
import { WithSymbols } from "@/components/solver/Symbols";
import { Link } from "@/components/ui/Link";
import { PrintButton } from "@/components/ui/PrintButton";
import { solvers } from "@/lib/models";
import { formulasOf } from "@/lib/solver/formula-sheet";
import { isModel } from "@/lib/solver/model";
import { nameOf } from "@/lib/solver/variable";

export const metadata: Metadata = { title: "Formula sheet" };

export default function FormulasPage(): ReactNode {
  const models = solvers.filter(isModel);
  return (
    <ReferencePage
      title="Formula sheet"
      lead="The formulas that the solvers use. Each holds in any consistent units unless it names its own, so convert first: with D in mm and N in rpm, πDN is in mm/min."
    >
      <nav aria-label="Subjects" className="toolbar screen-only">
        <PrintButton>Print all</PrintButton>
        {models.map(({ id, title }) => (
          <a key={id} className="button quiet" href={`#${id}`}>
            {title}
          </a>
        ))}
      </nav>
      {models.map((model) => {
        const formulas = formulasOf(model);
        const used = Object.entries(model.variables).filter(([name]) =>
          formulas.some(({ variables }) => variables.includes(name)),
        );
        return (
          <section key={model.id}>
            <h2 id={model.id}>{model.title}</h2>
            <Formulas formulas={formulas} />
            <p className={styles.key} data-pagefind-ignore>
              <WithSymbols
                text={`${used.map(([name, { symbol }]) => `$${symbol}$\u00a0${nameOf(model.variables, name)}`).join("; ")}.`}
              />
            </p>
            <div className="toolbar screen-only">
              <PrintButton>Print this subject</PrintButton>
              <Link href={`/solve/${model.id}/`}>Open its solver</Link>
            </div>
          </section>
        );
      })}
    </ReferencePage>
  );
}
