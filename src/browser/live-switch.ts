import { element, findAll } from "./dom.js";

const KEY = `modal-age:live:${location.pathname}`;

/** Whether the switch was on before a reload. Storage may be barred. */
function remember(on?: boolean): boolean {
  try {
    if (on !== undefined) sessionStorage.setItem(KEY, String(on));
    return sessionStorage.getItem(KEY) === "true";
  } catch {
    return false;
  }
}

/** The editor and the runtime load only once the switch is on. Off again, the page is the published one. */
export function offerLive(button: HTMLElement): void {
  function switchOn(): void {
    button.ariaChecked = "true";
    for (const { dataset } of findAll(".live-script")) {
      document.body.append(element("script", { src: dataset.src, async: false }));
    }
  }
  button.hidden = false;
  button.onclick = () => {
    const on = button.ariaChecked !== "true";
    remember(on);
    if (on) switchOn();
    else location.reload();
  };
  if (remember()) switchOn();
}
