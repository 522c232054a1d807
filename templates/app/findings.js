// The list of findings: its filters, which stand in the address, and the keys.
import { all, inTurn, isTyping, on, one, refresh, typing } from "./page.js";

const sieve = one("#sieve");
const current = () => one("#rows [aria-current]");
const indexes = new WeakMap();

function matches(row, filters) {
  if (!indexes.has(row)) indexes.set(row, findingSearch.index(`${row.textContent} ${row.dataset.words}`, row.dataset.cells.split("|").filter(Boolean)));
  return [...filters].every(([name, value]) => (name === "q" ? findingSearch.query(value)(indexes.get(row)) : row.dataset[name].split(" ").includes(value)));
}

const chosenFilters = () => new URLSearchParams([...new FormData(sieve)].filter(([, value]) => value.trim()));

function tally(rows) {
  const having = (status) => rows.filter((row) => row.dataset.status.startsWith(status)).length;
  const pending = ["open", "asked", "answered"].filter(having).map((status) => `${having(status)} ${status}`);
  return `${rows.length} ${rows.length === 1 ? "finding" : "findings"}: ${pending.join(", ") || "none open"}`;
}

// The finding on the screen stays in the list, so that a change of its status does not pull it from under the hand.
function sift() {
  const filters = chosenFilters();
  const rows = all("#rows li");
  const found = rows.filter((row) => matches(row, filters));
  for (const row of rows) {
    row.hidden = !found.includes(row) && !row.contains(current());
    row.firstElementChild.search = filters;
  }
  one("#shown").value = !filters.size ? tally(rows) : found.length ? `${found.length} of ${rows.length} match.` : "No finding matches.";
  sieve.querySelector("[type=reset]").hidden = !filters.size;
  for (const select of sieve.querySelectorAll("select")) select.classList.toggle("set", Boolean(select.value));
  if (!current() && found[0]) found[0].firstElementChild.tabIndex = 0;
  return found.map((row) => row.firstElementChild);
}

function fromAddress() {
  const query = new URLSearchParams(location.search);
  for (const field of sieve.querySelectorAll("[name]")) field.value = query.get(field.name) ?? "";
  sift();
}

async function open(link, how = "pushState") {
  await typing.flush();
  const before = location.href;
  if (link.href !== before) history[how](null, "", link.href);
  await show().catch((fault) => {
    history.replaceState(null, "", before);
    throw fault;
  });
}

async function show() {
  await refresh({ force: true });
  for (const pane of all(".evidence, .work")) pane.scrollTop = 0;
  current()?.scrollIntoView({ block: "nearest" });
}

async function move(by) {
  const links = all("#rows li:not([hidden]) a");
  const next = links[links.indexOf(current()) + by];
  if (next) await open(next);
  current()?.focus();
}

function filtered() {
  const found = sift();
  current()?.scrollIntoView({ block: "nearest" });
  history.replaceState(null, "", location.pathname + (chosenFilters().size ? `?${chosenFilters()}` : ""));
  if (found.length && !found.includes(current())) inTurn(() => {
    const now = sift();
    return now.length && !now.includes(current()) && open(now[0], "replaceState");
  });
}

function showEvidence() {
  const evidence = one("#evidence > details");
  if (evidence) evidence.open = true;
  for (const table of all("#evidence .excerpt")) {
    const [frame, cell] = [table.parentElement, table.querySelector(".likely") ?? table.querySelector(".cited")];
    const beyond = cell ? cell.getBoundingClientRect().right - frame.getBoundingClientRect().right : 0;
    if (beyond <= 0) continue;
    // By whole columns, because half of a number reads as another number.
    const edges = [...table.querySelectorAll(".letters th")].map((head) => head.getBoundingClientRect().left);
    table.style.paddingRight = "12em";
    frame.scrollLeft = edges.map((edge) => edge - edges[0]).find((offset) => offset >= beyond) ?? beyond;
  }
}

sieve.addEventListener("input", filtered);
sieve.addEventListener("reset", () => setTimeout(filtered));
sieve.addEventListener("submit", (event) => event.preventDefault());
on("click", "#rows a", (link, event) => {
  if (event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  inTurn(() => open(link));
});
on("click", "[data-adds]", (button) => {
  const field = document.getElementById(button.dataset.adds);
  field.parentElement.hidden = false;
  field.focus();
});
window.addEventListener("popstate", () => {
  fromAddress();
  inTurn(show);
});
document.addEventListener("renewed", ({ target }) => ({ rows: sift, evidence: showEvidence })[target.id]?.());

const KEYS = {
  j: () => inTurn(() => move(1)),
  k: () => inTurn(() => move(-1)),
  "/": () => sieve.q.select(),
  q: () => inTurn(() => one("#question")?.focus()),
};

document.addEventListener("keydown", (event) => {
  const { key, target } = event;
  if (event.ctrlKey || event.metaKey || event.altKey || one("dialog[open]")) return;
  let act;
  if (isTyping(target)) {
    const leaves = target === sieve.q ? ["Enter", "ArrowDown"].includes(key) : key === "Escape";
    if (leaves) act = () => (current() ?? one("#content")).focus();
  } else if (!target.closest(".evidence, .work") && ["ArrowDown", "ArrowUp"].includes(key)) {
    act = KEYS[key === "ArrowDown" ? "j" : "k"];
  } else {
    const control = () => all("[data-key]").find((each) => each.dataset.key === key);
    act = KEYS[key] ?? (control() && (() => inTurn(() => control()?.click())));
  }
  if (act) {
    event.preventDefault();
    act();
  }
});

// Without its id, the address would show another finding once the order changes.
if (current() && !location.pathname.endsWith(current().pathname) && location.pathname.endsWith("/findings")) history.replaceState(null, "", current().pathname + location.search);
fromAddress();
showEvidence();
current()?.scrollIntoView({ block: "nearest" });
