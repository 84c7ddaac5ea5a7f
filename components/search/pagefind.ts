import { sitePath } from "@/components/ui/site-path";

interface Passage {
  readonly url: string;
  readonly excerpt: string;
}

interface Page extends Passage {
  readonly meta: { readonly title: string };
  readonly sub_results: readonly (Passage & { readonly locations: readonly number[] })[];
}

interface Pagefind {
  options(options: { baseUrl: string }): Promise<void>;
  search(query: string): Promise<{ results: readonly { data(): Promise<Page> }[] }>;
}

export interface Hit {
  readonly href: string;
  readonly kind: string;
  readonly title: string;
  /** Plain text, with the words that matched at the odd places. */
  readonly excerpt: readonly string[];
}

const KINDS: Readonly<Record<string, string>> = {
  learn: "Lesson",
  problems: "Worked problem",
  solve: "Solver",
  reference: "Reference",
};

function hitOf(page: Page): Hit {
  const { url, excerpt } = page.sub_results.toSorted((a, b) => b.locations.length - a.locations.length)[0] ?? page;
  const plain = (html: string): string =>
    new DOMParser().parseFromString(`<body>${html}`, "text/html").body.textContent ?? "";
  return {
    href: url,
    kind: KINDS[url.split("/")[1] ?? ""] ?? "Page",
    title: page.meta.title,
    excerpt: excerpt.split(/<\/?mark>/).map(plain),
  };
}

let loading: Promise<Pagefind> | undefined;

async function load(): Promise<Pagefind> {
  // The index is written after the build, so the bundler must leave this alone.
  const pagefind: Pagefind = await import(/* turbopackIgnore: true */ sitePath("/pagefind/pagefind.js"));
  await pagefind.options({ baseUrl: "/" });
  return pagefind;
}

export async function searchSite(query: string, most: number): Promise<{ hits: Hit[]; count: number }> {
  loading ??= load();
  const { results } = await (await loading).search(query);
  const pages = await Promise.all(results.slice(0, most).map((result) => result.data()));
  return { hits: pages.map(hitOf), count: results.length };
}
