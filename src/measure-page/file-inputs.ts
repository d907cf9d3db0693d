import { madeUpExample } from "./made-up-example.js";

/** Hears of files to measure. `isOwn` is true of a file that the page made. */
export type TakeFiles = (files: File[], isOwn: boolean) => void;

export function partOf<Part extends HTMLElement>(id: string, kind: new () => Part): Part {
  const part = document.getElementById(id);
  if (part instanceof kind) return part;
  throw new Error(`The measuring page has no part "${id}".`);
}

function takeDrops(take: TakeFiles): void {
  const zone = partOf("drop-zone", HTMLElement);
  const holdsFiles = ({ dataTransfer }: DragEvent): boolean =>
    dataTransfer?.types.includes("Files") ?? false;
  // The whole page takes a drop, or a near miss would open the file in place of the page.
  addEventListener("dragover", (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    zone.classList.add("dragging");
  });
  addEventListener("dragleave", () => zone.classList.remove("dragging"));
  addEventListener("drop", (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    zone.classList.remove("dragging");
    take(Array.from(event.dataTransfer?.files ?? []), false);
  });
}

function takePastes(take: TakeFiles): void {
  const cells = partOf("cells", HTMLTextAreaElement);
  function measureCells(): void {
    if (cells.value.trim() === "") cells.focus();
    else
      take(
        [new File([cells.value], cells.value.includes("\t") ? "pasted.tsv" : "pasted.csv")],
        true,
      );
  }
  partOf("measure-cells", HTMLButtonElement).addEventListener("click", measureCells);
  addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    // One value that is pasted into the box only mends the table there.
    if (!text.trim().includes("\n")) return;
    event.preventDefault();
    cells.value = text;
    measureCells();
  });
}

export function listenForFiles(take: TakeFiles): void {
  const chooser = partOf("files", HTMLInputElement);
  chooser.addEventListener("change", () => {
    const files = Array.from(chooser.files ?? []);
    // Emptied, so that choosing the same file after mending it is a change too.
    chooser.value = "";
    if (files.length > 0) take(files, false);
  });
  partOf("example", HTMLButtonElement).addEventListener("click", () =>
    take([new File([madeUpExample()], "made-up-example.csv")], true),
  );
  takeDrops(take);
  takePastes(take);
}
