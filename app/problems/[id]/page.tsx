import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LiveExample } from "@/components/solver/LiveExample";
import { Link } from "@/components/ui/Link";
import { bank, problemById, problemsByLesson } from "@/content/bank";
import { lessonById } from "@/content/outline";

interface PageProps {
  readonly params: Promise<{ id: string }>;
}

export const generateStaticParams = (): { id: string }[] => bank.map(({ id }) => ({ id }));

export async function generateMetadata({ params }: PageProps): Promise<Metadata> {
  return { title: `Worked problem: ${problemById((await params).id).title}` };
}

export default async function ProblemPage({ params }: PageProps): Promise<ReactNode> {
  const problem = problemById((await params).id);
  const lesson = lessonById(Object.keys(problemsByLesson).find((id) => problemsByLesson[id]?.includes(problem)) ?? "");
  return (
    <main id="main" className="page" data-pagefind-body>
      <p className="eyebrow" data-pagefind-ignore>
        Worked problem · <Link href={lesson.href}>{lesson.title}</Link>
      </p>
      <LiveExample problem={problem} isAlone />
    </main>
  );
}
