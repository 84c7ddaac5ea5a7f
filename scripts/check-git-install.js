// Installs the last commit from a git URL into a new project, and tries it there. It builds afresh, so it takes minutes.
import { pathToFileURL } from "node:url";
import { root, runOrExit } from "./refresh.js";

runOrExit(process.execPath, ["scripts/build.js"]);
runOrExit("npx", ["playwright", "test", "e2e/package.spec.ts"], {
  SWARF_INSTALL_FROM: `git+${pathToFileURL(root).href.replace(/\/$/, "")}`,
});
