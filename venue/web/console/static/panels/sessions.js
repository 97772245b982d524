// FIX sessions, their latest messages field by field, and refused logons.

import { path, url } from "../core/api.js";
import { amount, day, time, when } from "../core/format.js";
import { poll } from "../core/poll.js";
import { isParticipant, isSupervisor } from "../core/state.js";
import { commandButton } from "../ui/dialog.js";
import { h } from "../ui/dom.js";
import { check, number, reason } from "../ui/fields.js";
import { badge, empty, panel, participant } from "../ui/parts.js";
import { columns } from "../ui/router.js";
import { actions, column, figure, prose, table } from "../ui/table.js";

const NONE_CHOSEN = "Choose a message to see its fields.";
// The first of each that a message has: a fill is told by LastQty and LastPx, not by its order's terms.
const SUMMARY_TAGS = [[150], [54], [32, 38], [55], [31, 44]];

function control({ session, comp_id: name, logged_on: isLoggedOn }) {
  if (isLoggedOn) {
    const target = path`/api/sessions/${session}/disconnect`;
    return commandButton("Disconnect", {
      title: `Disconnect ${name}`,
      target,
      done: `${name} is logged out.`,
    });
  }
  return commandButton("Reset", {
    title: `Set the sequence numbers of ${name}`,
    target: path`/api/sessions/${session}/reset`,
    fields: () => [
      number("next_in", "Next expected", { value: 1 }),
      number("next_out", "Next sent", { value: 1 }),
      reason(),
    ],
    done: `The sequence numbers of ${name} are set.`,
  });
}

const sessionColumns = () => [
  column("CompID", (each) => h("span", { title: each.session }, each.comp_id)),
  column("FIX", (each) => each.version),
  column("Role", (each) => h("span.dim", each.role)),
  column("Participant", (each) => participant(each.participant)),
  column("State", (each) => h("span", { title: each.peer }, badge(each.logged_on ? "logged on" : "off"))),
  figure("Next in", (each) => amount(each.next_in)),
  figure("Next out", (each) => amount(each.next_out)),
  isSupervisor() && actions(control),
];

export function summaryOf(fields) {
  const valueAt = (tag) =>
    fields.filter((field) => field.tag === tag).map((field) => field.value_name ?? field.value)[0];
  return SUMMARY_TAGS.map((tags) => tags.map(valueAt).find(Boolean))
    .filter(Boolean)
    .join(" ");
}

function gist({ text, fields, refusal }) {
  return refusal ? [badge("refused"), text] : [summaryOf(fields), text && h("span.dim", ` ${text}`)];
}

const MESSAGES = [
  column("Time", (each) => h("span", { title: day(each.time) }, time(each.time))),
  column("", (each) => h("span", { class: each.direction === "in" ? "accent" : "dim" }, each.direction)),
  figure("Seq", (each) => each.sequence_number),
  column("Type", (each) => each.type),
  prose("Summary or reason", gist),
];

export const FIELDS = [
  figure("Tag", (field) => h("span.dim", field.tag)),
  column("Name", (field) => field.name),
  prose("Value", (field) => [
    h("code", field.value),
    field.value_name && h("span.accent", ` ${field.value_name}`),
  ]),
];

function messagePanels(chosenSession) {
  const [onlyRefusals, paused] = [check("refusals", "Refusals only"), check("paused", "Pause")];
  const isTicked = (label) => label.querySelector("input").checked;
  const list = panel("Messages", { tools: [onlyRefusals, paused], kind: "tall" });
  const decoded = panel("Decoded message", { content: empty(NONE_CHOSEN), kind: "tall" });
  let messages = [];
  let chosen = null; // the message itself, so that it stays once it has left the list
  let shownSession = null;

  function draw() {
    const shown = chosen ?? messages[0];
    const choose = (message) => {
      chosen = message;
      draw();
    };
    const none = isTicked(onlyRefusals) ? "Nothing was refused lately." : "This session has no messages yet.";
    list.show(
      table(MESSAGES, messages, { key: (each) => each.message_id, choose, chosen: shown?.message_id, none }),
    );
    const fields = shown?.fields.map((field, place) => ({ ...field, place })) ?? [];
    decoded.showNote(shown?.type);
    decoded.show(
      shown && h("code.raw", fields.map(({ tag, value }) => `${tag}=${value}|`).join("")),
      table(FIELDS, fields, { key: (field) => field.place, none: NONE_CHOSEN }),
    );
  }
  const target = () =>
    chosenSession() &&
    !isTicked(paused) &&
    url("/api/session-messages", { session: chosenSession().session, refusals: isTicked(onlyRefusals) });
  const show = (answer) => {
    if (shownSession !== chosenSession().session) chosen = null;
    shownSession = chosenSession().session;
    messages = answer;
    list.showNote(chosenSession().comp_id);
    draw();
  };
  poll(list, target, show, {
    everyMs: 30_000,
    subjects: [], // other sessions' messages are no reason to read the records
    version: () => `${chosenSession()?.next_in} ${chosenSession()?.next_out}`,
  });
  return [list, decoded];
}

function failuresPanel() {
  const element = panel("Refused logons");
  const failureColumns = [
    column("Time", (each) => when(each.time)),
    column("CompID, as claimed", (each) => h("span.clipped", each.comp_id)),
    column("From", (each) => h("span.dim", each.peer)),
    prose("Reason", (each) => each.reason),
  ];
  const options = {
    key: (each) => `${each.time} ${each.peer}`,
    none: "No logon has been refused since the venue started.",
  };
  poll(
    element,
    () => "/api/logon-failures",
    (failures) => element.show(table(failureColumns, failures, options)),
    { everyMs: 2000 },
  );
  return element;
}

export function sessionsTab() {
  const list = panel("FIX sessions");
  let sessions = [];
  let chosen = null;
  const choose = (session) => {
    chosen = session.session;
    draw();
  };
  function draw() {
    chosen ??= (sessions.find((each) => each.logged_on) ?? sessions[0])?.session;
    list.show(
      table(sessionColumns(), sessions, {
        key: (each) => each.session,
        choose,
        chosen,
        none: "You have no FIX session.",
      }),
    );
  }
  poll(
    list,
    () => "/api/sessions",
    (answer) => {
      sessions = answer;
      draw();
    },
  );
  const [messages, decoded] = messagePanels(() => sessions.find((each) => each.session === chosen));
  return columns("wide-narrow", [list, messages], [!isParticipant() && failuresPanel(), decoded]);
}
