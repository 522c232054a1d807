// What all screens share: talking to the server, renewing a page's regions, messages, and undo.
const { root, workspace, review, record } = document.body.dataset;
export const channel = new BroadcastChannel(`auditor ${workspace}`);
export const one = (selector) => document.querySelector(selector);
export const all = (selector) => [...document.querySelectorAll(selector)];
// An address without the token, which changes with each start.
export const within = (address) => address.slice(root.length);
export const on = (type, selector, handle) =>
  document.addEventListener(type, (event) => {
    const element = event.target.closest?.(selector);
    if (element) handle(element, event);
  });
export const isTyping = (element) => element.matches("textarea, select, input:not([type=radio])");

// Storage may be full or forbidden. The page then works on from memory.
export function store(name) {
  const prefix = `auditor ${workspace} `;
  const memory = new Map();
  const attempt = (use) => { try { return use(window[name]); } catch { return undefined; } };
  return {
    get: (key) => JSON.parse(memory.get(key) ?? attempt((storage) => storage.getItem(prefix + key)) ?? "null"),
    set(key, value) {
      memory.set(key, JSON.stringify(value));
      attempt((storage) => { storage.setItem(prefix + key, memory.get(key)); memory.delete(key); });
    },
    remove(key) { memory.delete(key); attempt((storage) => storage.removeItem(prefix + key)); },
    keys: () => [...new Set([...memory.keys(), ...(attempt(Object.keys) ?? []).filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length))])],
  };
}
export const session = store("sessionStorage");

export class Offline extends Error {}

export async function ask(address, options) {
  const response = await fetch(address, options).catch(() => null);
  const isDown = !response || response.status === 403;
  one("#offline").hidden = !isDown;
  if (isDown) throw new Offline();
  return response;
}

export async function post(address, fields, keepalive = false) {
  const hasFile = fields instanceof FormData && [...fields.values()].some((value) => value instanceof File);
  const response = await ask(address, { method: "POST", body: hasFile ? fields : new URLSearchParams(fields), keepalive });
  if (response.ok) channel.postMessage({ changed: true });
  return { status: response.status, ...(await response.json().catch(() => ({ problem: "That is too much at once." }))) };
}

window.addEventListener("unhandledrejection", (event) => event.reason instanceof Offline && event.preventDefault());

let fading;
export function toast(message, { isError = false, button = isError ? "Close" : "", press = () => {} } = {}) {
  const box = one("#toast");
  box.hidden = false;
  box.className = isError ? "error" : "";
  box.firstChild.textContent = message;
  Object.assign(box.lastChild, { textContent: button, hidden: !button, onclick: () => { box.hidden = true; press(); } });
  clearTimeout(fading);
  if (!isError) fading = setTimeout(() => (box.hidden = true), 6000);
}

// typing.js fills these in: saving what is pending, and telling which regions must be left alone.
export const typing = { flush: async () => {}, isBusy: () => false, strokes: 0 };

// A region that is swapped between pressing and releasing a button would swallow the click.
let released = Promise.resolve();
document.addEventListener("pointerdown", (event) => {
  if (event.target.closest("select")) return;
  released = new Promise((resolve) => {
    for (const type of ["pointerup", "pointercancel"]) document.addEventListener(type, () => setTimeout(resolve), { once: true });
    setTimeout(resolve, 2000);
  });
});

const served = new Map(all("[data-region]").map((region) => [region.id, region.innerHTML]));
let latest = 0;
let isForced = false;
// A link that was just clicked comes first. After a download, the page is still there.
let isLeaving = false;
window.addEventListener("beforeunload", () => {
  isLeaving = true;
  setTimeout(() => (isLeaving = false), 10000);
});

// Fetch the page of the address bar again, and swap the regions that differ. `force` also swaps those being typed in.
export async function refresh({ force = false } = {}) {
  const turn = ++latest;
  isForced ||= force;
  if (isForced) await typing.flush();
  const strokes = typing.strokes;
  const response = await ask(location.href, { headers: { "X-Refresh": "1" } });
  const fresh = new DOMParser().parseFromString(await response.text(), "text/html");
  await released;
  if (turn !== latest) return;
  if (strokes !== typing.strokes) return refresh();
  if (fresh.body.dataset.screen !== document.body.dataset.screen || response.redirected) {
    // The page waits for whoever is typing: on another page, the next letters would be lost, or run as shortcuts.
    if (!isForced && document.activeElement.matches("[data-save]")) return void setTimeout(refresh, 1000);
    return isLeaving || location.replace(response.url);
  }
  const focused = document.activeElement;
  const swapped = [];
  for (const region of all("[data-region]")) {
    const other = fresh.getElementById(region.id);
    const isBusy = typing.isBusy(region) || region.querySelector("form[data-unsaved]");
    if (!other || (isBusy && !isForced) || (served.get(region.id) === other.innerHTML && !isForced)) continue;
    served.set(region.id, other.innerHTML);
    region.replaceChildren(...other.childNodes);
    swapped.push(region);
  }
  isForced = false;
  document.title = fresh.title;
  for (const region of swapped) region.dispatchEvent(new Event("renewed", { bubbles: true }));
  if (!focused.isConnected && focused.id) refocus(focused, document.getElementById(focused.id));
}

function refocus(old, successor) {
  successor?.focus({ preventScroll: true });
  if (successor && old.value?.trim() === successor.value && old.selectionStart != null) {
    successor.value = old.value;
    successor.setSelectionRange(old.selectionStart, old.selectionEnd);
  }
}

// The steps that this tab can undo and redo, each with the heading under which it was made.
const stepsKey = `steps ${record}`;
const steps = () => session.get(stepsKey) ?? { undo: [], redo: [] };
function keepSteps(kept) {
  session.set(stepsKey, kept);
  if (review) one("#undo").disabled = !kept.undo.length;
}
keepSteps(steps());

export function remember(step, key = step[0]) {
  if (!step?.length) return;
  const earlier = steps().undo.filter((each) => each.key !== key).slice(-99);
  keepSteps({ undo: [...earlier, { key, step, where: one("h1").firstChild.textContent.trim() }], redo: [] });
  // Its button would undo this step, and not the one that it speaks of.
  one("#toast").hidden ||= !one("#toast").className;
}

export const undo = () => inTurn(() => retrace("undo", "redo"));
export const redo = () => inTurn(() => retrace("redo", "undo"));

async function retrace(way, back) {
  await typing.flush();
  const kept = steps();
  const last = kept[way].pop();
  if (!last) return toast(`Nothing to ${way} in this tab. History has every change.`);
  const reply = await post(review + way, { step: last.step.join(" ") });
  if (reply.problem) return toast(reply.problem, { isError: true });
  kept[back].push(last);
  keepSteps(kept);
  toast(`${reply.message}: your change in “${last.where}”.`, way === "undo" ? { button: "Redo", press: redo } : { button: "Undo", press: undo });
  await refresh({ force: true });
}

// Keys may come faster than the server answers, and each must act on what the one before it led to.
let queue = Promise.resolve();
export function inTurn(work) {
  const done = queue.then(work);
  queue = done.catch(() => {});
  return done;
}

// Act on the reply to a change.
export async function follow(reply) {
  if (reply.problem) return toast(reply.problem, { isError: true });
  remember(reply.step);
  if (reply.go) {
    session.set("said", reply);
    return location.assign(reply.go);
  }
  announce(reply);
  await refresh();
}

export function announce({ message, step }) {
  if (message) toast(message, step.length ? { button: "Undo", press: undo } : {});
}
