// Each choice goes into the address and renews the answer. The table and the Parties are one stop each for Tab.
import { all, on, one, refresh } from "./page.js";

const form = one("#asking");
const hint = one("#behind").textContent;

async function show() {
  one(".answer").ariaBusy = "true";
  try { await refresh({ force: true }); } finally { one(".answer").ariaBusy = null; }
}

function ask() {
  const query = `?${new URLSearchParams(new FormData(form))}`;
  if (query !== location.search) history.pushState(null, "", query);
  show();
}

// The fields outside the regions, which a renewal leaves alone.
function followAddress() {
  const asked = new URLSearchParams(location.search);
  form.elements.years.value = asked.get("years") ?? "";
  for (const box of all("#asking [name=party], #item")) box.checked = asked.getAll(box.name).includes(box.value);
}

form.addEventListener("change", ask);
form.addEventListener("submit", (event) => { event.preventDefault(); ask(); });
// The years may have been typed and not yet entered.
for (const type of ["pointerdown", "click"]) on(type, "#export", (link) => { link.search = new URLSearchParams(new FormData(form)); });
on("click", "#untick", () => { for (const box of all("[name=party]")) box.checked = false; ask(); });
window.addEventListener("popstate", () => { followAddress(); show(); });

function rove(group, target) {
  for (const other of all(`${group}[tabindex="0"]`)) other.tabIndex = -1;
  target.tabIndex = 0;
}

const boxes = all("[name=party]");
boxes.forEach((box, at) => { box.tabIndex = at ? -1 : 0; });
on("focusin", "[name=party]", (box) => rove("[name=party]", box));
on("keydown", "[name=party]", (box, event) => {
  const at = boxes.indexOf(box);
  const begins = (other) => other.labels[0].textContent.trim().toLowerCase().startsWith(event.key.toLowerCase());
  const isLetter = /^\p{L}$/u.test(event.key) && !(event.ctrlKey || event.metaKey || event.altKey);
  const next = isLetter ? [...boxes.slice(at + 1), ...boxes].find(begins) : boxes[at + { ArrowDown: 1, ArrowUp: -1 }[event.key]];
  if (!next) return;
  event.preventDefault();
  next.focus();
});

function choose(cell) {
  rove(".by-year td", cell);
  cell.focus();
}

on("click", ".by-year td", choose);
on("focusin", ".by-year td", (cell) => {
  const year = cell.closest("table").rows[0].cells[cell.cellIndex].textContent;
  const head = Object.assign(document.createElement("b"), { textContent: `${cell.parentElement.cells[0].textContent}, ${year}: ` });
  one("#behind").replaceChildren(head, cell.title);
});
on("keydown", ".by-year td", (cell, event) => {
  const row = cell.parentElement;
  const next = {
    ArrowLeft: cell.previousElementSibling,
    ArrowRight: cell.nextElementSibling,
    ArrowUp: row.previousElementSibling?.cells[cell.cellIndex],
    ArrowDown: row.nextElementSibling?.cells[cell.cellIndex],
    Home: row.cells[1],
    End: row.lastElementChild,
  }[event.key];
  if (event.altKey || !next?.matches("td")) return;
  event.preventDefault();
  choose(next);
});

// It opens on the latest years.
function prepare() {
  one("#behind").textContent = hint;
  const frame = one(".by-year");
  if (!frame) return;
  frame.scrollLeft = frame.scrollWidth;
  // The names widen to cover a cut column, because half of a number reads as another number.
  const [names, ...years] = frame.querySelectorAll("thead th");
  const { right, width } = names.getBoundingClientRect();
  const whole = years.map((year) => year.getBoundingClientRect().left).find((left) => left >= right - 1);
  if (frame.scrollLeft && whole) {
    const wider = `${width + whole - right}px`;
    frame.style.scrollPaddingLeft = wider;
    for (const name of frame.querySelectorAll("th:first-child")) name.style.cssText = `box-sizing: border-box; min-width: ${wider}; max-width: none`;
    frame.scrollLeft = frame.scrollWidth;
  }
  (one(".by-year .own") ?? one(".by-year tbody tr")).lastElementChild.tabIndex = 0;
}
on("renewed", "#found", prepare);
followAddress();
prepare();
