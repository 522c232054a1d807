// The effect follows each keystroke, and the inputs stand in the address.
import { one, refresh } from "./page.js";

const form = one("#trial");
let timer;

function tryIt() {
  const query = new URLSearchParams([...new FormData(form)].filter(([name, value]) => value && name !== "reason"));
  history.replaceState(null, "", `?${query}`);
  refresh();
}

form?.addEventListener("input", ({ target }) => {
  if (target.name === "reason") return;
  // A value means nothing for another input.
  if (["row", "measure", "gas"].includes(target.name) && !["% change", "times"].includes(one("#unit").value)) one("#value").value = "";
  clearTimeout(timer);
  timer = setTimeout(tryIt, target.matches("select") ? 0 : 80);
});

form?.addEventListener("keydown", (event) => {
  const { target, key } = event;
  // Enter is for seeing the effect. Keeping takes the button.
  if (key === "Enter" && target.matches("input")) event.preventDefault();
  const by = { ArrowUp: 1, ArrowDown: -1 }[key];
  const typed = target.id === "value" && /^-?\d+(?:[.,](\d+))?$/.exec(target.value.trim());
  if (!by || !typed) return;
  event.preventDefault();
  const decimals = typed[1]?.length ?? 0;
  target.value = (Number(typed[0].replace(",", ".")) + by * 10 ** -decimals).toFixed(decimals);
  tryIt();
});
