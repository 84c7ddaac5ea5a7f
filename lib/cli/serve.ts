import { once } from "node:events";
import { existsSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { type Command, parseFlags, UsageError } from "./command";
import { basePathOf, siteServer } from "./site-server";

function listenFault({ code, message }: NodeJS.ErrnoException, host: string, port: number): string {
  if (code === "EADDRINUSE")
    return `Port ${port} is in use, perhaps by another copy of Swarf. Stop that program, or choose another port with --port ${port + 1}.`;
  if (code === "EACCES") return `Port ${port} needs more rights than you have. Choose one above 1023 with --port.`;
  return `Cannot listen on ${host}: ${message}. --host takes one of this computer's own addresses.`;
}

export const serveCommand: Command = {
  name: "serve",
  summary: "Serve the site on this computer (the default)",
  help: `Usage: swarf serve [--port N] [--host ADDRESS]

  --port   The port to listen on (default: PORT from the environment, or 3000; 0 takes a free one)
  --host   The address to listen on (default: 127.0.0.1, this computer only; 0.0.0.0 opens it to the network)`,
  async run(args, { root }) {
    const { values: flags, positionals } = parseFlags(args, {
      port: { type: "string", short: "p" },
      host: { type: "string" },
    });
    if (positionals.length) throw new UsageError(`serve takes no "${positionals[0]}".`);
    const host = flags.host || "127.0.0.1";
    const portText = flags.port ?? (process.env.PORT || "3000");
    if (!/^\d+$/.test(portText) || Number(portText) > 65535)
      throw new UsageError(`The port must be a whole number up to 65535, not "${portText}".`);
    const folder = join(root, "out");
    if (!existsSync(join(folder, "index.html")))
      throw new UsageError("The site is not built yet. Run npm start, which builds and serves it.");
    const server = siteServer(folder).listen(Number(portText), host);
    await once(server, "listening").catch((error: NodeJS.ErrnoException) => {
      throw new UsageError(listenFault(error, host, Number(portText)));
    });
    const shownHost = host === "127.0.0.1" ? "localhost" : host.includes(":") ? `[${host}]` : host;
    console.log(
      `Swarf is at http://${shownHost}:${(server.address() as AddressInfo).port}${basePathOf(folder)}/ (Ctrl+C stops it)`,
    );
    return 0;
  },
};
