import type { Metadata } from "next";
import type { ReactNode } from "react";
import { type SolverCard, SolverFinder } from "@/components/solver/SolverFinder";
import { lessonsUsing } from "@/content/lessons-using";
import { units } from "@/content/outline";
import { solvers } from "@/lib/models";
import type { Solver } from "@/lib/solver/solver";

export const metadata: Metadata = { title: "Solve your own problem" };

function cardOf({ id, title, summary, variables }: Solver): SolverCard {
  const names = Object.values(variables).flatMap(({ name, aliases = [], auxiliary }) =>
    auxiliary ? [] : [name.toLowerCase(), ...aliases],
  );
  return { id, title, summary, names };
}

export default function SolvePage(): ReactNode {
  const groups = units.map((unit) => ({
    title: unit.title,
    cards: solvers.filter(({ id }) => lessonsUsing(id)[0]?.unit === unit.id).map(cardOf),
  }));
  return (
    <main id="main" className="page">
      <h1>Solve your own problem</h1>
      <p className="lead">
        Choose the subject, enter what you know and say what you want. The solver finds the steps between them.
      </p>
      <SolverFinder groups={groups} />
    </main>
  );
}
