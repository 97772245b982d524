// News from the venue, and the notices that this tab has shown. A supervisor sends news here.

import { command } from "../core/api.js";
import { when, withLocalTimes } from "../core/format.js";
import { poll } from "../core/poll.js";
import { isSupervisor } from "../core/state.js";
import { noticesPanel } from "../panels/notices.js";
import { h } from "../ui/dom.js";
import { input, lines, participantChecks } from "../ui/fields.js";
import { form } from "../ui/form.js";
import { empty, panel, participants } from "../ui/parts.js";
import { columns } from "../ui/router.js";

function article(news) {
  const audience = news.participants.length ? participants(news.participants) : "everybody";
  return h(
    "article.news",
    h("h3", h("bdi", news.headline)),
    h("p.dim", when(news.time), " · for ", audience),
    news.text && h("p", withLocalTimes(news.text)),
  );
}

function newsPanel() {
  const element = panel("News");
  const show = (items) => element.show(items.length ? items.map(article) : empty("There is no news."));
  poll(element, () => "/api/news", show);
  return element;
}

function sendingPanel() {
  const send = async (values) => {
    const { participants: chosen } = await command("/api/news", values);
    return `Sent to ${chosen.join(", ") || "everybody"}.`;
  };
  const fields = [
    input("headline", "Headline", { required: true, wide: true, maxlength: 256 }),
    lines("text", "Text", { rows: 4, maxlength: 8000 }),
    participantChecks("participants", "Only for these; with none ticked, for everybody"),
  ];
  return panel("Send news", { content: form({ fields, submit: "Send", send, clears: true }), kind: "fixed" });
}

const build = () => columns("form-right", newsPanel(), [isSupervisor() && sendingPanel(), noticesPanel()]);

export const newsPage = () => ({ name: "news", tabs: [{ name: "news", build }] });
