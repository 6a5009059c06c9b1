/** The duty screen: it fetches itself again, counts down, and sounds. */

import "../warnings/duty.css";
import { isMuted, knock, unmute } from "../warnings/sound.ts";

const REFRESH_MS = 4000;
const PATIENCE_MS = 10_000;
/** One lost request is no news. A screen that has quietly stopped is the worst. */
const FAILURES_TO_SOUND = 3;

let failures = 0;
let shown = "";
let serverAhead = 0;

function element(id: string): HTMLElement {
  return document.getElementById(id) ?? document.createElement("div");
}

async function fetchLive(): Promise<HTMLElement | null> {
  const patience = new AbortController();
  setTimeout(() => patience.abort(), PATIENCE_MS);
  const reply = await fetch(element("live").dataset.source ?? "", { signal: patience.signal });
  // An error or the sign-in page has no such element.
  return new DOMParser().parseFromString(await reply.text(), "text/html").getElementById("live");
}

/** Only when something has changed, so that focus and selection stay. */
function show(fresh: HTMLElement): void {
  setClock(fresh);
  const content = fresh.innerHTML.replace(/name="csrf_token" value="[^"]*"/g, "");
  if (content === shown) return;
  shown = content;
  const opened = [...document.querySelectorAll("#live details[open]")];
  element("live").replaceWith(fresh);
  for (const { id } of opened) element(id).setAttribute("open", "");
  countDown();
}

async function refresh(): Promise<void> {
  const fresh = await fetchLive().catch(() => null);
  failures = fresh ? 0 : failures + 1;
  if (fresh) show(fresh);
  const cutOff = failures >= FAILURES_TO_SOUND;
  element("cut-off").hidden = !cutOff;
  element("muted").hidden = !isMuted();
  if (cutOff || document.getElementById("sounding")) knock();
  setTimeout(refresh, REFRESH_MS);
}

function setClock(live: HTMLElement): void {
  serverAhead = Date.parse(live.dataset.now ?? "") - Date.now();
}

function countDown(): void {
  for (const time of document.querySelectorAll<HTMLTimeElement>("time[data-countdown]")) {
    const left = Date.parse(time.dateTime) - Date.now() - serverAhead;
    const seconds = Math.max(0, Math.round(left / 1000));
    const parts = [Math.floor(seconds / 60), seconds % 60];
    time.textContent = parts.map((part) => String(part).padStart(2, "0")).join(":");
  }
}

document.addEventListener("click", () =>
  unmute().then(() => element("muted").setAttribute("hidden", "")),
);
element("test-sound").addEventListener("click", () => unmute().then(knock));
setClock(element("live"));
countDown();
setInterval(countDown, 1000);
refresh();
