// Questions in a modal dialog.

import { command } from "../core/api.js";
import { create, h } from "./dom.js";
import { reason } from "./fields.js";
import { button, form, toast } from "./form.js";

/**
 * Stays open until `send` succeeds or the user goes back, and resolves to whether it was sent.
 * Without fields the focus starts on the way back, so that a second Enter confirms nothing.
 * @param {{ title: string, text?: any, fields?: any, submit?: string, tone?: string, send?: (values: any) => any }} question
 */
export function ask({ title, text, fields, submit, tone, send = () => {} }) {
  const back = create("button", { type: "button", autofocus: !fields, onclick: () => dialog.close() });
  back.append(submit ? "Go back" : "Close");
  const sendAndClose = async (values) => {
    try {
      toast("done", await send(values));
      dialog.close("sent");
    } catch (error) {
      if (!dialog.open) toast("refused", error.message); // the user went back before the answer came
      throw error;
    }
  };
  const dialog = create(
    "dialog",
    { "aria-label": title },
    h("h2", title),
    text && h("div.lead", text),
    form({ fields, submit, tone, send: sendAndClose, buttons: back }),
  );
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = () => {
      dialog.remove();
      resolve(dialog.returnValue === "sent");
    };
  });
}

/**
 * A button that asks for `fields()`, by default a reason, and posts them with `body()` to `target`.
 * `agree` can ask a last question about them, and throws to send nothing.
 * @param {string} label
 * @param {{ title: string, text?: any, target: string, done: string | ((answer: any) => string), tone?: string,
 *   fields?: () => any, body?: () => object, agree?: (values: any) => any }} options
 */
export function commandButton(
  label,
  { title, text, target, done, tone, fields = reason, body = () => ({}), agree },
) {
  const send = async (values) => {
    await agree?.(values);
    const answer = await command(target, { ...body(), ...values });
    return typeof done === "function" ? done(answer) : done;
  };
  return button(
    label,
    () => {
      body(); // it may refuse, and what it asks for cannot be reached behind a dialog
      return ask({ title, text, fields: fields(), submit: label, tone, send });
    },
    tone,
  );
}
