// A test venue's behaviours: those in force, and a form for a new one.

import { command, path, Refusal } from "../core/api.js";
import { poll } from "../core/poll.js";
import { isSupervisor } from "../core/state.js";
import { ask } from "../ui/dialog.js";
import { create, h, patch } from "../ui/dom.js";
import { input, lines, number, offer, select } from "../ui/fields.js";
import { button, form } from "../ui/form.js";
import { panel } from "../ui/parts.js";
import { actions, column, figure, prose, table } from "../ui/table.js";

const OWN_STEPS = ["", "None"];

const linesOf = (text = "") =>
  text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);

/** `35=D` and `OrderQty>1000`, as `venue admin` takes them. */
function conditionsIn(text) {
  const when = new Map();
  for (const line of linesOf(text)) {
    const [, tag, value] = line.match(/^(\w+)\s*(?:=|(?=[<>~]|!=))\s*(.+)$/) ?? [];
    if (!tag) throw new Refusal(`When: write ${line} as a tag and a value, such as 35=D or OrderQty>1000.`);
    when.set(tag, [...(when.get(tag) ?? []), value]);
  }
  return Object.fromEntries(when);
}

/** Any of a tag's values will do, but the two ends of a range go together, and every exclusion must hold. */
function conditionsOnTag([tag, given]) {
  const values = [given].flat();
  const written = (value) => (/^[<>!~=]/.test(value) ? `${tag}${value}` : `${tag}=${value}`);
  const exclusions = values.filter((value) => /^!=(?!\*$)/.test(value));
  const ends = [">", "<"].map((sign) => values.find((value) => value.startsWith(sign)));
  const [low, high] = ends.map((value) => Number(value?.replace(/^[<>]=?/, "")));
  const range = low < high || (low === high && ends.every((value) => value[1] === "=")) ? ends : [];
  const singles = values.filter((value) => ![...exclusions, ...range].includes(value));
  const alternatives = [...singles.map(written), range.map(written).join(" and ")];
  return [alternatives.filter(Boolean).join(" or "), ...exclusions.map(written)].filter(Boolean);
}

const conditionsOf = ({ when }) => Object.entries(when).flatMap(conditionsOnTag).join(", ") || "any message";

const remove = ({ behaviour_id: id }) =>
  button("Remove", async () => {
    await command(path`/api/behaviours/${id}/remove`);
    return `Behaviour ${id} is removed.`;
  });

export function behavioursPanel() {
  const send = async () => `Behaviours removed: ${(await command("/api/behaviours/clear")).removed.length}.`;
  const clearAll = () =>
    ask({
      title: "Remove every behaviour",
      text: "Those of venue.toml come back at the next start.",
      submit: "Remove all",
      send,
    });
  const element = panel("Behaviours", { tools: isSupervisor() && button("Remove all", clearAll) });
  const listColumns = [
    figure("No.", (each) => each.behaviour_id),
    column("Session", (each) => h("span.clipped", each.session ?? "any")),
    prose("When", (each) => [conditionsOf(each), each.every > 1 && `; one in ${each.every}`]),
    prose("Do", (each) => each.do?.join(", ") ?? h("span.accent", each.use)),
    figure("Used", (each) => [each.used, each.times && ` of ${each.times}`]),
    isSupervisor() && actions(remove),
  ];
  const options = {
    key: (each) => each.behaviour_id,
    none: "There is none, so the venue answers as a real one.",
  };
  const show = (behaviours) => element.show(table(listColumns, behaviours, options));
  poll(element, () => "/api/behaviours", show);
  return element;
}

export function newBehaviourPanel() {
  const named = select("use", "Named set", [OWN_STEPS]);
  const steps = lines("do", "Steps, one on each line", {
    wide: false,
    placeholder: "pending\nwait 0.5\nfill 25%",
  });
  const summary = create("p.wide.dim");
  let choices = { sets: [], steps: [] };
  const explain = () => {
    steps.control.disabled = Boolean(named.control.value);
    patch(summary, choices.sets.find((each) => each.name === named.control.value)?.summary);
  };
  const send = async (values) => {
    if (!values.do && !values.use) throw new Refusal("Choose a named set, or write the steps.");
    const body = { ...values, when: conditionsIn(values.when), do: values.do && linesOf(values.do) };
    return `Behaviour ${(await command("/api/behaviours", body)).behaviour_id} is set.`;
  };
  const fields = [
    input("session", "Session's CompID", { placeholder: "any" }),
    named,
    summary,
    lines("when", "When, one on each line", { wide: false, placeholder: "35=D\nOrderQty>1000" }),
    steps,
    number("times", "Remove after", { placeholder: "never" }),
    number("every", "Only one in", { placeholder: "1" }),
  ];
  const listSteps = () =>
    ask({
      title: "Steps",
      text: h(
        "dl.facts",
        choices.steps.map((step) => [h("dt", h("code", step.form)), h("dd", step.effect)]),
      ),
    });
  const buttons = button("List the steps", listSteps);
  const content = form({ fields, submit: "Set", send, buttons, clears: true });
  content.addEventListener("input", explain);
  const element = panel("New behaviour", { content, kind: "fixed" });
  const show = (answer) => {
    choices = answer;
    offer(named.control, [OWN_STEPS, ...choices.sets.map((each) => [each.name, each.name])]);
  };
  poll(element, () => "/api/behaviours/choices", show, { everyMs: Infinity });
  return element;
}
