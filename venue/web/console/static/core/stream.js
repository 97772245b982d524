// The venue's stream of events. It is read with fetch, since EventSource cannot say which user a tab has.

import { Refusal, request, Unreachable, url } from "./api.js";

const SILENCE_MS = 5000; // the venue sends its clock every second
const RETRY_MS = 2000;
// A browser opens six connections to a host, for all its tabs together, and requests need some too.
const STREAMING_TABS = 4;

/** Dispatches each of the venue's events under its name, and `broken` when they stop coming. */
export const streamEvents = new EventTarget();

export function hear(name, listener) {
  streamEvents.addEventListener(name, (event) => listener(/** @type {CustomEvent} */ (event).detail));
}

const announce = (name, detail) => streamEvents.dispatchEvent(new CustomEvent(name, { detail }));

const tabs = new BroadcastChannel("streams");
const thisTab = crypto.getRandomValues(new Uint32Array(2)).join("-");
const laterTabs = new Set(); // those that have been used since this one was
let connection = new AbortController();

/** Listens for as long as the page is open. A tab that has to leave the stream to others polls instead. */
export async function listen(channels) {
  shareWithOtherTabs();
  addEventListener("offline", () => connection.abort());
  for (;;) {
    if (laterTabs.size < STREAMING_TABS) await readUntilBroken(url("/api/stream", { channels }));
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
  }
}

function shareWithOtherTabs() {
  const claim = () => {
    laterTabs.clear();
    tabs.postMessage({ tab: thisTab, isOpen: true });
  };
  tabs.onmessage = ({ data: { tab, isOpen } }) => {
    if (isOpen) laterTabs.add(tab);
    else laterTabs.delete(tab);
    if (laterTabs.size >= STREAMING_TABS) connection.abort();
  };
  addEventListener("focus", claim);
  addEventListener("pagehide", () => tabs.postMessage({ tab: thisTab, isOpen: false }));
  claim();
}

async function readUntilBroken(target) {
  connection = new AbortController();
  let watchdog;
  const expectMore = () => {
    clearTimeout(watchdog);
    watchdog = setTimeout(() => connection.abort(), SILENCE_MS);
  };
  const read = async (response) => {
    let unfinished = "";
    for await (const text of textOf(response)) {
      expectMore();
      const frames = (unfinished + text).split("\n\n");
      unfinished = frames.pop();
      for (const frame of frames) {
        const [, name, data] = frame.match(/^event: (\S+)\ndata: (.*)$/s);
        announce(name, JSON.parse(data));
      }
    }
  };
  try {
    expectMore();
    await request(target, { signal: connection.signal, read });
  } catch (error) {
    if (!(error instanceof Refusal || error instanceof Unreachable)) throw error;
  } finally {
    clearTimeout(watchdog);
  }
  announce("broken");
}

/** An answer's text as it arrives. Leaving the loop early ends the request. */
export async function* textOf(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  try {
    for (let piece = await reader.read(); !piece.done; piece = await reader.read()) yield piece.value;
  } finally {
    reader.cancel().catch(() => {}); // it has failed already
  }
}
