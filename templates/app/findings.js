// The list of findings: its filters, which stand in the address, and the keys.
import { all, inTurn, isTyping, on, one, refresh, session, typing } from "./page.js";

const sieve = one("#sieve");
const current = () => one("#rows [aria-current]");
const indexes = new WeakMap();
const minor = one("#minor-points");
const isMinor = (row) => row.dataset.severity.split(" ").includes("minor");
let showsMinor = false;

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
  // The minor points open by themselves for a filter, and when one of them is on the screen.
  const minors = rows.filter(isMinor);
  const mustShow = filters.size > 0 || minors.some((row) => row.contains(current()));
  minor.hidden = mustShow || !minors.length;
  minor.setAttribute("aria-expanded", showsMinor);
  minor.textContent = `${showsMinor ? "Hide" : "Show"} ${minors.length} minor ${minors.length === 1 ? "point" : "points"}`;
  for (const row of rows) {
    row.hidden = (!found.includes(row) && !row.contains(current())) || (isMinor(row) && !showsMinor && !mustShow);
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

// How many changes of the finding are under way.
let moves = 0;
function goTo(work) {
  moves++;
  return inTurn(() => work().finally(() => moves--));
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
  const links = chosenFilters().size ? all("#rows li:not([hidden]) a") : all("#rows li a");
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

minor.addEventListener("click", () => {
  showsMinor = !showsMinor;
  sift();
  if (showsMinor) all("#rows li").find(isMinor)?.scrollIntoView();
});
sieve.addEventListener("input", filtered);
sieve.addEventListener("reset", () => setTimeout(filtered));
sieve.addEventListener("submit", (event) => event.preventDefault());
on("click", "#rows a", (link, event) => {
  if (event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  goTo(() => open(link));
});
on("click", "[data-adds]", (button) => enter(() => reveal(button.dataset.adds)));
// A field that is clicked while another finding is on its way is meant as that finding's.
on("focusin", ".work textarea:not([id^=post-])", (field) => moves && !held && enter(() => reveal(field.id)));
window.addEventListener("popstate", () => {
  fromAddress();
  goTo(show);
});
document.addEventListener("renewed", ({ target }) => ({ rows: sift, evidence: showEvidence })[target.id]?.());

// From a key that opens a field until that field has the focus, all keys are held back. They are text, not shortcuts.
let held = null;
let lastKeyAt = 0;

function enter(focus) {
  if (held) return held.push(() => enter(focus));
  held = [];
  inTurn(async () => {
    const isOpen = await focus();
    const keys = held;
    held = null;
    // Without a field, the text must not run as shortcuts either.
    for (const key of isOpen ? keys : []) press(key, document.activeElement) || type(key);
  });
}

function reveal(id) {
  const field = document.getElementById(id);
  if (!field) return false;
  field.parentElement.hidden = false;
  field.focus();
  field.setSelectionRange(field.value.length, field.value.length);
  return true;
}

// What is held is the name of a key, a pasted text in a list, or the work of a click.
const isText = (key) => Array.isArray(key) || (typeof key === "string" && [...key].length === 1);

function type(key) {
  if (!isTyping(document.activeElement)) return;
  if (key === "Backspace") document.execCommand("delete");
  else if (key === "Enter") document.execCommand("insertLineBreak");
  else if (isText(key)) document.execCommand("insertText", false, `${key}`);
}

function passOn() {
  const text = (held ?? []).reduce((all, key) => (key === "Backspace" ? all.slice(0, -1) : isText(key) ? all + key : all), "");
  session.set("typed ahead", { text, at: Date.now() });
}

// A key that falls between two pages reaches neither, so the page waits for a pause in the typing.
async function leaveBy(link) {
  if (!link) return false;
  while (Date.now() - lastKeyAt < 300) await new Promise((resolve) => setTimeout(resolve, 50));
  window.addEventListener("pagehide", passOn);
  link.click();
  return new Promise((resolve) => setTimeout(resolve, 10000));
}

const KEYS = {
  j: () => goTo(() => move(1)),
  k: () => goTo(() => move(-1)),
  "/": () => enter(() => (sieve.q.select(), true)),
  q: () => enter(() => reveal("question")),
};

// Returns whether the key is dealt with.
function press(key, target) {
  if (held) return held.push(key);
  if (key instanceof Function) return key(), true;
  if (isTyping(target)) {
    const leaves = target === sieve.q ? ["Enter", "ArrowDown"].includes(key) : key === "Escape";
    if (leaves) (current() ?? one("#content")).focus();
    return leaves;
  }
  const arrows = target.closest(".evidence, .work") ? {} : { ArrowDown: "j", ArrowUp: "k" };
  const control = () => all("[data-key]").find((each) => each.dataset.key === key);
  const known = KEYS[arrows[key] ?? key];
  if (known) known();
  else if (!control()) return false;
  else if (control().dataset.adds) enter(() => reveal(control()?.dataset.adds));
  else if (control().href) enter(() => leaveBy(control()));
  else inTurn(() => control()?.click());
  return true;
}

document.addEventListener("keydown", (event) => {
  const isShortcut = (event.ctrlKey || event.metaKey || event.altKey) && !(held && event.getModifierState("AltGraph"));
  if (isShortcut || one("dialog[open]") || /^F\d/.test(event.key)) return;
  lastKeyAt = Date.now();
  if (press(event.key, event.target)) event.preventDefault();
});
document.addEventListener("paste", (event) => held?.push([event.clipboardData.getData("text")]) && event.preventDefault());

// Without its id, the address would show another finding once the order changes.
if (current() && !location.pathname.endsWith(current().pathname) && location.pathname.endsWith("/findings")) history.replaceState(null, "", current().pathname + location.search);
fromAddress();
showEvidence();
current()?.scrollIntoView({ block: "nearest" });
