// For whom an operator acts, and where the instruction is on record (O1).

import { Refusal } from "../core/api.js";
import { follow, isDesk, isParticipant, state, update } from "../core/state.js";
import { create } from "../ui/dom.js";
import { clear, input, participantSelect, select } from "../ui/fields.js";

let bar;

export function actingBar() {
  const onchange = (event) => {
    if (isDesk()) control("recording").value = ""; // another participant means another call
    update({ actingFor: event.target.value });
  };
  bar = create(
    "div.acting",
    participantSelect("participant", isDesk() ? "Acting for" : "Showing", {
      blank: isDesk() ? "Nobody; show all" : "Everybody",
      onchange,
    }),
    isDesk() && select("channel", "Channel", ["phone", "chat"]),
    isDesk() && input("recording", "Recording", { placeholder: "Call or chat reference" }),
  );
  return bar;
}

const control = (name) => bar.querySelector(`[name=${name}]`);

function needed(name, text) {
  const value = control(name).value.trim();
  if (value) return value;
  control(name).focus();
  throw new Refusal(text);
}

/** The channel and the recording as far as they are given. */
export const channel = () => ({
  channel: control("channel").value,
  recording: control("recording").value.trim(),
});

/** What a change to an existing order needs. A participant needs nothing. */
export function instruction() {
  if (isParticipant()) return {};
  needed("recording", "Give the recording of the call or chat, at the top right (O1).");
  return channel();
}

export function actingParticipant() {
  return isParticipant()
    ? state.user.name
    : needed("participant", "Choose whom you act for, at the top right.");
}

/** Empties `form` when the operator turns from one participant to another, so that nothing carries over. */
export function clearOnSwitch(form) {
  let last = state.actingFor;
  follow(["actingFor"], () => {
    if (last && last !== state.actingFor) clear(form);
    last = state.actingFor;
  });
  return form;
}

/** What anything new needs. */
export const onBehalf = () => ({ participant: actingParticipant(), ...instruction() });
