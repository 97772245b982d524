// A test venue's page: the messages on every line as they cross it, and the behaviours that script the answers.

import { isSupervisor } from "../core/state.js";
import { behavioursPanel, newBehaviourPanel } from "../panels/behaviours.js";
import { linePanels } from "../panels/lines.js";
import { columns } from "../ui/router.js";

function build() {
  const [messages, decoded] = linePanels();
  return columns(
    "form-right",
    [messages, behavioursPanel()],
    [decoded, isSupervisor() && newBehaviourPanel()],
  );
}

export const testingPage = () => ({
  name: "testing",
  tabs: [{ name: "lines", title: "Messages and behaviours", build }],
});
