// The account of the gap follows each keystroke. Nothing is saved until the field is left.
import { ask, on, one } from "./page.js";

let timer;
let latest = 0;

async function preview({ dataset, value }) {
  const turn = ++latest;
  const response = await ask(`${one("#account").dataset.address}?${new URLSearchParams({ slot: dataset.slot, text: value })}`);
  const markup = await response.text();
  if (turn === latest && response.ok) one("#account").innerHTML = markup;
}

on("input", ".parameters [data-slot]", (field) => {
  clearTimeout(timer);
  timer = setTimeout(preview, 150, field);
});
// What the server has drawn since is newer than a preview that is still on its way.
on("renewed", "#account", () => latest++);
