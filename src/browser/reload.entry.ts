// What `serve` adds to each page: it reloads after a build, and shows a build's error.
import { element } from "./dom.js";

const shownBuild = Number(document.currentScript?.dataset.build);
const notice = element("pre", { id: "build-error", role: "alert", tabIndex: 0, hidden: true });
notice.style.cssText =
  "position:fixed;inset:auto 0 0;z-index:9;max-height:50vh;margin:0;padding:1rem;overflow:auto;background:#4a1500;color:#fff";
document.body.append(notice);

let builds: EventSource | undefined;
function listen(): void {
  // A browser allows six connections to one server, so pages out of sight hold none.
  builds?.close();
  if (document.hidden) return;
  builds = new EventSource("/.builds");
  builds.onmessage = ({ data }: MessageEvent<string>) => {
    const { build, error } = JSON.parse(data) as { build: number; error?: string };
    if (build !== shownBuild) location.reload();
    notice.hidden = error === undefined;
    notice.textContent = error ?? "";
  };
}
document.addEventListener("visibilitychange", listen);
listen();
