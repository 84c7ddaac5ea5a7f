// The built site, as tests and benchmarks look at it.
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { gzipSync } from "node:zlib";
import { siteServer } from "../../lib/cli/site-server";

export function builtPages(): string[] {
  return readdirSync("out", { recursive: true, encoding: "utf8" })
    .map((file) => `/${file.replaceAll("\\", "/")}`)
    .filter((file) => file.endsWith("/index.html") && !file.startsWith("/_"))
    .map((file) => file.replace("index.html", ""))
    .sort();
}

const sizes = new Map<string, number>();

/** In kB. */
export function gzippedSize(path: string): number {
  const size = sizes.get(path) ?? gzipSync(readFileSync(`out${decodeURIComponent(path)}`), { level: 9 }).length / 1000;
  sizes.set(path, size);
  return size;
}

/** In gzipped kB: a page's HTML, and the scripts that it names for a current browser. */
export function weightOf(path: string): { html: number; scripts: number; isPlainLesson: boolean } {
  const html = readFileSync(`out${path}index.html`, "utf8");
  const tags = (html.match(/<(script|link)\b[^>]*>/g) ?? []).filter((tag) => !/noModule/i.test(tag));
  const scripts = new Set(tags.flatMap((tag) => /(?:src|href)="([^"]+\.js)"/.exec(tag)?.[1] ?? []));
  return {
    html: gzippedSize(`${path}index.html`),
    scripts: [...scripts].reduce((sum, file) => sum + gzippedSize(file), 0),
    isPlainLesson: path.startsWith("/learn/") && !/data-(example|wide)/.test(html),
  };
}

/** Serves a built site on this computer, until `stop`. */
export async function serve(
  folder: string,
  wantedPort = 0,
): Promise<{ origin: string; port: number; stop: () => Promise<unknown> }> {
  const server = siteServer(folder).listen(wantedPort, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  return {
    origin: `http://127.0.0.1:${port}`,
    port,
    stop: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}
