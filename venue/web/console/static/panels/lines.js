// A test venue's FIX messages as they crossed the line, with a note for each step of a behaviour.

import { request, url } from "../core/api.js";
import { time } from "../core/format.js";
import { poll } from "../core/poll.js";
import { h } from "../ui/dom.js";
import { check, offer, select } from "../ui/fields.js";
import { panel } from "../ui/parts.js";
import { column, figure, prose, table } from "../ui/table.js";
import { FIELDS, summaryOf } from "./sessions.js";

const PAGE = 200;
const MOST_PAGES = 11; // all that the venue keeps, so that a busy line cannot hold the panel up for ever
const KEPT = 300;
const SEQUENCE_NUMBER = 34;
const TEXT = 58;

const valueAt = (message, tag) => message.fields.find((field) => field.tag === tag)?.value;
const TONES = { in: "accent", out: "dim", note: "step" };

const COLUMNS = [
  column("Time", (each) => time(each.time)),
  column("Session", (each) => h("span.clipped", { title: each.session }, each.session.split("->").at(-1))),
  column("", (each) => h("span", { class: TONES[each.direction] }, each.direction)),
  figure("Seq", (each) => valueAt(each, SEQUENCE_NUMBER)),
  prose("Message", (each) =>
    each.direction === "note"
      ? h("span.step", each.text)
      : [each.type, " ", h("span.dim", summaryOf(each.fields), " ", valueAt(each, TEXT))],
  ),
];

/** Asks only for what has come since the last time. The messages are newest first. */
function messagesLoader() {
  let known = { target: null, last: 0, messages: [] };
  return async (target) => {
    if (known.target !== target) known = { target, last: 0, messages: [] };
    for (let pages = 0; pages < MOST_PAGES; pages++) {
      const { last, messages } = await request(`${target}&after=${known.last}`);
      const earlier = last < known.last || messages[0]?.number <= known.last ? [] : known.messages; // a restart
      known = { target, last, messages: [...messages.toReversed(), ...earlier].slice(0, KEPT) };
      if (messages.length < PAGE) break;
    }
    return known.messages;
  };
}

export function linePanels() {
  const session = select("line", "Session", [["", "All"]]);
  const [heartbeats, paused] = [check("heartbeats", "Heartbeats"), check("paused", "Pause")];
  const isTicked = (label) => label.querySelector("input").checked;
  const list = panel("Messages on the line", { tools: [heartbeats, paused, session], kind: "tall" });
  const decoded = panel("Decoded message");
  let messages = [];
  let chosen = null; // the message itself, so that it stays once it has left the list

  function draw() {
    const listed = messages.filter((each) => isTicked(heartbeats) || each.type !== "Heartbeat");
    const shown = chosen ?? listed.find((each) => each.direction !== "note");
    const choose = (message) => {
      chosen = message === chosen ? null : message;
      draw();
    };
    const none = "No message has crossed the line yet. Log on with any FIX engine.";
    list.show(table(COLUMNS, listed, { key: (each) => each.number, choose, chosen: shown?.number, none }));
    const fields = shown?.fields.map((field, place) => ({ ...field, place })) ?? [];
    decoded.showNote(shown?.type);
    decoded.show(
      shown && h("code.raw", shown.text),
      table(FIELDS, fields, { key: (field) => field.place, none: "Choose a message to see its fields." }),
    );
  }
  heartbeats.addEventListener("change", draw);
  session.addEventListener("change", () => (chosen = null));
  const target = () =>
    !isTicked(paused) && url("/api/line-messages", { limit: PAGE, session: session.control.value });
  const show = (answer) => {
    messages = answer;
    draw();
  };
  poll(list, target, show, { load: messagesLoader() });
  const offerSessions = (all) =>
    offer(session.control, [
      ["", "All"],
      ...all.map((each) => [each.session, `${each.comp_id}, ${each.version}`]),
    ]);
  poll(list, () => "/api/sessions", offerSessions, { failed: () => {} });
  return [list, decoded];
}
