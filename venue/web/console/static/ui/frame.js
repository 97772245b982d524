// What surrounds every page, signed in or not.

import { CSRF_HEADER, request, Unreachable } from "../core/api.js";
import { time } from "../core/format.js";
import { refresh } from "../core/poll.js";
import { state, update } from "../core/state.js";
import { create, h, patch } from "./dom.js";
import { toasts } from "./form.js";

const RETRY_MS = 2000;
const banner = create("p.banner.bad", { role: "alert" });
let lastContact = null;

/** Takes the reason why the venue cannot be reached, or "" when it can. */
export function showConnection(problem) {
  const wasLost = document.body.classList.contains("offline");
  document.body.classList.toggle("offline", Boolean(problem));
  const age = lastContact ? ` What you see is from ${time(lastContact)}.` : "";
  patch(banner, problem && `Connection lost. ${problem}${age} Trying again…`);
  if (problem) return;
  lastContact = state.status?.now ?? Date.now();
  if (wasLost) refresh();
}

/** Runs `work` until the venue answers it. */
export async function onceConnected(work) {
  for (;;) {
    try {
      const answer = await work();
      showConnection("");
      return answer;
    } catch (error) {
      if (!(error instanceof Unreachable)) throw error;
      if (!banner.isConnected) document.body.prepend(banner);
      showConnection(error.message);
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
}

/** `csrf` chooses among the browser's users. Without it, the latest to sign in is taken. */
export async function loadSignIn(csrf) {
  update(await request("/console/sign-in", { headers: csrf ? { [CSRF_HEADER]: csrf } : {} }));
}

export function showFrame(top, ...content) {
  const link = (href, text) => h("a", { href, rel: "noreferrer" }, text);
  const footer = create(
    "footer",
    h("span", `Times are ${state.venue.timezone}.`),
    link("/", "Console"),
    link("/public", "Public data"),
    link("/docs", "API"),
    h("span.push", "TradingView Lightweight Charts™ Copyright (c) 2026 TradingView, Inc."),
    link("https://www.tradingview.com/", "tradingview.com"),
  );
  const header = create("header.top", h("h1", state.venue.name), top);
  document.body.replaceChildren(header, banner, ...content.filter(Boolean), footer, toasts);
}
