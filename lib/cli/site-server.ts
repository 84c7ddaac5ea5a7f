import { existsSync, readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import { join } from "node:path";
import sirv from "sirv";

/** The sub-path that the site in this folder was built for, such as "/~course/swarf"; "" for the root. */
export function basePathOf(folder: string): string {
  return /"([^"]*)\/_next\/static\//.exec(readFileSync(join(folder, "index.html"), "utf8"))?.[1] ?? "";
}

/** A server for the built site and nothing else: sirv lists the folder's files once, and serves only those. */
export function siteServer(folder: string): Server {
  const base = basePathOf(folder);
  const missing = join(folder, "404.html");
  const notFound = existsSync(missing) ? readFileSync(missing) : "Not found";
  const files = sirv(folder, {
    etag: true,
    gzip: true,
    setHeaders(response, path) {
      // These names change with their content, so they can be kept for ever. All else must be checked on each use.
      response.setHeader(
        "Cache-Control",
        path.startsWith("/_next/static/") ? "public, max-age=31536000, immutable" : "no-cache",
      );
      response.setHeader("X-Content-Type-Options", "nosniff");
    },
  });
  return createServer((request, response) => {
    const url = request.url ?? "/";
    const refuse = (): void =>
      void response.writeHead(404, { "Content-Type": "text/html; charset=utf-8" }).end(notFound);
    if (request.method !== "GET" && request.method !== "HEAD") response.writeHead(405, { Allow: "GET, HEAD" }).end();
    else if (base && (url === "/" || url === base)) response.writeHead(302, { Location: `${base}/` }).end();
    else if (!url.startsWith(`${base}/`)) refuse();
    else files(Object.assign(request, { url: url.slice(base.length) }), response, refuse);
  });
}
