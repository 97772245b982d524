// Signing in, with a pasted token or a link. The token is exchanged for a cookie, and kept nowhere.

import { apiEvents, CSRF_HEADER, Refusal, request } from "../core/api.js";
import { state } from "../core/state.js";
import { create, h } from "../ui/dom.js";
import { input } from "../ui/fields.js";
import { form } from "../ui/form.js";
import { loadSignIn, onceConnected, showFrame } from "../ui/frame.js";

const LINK_START = "#token=";
const TABS_USER = "sign-in"; // its key in this tab's storage. It is of no use without the cookie.
const ENDED = "Your sign-in has ended. Sign in again.";
const isLink = () => location.hash.startsWith(LINK_START);

/** Resolves once there is a user. */
export async function ensureSignedIn() {
  let notice = sessionStorage.getItem("notice");
  sessionStorage.removeItem("notice");
  // A link that is opened in a tab that already shows the console loads nothing by itself.
  addEventListener("hashchange", () => isLink() && location.reload());
  let isLinkRefused = false;
  if (isLink()) {
    const link = location.hash;
    history.replaceState(null, "", location.pathname);
    await onceConnected(() => signIn(link)).catch((refusal) => {
      notice = `This sign-in link does not work. ${refusal.message}.`;
      isLinkRefused = true;
    });
  }
  await onceConnected(loadUser);
  if (isLinkRefused || !state.user) await askForToken(notice ?? (sessionStorage.getItem(TABS_USER) && ENDED));
  apiEvents.addEventListener("signed-out", () => restart(ENDED), { once: true });
}

/** A tab keeps the user that it began with, whoever signs in elsewhere in the browser. */
async function loadUser() {
  await loadSignIn(sessionStorage.getItem(TABS_USER));
  if (state.user) sessionStorage.setItem(TABS_USER, state.user.csrf);
}

/** Takes a token, or a whole link. */
async function signIn(text) {
  const token = tokenIn(text);
  if (!/^[ -~]+$/.test(token))
    throw new Refusal("A token has only ASCII letters, digits and signs; copy it again");
  const csrf = await request("/api/console/sign-in", {
    method: "POST",
    headers: { Authorization: `Bearer ${token}` },
    read: (response) => response.headers.get(CSRF_HEADER),
  });
  sessionStorage.setItem(TABS_USER, csrf);
}

function tokenIn(text) {
  const start = text.indexOf(LINK_START);
  if (start < 0) return text;
  const written = text.slice(start + LINK_START.length);
  try {
    return decodeURIComponent(written);
  } catch {
    return written; // a percent sign of the token's own
  }
}

/** @returns {Promise<void>} */
function askForToken(notice) {
  state.user = null;
  document.title = `Sign in · ${state.venue.name}`;
  return new Promise((resolve) => {
    const send = async ({ token = "" }) => {
      await signIn(token);
      await loadUser();
      if (!state.user) throw new Refusal("The browser did not keep the cookie; allow cookies for this site");
      resolve();
    };
    const fields = input("token", "Token", { type: "password", required: true, wide: true });
    const card = create(
      "section.panel.sign-in",
      h("h2", "Sign in"),
      notice && h("p.outcome.refused", notice),
      h("p.lead", "Paste your API token or a sign-in link. The venue's operator gives them out."),
      form({ fields, submit: "Sign in", send }),
      h("p.lead", "No token? ", h("a", { href: "/public" }, "See the delayed market"), "."),
    );
    showFrame(null, create("main", card));
    card.querySelector("input").focus();
  });
}

export async function signOut() {
  sessionStorage.setItem("notice", ""); // the stream ends too, and that is no news to this tab
  try {
    await request("/api/console/sign-out", { method: "POST" });
  } catch (error) {
    sessionStorage.removeItem("notice");
    throw error;
  }
  sessionStorage.removeItem(TABS_USER);
  restart("");
}

/** Loading the page anew leaves nothing of the last user in memory. The first notice stands. */
function restart(notice) {
  if (sessionStorage.getItem("notice") === null) sessionStorage.setItem("notice", notice);
  location.reload();
}
