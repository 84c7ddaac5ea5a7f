// npm runs this when it packs, when another project installs Swarf from git, and after every install in a checkout.
// Only the first two need a build.
import { realpathSync } from "node:fs";
import { root, runOrExit } from "./refresh.js";

const isInCheckout = realpathSync(process.env.INIT_CWD ?? root).startsWith(realpathSync(root));
if (!isInCheckout || ["pack", "publish"].includes(process.env.npm_command)) {
  await import("./build.js");
  runOrExit(process.execPath, ["scripts/build-library.js"]);
}
