import { refreshSite } from "./refresh.js";

refreshSite();
await import("../bin/swarf.js");
