// The console: signs in, and then shows the pages that the user's role may see.

import { request } from "./core/api.js";
import { date, time, zone } from "./core/format.js";
import { listenToKeys, showHelp } from "./core/keys.js";
import { poll } from "./core/poll.js";
import { follow, isParticipant, state, update } from "./core/state.js";
import { listen } from "./core/stream.js";
import { deskPage } from "./pages/desk.js";
import { marketPage } from "./pages/market.js";
import { newsPage } from "./pages/news.js";
import { participantPage } from "./pages/participant.js";
import { ensureSignedIn, signOut } from "./pages/sign-in.js";
import { supervisionPage } from "./pages/supervision.js";
import { testingPage } from "./pages/testing.js";
import { actingBar } from "./panels/acting.js";
import { watchListings } from "./panels/listings.js";
import { showNotices } from "./panels/notices.js";
import { create, h, patch } from "./ui/dom.js";
import { button } from "./ui/form.js";
import { onceConnected, showConnection, showFrame } from "./ui/frame.js";
import { badge, participant } from "./ui/parts.js";
import { router } from "./ui/router.js";

const STATUS = "/api/console/status";
const DIRECTORY = "/api/console/directory";
const DIRECTORY_MS = 15_000;
const HEARTBEAT_TIMEOUT_MS = 4000;

function takeDirectory(directory) {
  if (JSON.stringify(directory) !== JSON.stringify(state.directory)) update({ directory });
  if (!directory.symbols.includes(state.symbol)) update({ symbol: directory.first_symbol });
}

function venueClock() {
  const clock = create("span.clock");
  follow(["status"], () => {
    const { status, period, now } = state.status;
    const periodName = period && h("span.dim", `Period ${period}`);
    patch(
      clock,
      badge(status),
      periodName,
      h("span.dim", date(now)),
      h("time", time(now)),
      h("span.dim", zone(now)),
    );
  });
  return clock;
}

function haltBanner() {
  const banner = create("p.banner.warn", { role: "alert" });
  follow(["status"], () => {
    const { status, halt_reason: reason } = state.status;
    patch(banner, status === "halted" && `The venue is halted: ${reason}. Orders can still be cancelled.`);
  });
  return banner;
}

function showConsole() {
  const pages = [
    marketPage(),
    participantPage(),
    ...(isParticipant() ? [] : [deskPage(), supervisionPage()]),
    newsPage(),
    ...(state.venue.test && !isParticipant() ? [testingPage()] : []),
  ];
  const acting = isParticipant() ? null : actingBar();
  const { pageLinks, tabLinks, main } = router(pages, (page) =>
    acting?.toggleAttribute("hidden", !page.acts),
  );
  const { name, role } = state.user;
  const user = h(
    "span.user",
    isParticipant() ? participant(name) : name,
    role !== name && h("span.dim", role),
  );
  const top = [
    pageLinks,
    venueClock(),
    user,
    button("Keys", showHelp, "quiet"),
    button("Sign out", signOut, "quiet"),
  ];
  showFrame(top, haltBanner(), create("div.bar", tabLinks, acting), main, showNotices());
  const load = (target) => request(target, { timeoutMs: HEARTBEAT_TIMEOUT_MS });
  poll(
    main,
    () => STATUS,
    (status) => update({ status }),
    { load, failed: showConnection },
  );
  poll(main, () => DIRECTORY, takeDirectory, { everyMs: DIRECTORY_MS, failed: () => {} });
  watchListings();
  listenToKeys();
  listen(
    [
      "changes",
      "news",
      "indications",
      ...(isParticipant() ? ["own-trades"] : ["desk-trades", "alerts"]),
    ].join(),
  );
}

await ensureSignedIn();
const [status, directory] = await onceConnected(() => Promise.all([request(STATUS), request(DIRECTORY)]));
update({ status, symbol: sessionStorage.getItem("symbol") });
takeDirectory(directory);
follow(["symbol"], () => sessionStorage.setItem("symbol", state.symbol));
showConsole();
