// Which of the stream's subjects each route's answer depends on. The first path that fits is taken.

/** @type {[string, string[]][]} */
const ROUTES = [
  ["/api/console/status", ["venue", "alerts", "rfqs", "reviews", "trades"]],
  ["/api/console/directory", ["instruments", "participants"]],
  // The viewer's own orders and credit are marked in it.
  ["/api/console/market", ["market", "orders", "trades", "participants", "clock"]],
  ["/api/console/orders", ["orders", "instruments"]],
  ["/api/orders", ["orders"]],
  ["/api/trades", ["trades"]],
  ["/api/rfqs", ["rfqs", "clock"]],
  ["/api/cash-hedges", ["rfqs", "clock"]],
  ["/api/reviews", ["reviews", "clock"]],
  ["/api/indications", ["indications"]],
  ["/api/alerts", ["alerts"]],
  ["/api/news", ["news"]],
  ["/api/positions", ["positions"]],
  ["/api/participants", ["participants", "orders"]],
  ["/api/sessions", ["sessions"]],
  ["/api/logon-failures", ["sessions"]],
  ["/api/line-messages", ["sessions"]],
  ["/api/behaviours/choices", []],
  ["/api/behaviours", ["behaviours"]],
];

/** `clock` marks an answer that is drawn with a countdown. A route that is not listed is polled. */
export const subjectsOf = (target) => ROUTES.find(([path]) => target.startsWith(path))?.[1];
