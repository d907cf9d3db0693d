// What measure/index.html runs.
import { element } from "../browser/dom.js";
import type { Measurement } from "../measure/measure-files.js";
import type { MeasureOptions } from "../measure/measure-options.js";
import { plural } from "../text.js";
import type { Wishes } from "./choose-row.js";
import { withoutCorrections } from "./corrections.js";
import { explanationView } from "./explanation-view.js";
import { listenForFiles, partOf } from "./file-inputs.js";
import { bulletList, refill } from "./form-parts.js";
import type { Job, Message } from "./page-messages.js";
import { drawCharts, resultView } from "./result-view.js";
import { methodList } from "./settings-view.js";
import { startJob } from "./start-job.js";
import { takeAwayView } from "./take-away-view.js";

const status = partOf("status", HTMLElement);
const working = partOf("working", HTMLElement);
const outcome = partOf("outcome", HTMLElement);
const messages = partOf("messages", HTMLElement);
const method = partOf("method-field", HTMLElement);
const result = partOf("result", HTMLElement);
const understood = partOf("understood", HTMLDetailsElement);
const explanation = partOf("explanation", HTMLElement);
const takeAway = partOf("take-away", HTMLElement);

let job: Job = { files: [], options: { method: "auto", interval: true } };
let ownFile: File | undefined;
let wishes: Wishes = {};
let stopJob = (): void => undefined;

const fileNames = (): string =>
  job.files.length > 3
    ? plural(job.files.length, "file")
    : job.files.map(({ name }) => name).join(", ");

function setStatus(words: string, isWorking: boolean): void {
  status.textContent = words;
  working.hidden = !isWorking;
  outcome.ariaBusy = String(isWorking);
}

/** Leaves no result on the page that the present files and settings did not give. */
function endWithoutResult(words: string, problem?: string): void {
  setStatus(words, false);
  refill(
    messages,
    problem === undefined
      ? []
      : [element("p", { className: "notice refusal", role: "alert" }, problem)],
  );
  result.replaceChildren();
  takeAway.replaceChildren();
}

function showResult(measurement: Measurement): void {
  const wish = (wished: Wishes): void => {
    wishes = wished;
    showResult(measurement);
  };
  refill(result, resultView(measurement, wishes, wish));
  drawCharts(result);
}

function show(measurement: Measurement): void {
  const { rows, refusal, warnings, explanations } = measurement;
  refill(explanation, explanationView(explanations, job.options, changeOptions));
  understood.hidden = false;
  if (refusal) {
    endWithoutResult(`Nothing was measured in ${fileNames()}.`, refusal.message);
    understood.open = true;
    return;
  }
  const flagged = rows.filter(({ flags }) => flags.length > 0).length;
  const withFlags =
    rows.length > 1 && flagged > 0 ? `, ${flagged.toLocaleString("en")} of them with flags` : "";
  setStatus(`Measured ${plural(rows.length, "table")} in ${fileNames()}${withFlags}.`, false);
  // Where the command advises --explain, the page has that explanation to show.
  const hints = measurement.hints.filter((hint) => !hint.includes("--explain"));
  if (hints.length < measurement.hints.length) understood.open = true;
  refill(messages, bulletList([...warnings, ...hints], "notice"));
  showResult(measurement);
  refill(takeAway, takeAwayView(rows, job, ownFile));
}

function hear(message: Message): void {
  if (message.kind === "done") show(message.measurement);
  else if (message.kind === "failed")
    endWithoutResult(`Nothing was measured in ${fileNames()}.`, message.message);
  else if (message.progress.rows > 0)
    setStatus(`Measured ${plural(message.progress.rows, "table")} so far…`, true);
}

function run(next: Job): void {
  stopJob();
  job = next;
  outcome.hidden = false;
  refill(method, [methodList(job.options, changeOptions)]);
  setStatus(`Reading ${fileNames()}…`, true);
  stopJob = startJob(job, hear);
}

function changeOptions(options: MeasureOptions): void {
  run({ ...job, options });
}

listenForFiles((files, isOwn) => {
  ownFile = isOwn ? files[0] : undefined;
  wishes = {};
  endWithoutResult("");
  understood.hidden = true;
  run({ files, options: withoutCorrections(job.options) });
  status.scrollIntoView({ block: "start" });
});
partOf("stop", HTMLButtonElement).addEventListener("click", () => {
  stopJob();
  endWithoutResult("You stopped the measuring.");
  status.focus();
});
partOf("inputs", HTMLElement).hidden = false;
