// The effect follows each keystroke, and the inputs stand in the address.
import { one, refresh } from "./page.js";
import { clearDrafts } from "./typing.js";

const form = one("#trial");
let timer;

function tryIt() {
  const query = new URLSearchParams([...new FormData(form)].filter(([name, value]) => value && name !== "reason"));
  history.replaceState(null, "", `?${query}`);
  refresh();
}

// Another input is another correction: it must not write over the one that was open, nor take on its value and reason.
function startAnother(changed) {
  const { id, replaces, reason, unit, value } = Object.fromEntries([...form.elements].map((field) => [field.name, field]));
  replaces.value = "";
  if (changed === "row") id.value = "";
  if (!["% change", "times"].includes(unit.value)) value.value = "";
  // Without a value, the new figure starts in its own unit.
  if (!value.value) unit.selectedIndex = -1;
  if (reason.value === reason.defaultValue) reason.value = "";
  clearDrafts(form);
  reason.dataset.draft = id.value;
  reason.dispatchEvent(new Event("input", { bubbles: true }));
}

form?.addEventListener("input", ({ target }) => {
  if (target.name === "reason") return;
  if (["row", "measure", "gas"].includes(target.name)) startAnother(target.name);
  clearTimeout(timer);
  // A choice is sent at once, or a reply that is still under way could undo it.
  if (target.matches("select")) tryIt();
  else timer = setTimeout(tryIt, 80);
});

// The field has the focus before this script has loaded.
if (form && one("#value").value !== one("#value").defaultValue) tryIt();

form?.addEventListener("keydown", (event) => {
  const { target, key } = event;
  // Enter is for seeing the effect. Keeping takes the button.
  if (key === "Enter" && target.matches("input")) event.preventDefault();
  const by = { ArrowUp: 1, ArrowDown: -1 }[key];
  // A comma before three digits marks thousands, as on the screen.
  const text = /^-?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(target.value?.trim()) ? target.value.replaceAll(",", "") : target.value;
  const typed = target.id === "value" && /^-?\d+(?:[.,](\d+))?$/.exec(text.trim());
  if (!by || !typed) return;
  event.preventDefault();
  const decimals = typed[1]?.length ?? 0;
  target.value = (Number(typed[0].replace(",", ".")) + by * 10 ** -decimals).toFixed(decimals);
  tryIt();
});
