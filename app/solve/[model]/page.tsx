import type { Metadata } from "next";
import type { ReactNode } from "react";
import { OwnProblem } from "@/components/solver/OwnProblem";
import { Link } from "@/components/ui/Link";
import { lessonsUsing } from "@/content/lessons-using";
import { solverById, solvers } from "@/lib/models";

interface PageProps {
  readonly params: Promise<{ model: string }>;
}

export const generateStaticParams = (): { model: string }[] => solvers.map(({ id }) => ({ model: id }));

export async function generateMetadata({ params }: PageProps): Promise<Metadata> {
  const { title, summary } = solverById((await params).model);
  return { title: `${title} solver`, description: summary };
}

export default async function SolverPage({ params }: PageProps): Promise<ReactNode> {
  const { model } = await params;
  return (
    <main id="main" className="page" data-pagefind-body>
      <p className="eyebrow screen-only" data-pagefind-ignore>
        <Link href="/solve/">All solvers</Link>
      </p>
      <OwnProblem model={model} />
      <p className="toolbar screen-only" data-pagefind-ignore>
        Explained in:
        {lessonsUsing(model).map(({ id, href, title }) => (
          <Link key={id} className="button quiet" href={href}>
            {title}
          </Link>
        ))}
      </p>
    </main>
  );
}
