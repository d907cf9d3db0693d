// What every page runs.
import { drawChartsWhenNeeded } from "./charts/chart-queue.js";
import { filterClaims } from "./claim-filters.js";
import { find } from "./dom.js";
import { openFoldsWhenNeeded } from "./folds.js";
import { offerLive } from "./live-switch.js";
import { markReadingPlace } from "./reading-place.js";

openFoldsWhenNeeded();
drawChartsWhenNeeded();

const contents = find("#contents");
if (contents) markReadingPlace(contents);
const filters = document.forms.namedItem("claim-filters");
if (filters) filterClaims(filters);
const liveSwitch = find("#live-switch");
if (liveSwitch) offerLive(liveSwitch);
