import { refreshCommand, refreshSite } from "./refresh.js";

refreshSite();
refreshCommand();
