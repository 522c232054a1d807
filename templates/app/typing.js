// Nothing typed is lost. Each keystroke goes into the browser's storage, and leaves it once the record has it.
//
// A field with data-save is sent after a pause, and when it is left. One with data-draft belongs to a form that has
// a button, and is put back until that form has been sent.
import { all, on, one, post, refresh, remember, session, store, toast, typing, within, Offline } from "./page.js";

const { root } = document.body.dataset;
const PAUSE = 1200;
const RETRY = 1500;
const kept = store("localStorage");
// By field: the present stay in it, and the key of its last text.
const stays = new WeakMap();
const lastSent = new WeakMap();
let timer;

const pending = () => kept.keys().filter((key) => key.startsWith("text ")).sort((a, b) => kept.get(a)?.at - kept.get(b)?.at);
const hex = (bytes) => [...crypto.getRandomValues(new Uint8Array(bytes))].map((byte) => byte.toString(16).padStart(2, "0")).join("");
const say = (words) => (one("#saved").textContent = words);
const draftKey = (field) => `draft ${field.id === "name" ? "" : within(location.pathname)} ${field.id} ${field.dataset.draft}`;
// A text that the server refused stays in its field, with the reason.
const refusalKey = ({ save, finding, slot }) => `refused ${save} ${finding} ${slot}`;
const described = (field) => ({ ...field.dataset, save: within(field.dataset.save) });

on("input", "[data-save]", (field) => {
  const stay = stays.get(field) ?? { edit: hex(6), version: 0, replaces: field.dataset.replaces ?? "" };
  stays.set(field, stay);
  const id = stay.edit + (++stay.version).toString(16).padStart(4, "0");
  lastSent.set(field, `text ${stay.edit}`);
  kept.set(lastSent.get(field), { ...described(field), id, replaces: stay.replaces, text: field.value, at: Date.now() });
  kept.remove(refusalKey(described(field)));
  if (field.ariaInvalid) one("#toast").hidden = true;
  Object.assign(field, { ariaInvalid: null, title: "" });
  typing.strokes++;
  say("Saving…");
  fit(field);
  clearTimeout(timer);
  // Half a number or half a year would only be refused.
  if (field.matches("select")) leave(field);
  else if (field.matches("textarea:not([data-slot^='point:'])")) timer = setTimeout(save, PAUSE);
});

function leave(field) {
  const stay = stays.get(field);
  if (!stay) return;
  // The next stay writes over this one, and over whatever this one was meant to replace.
  field.dataset.replaces = `${stay.replaces} ${stay.edit}${stay.version.toString(16).padStart(4, "0")}`.trim();
  stays.delete(field);
  save(true);
}
on("focusout", "[data-save]", leave);
on("keydown", "input[data-save]", (field, event) => event.key === "Enter" && leave(field));

async function save(always = false) {
  clearTimeout(timer);
  if ((await flush()) || always) await refresh();
}

let flushing = Promise.resolve();
const flush = () => (flushing = flushing.catch(() => {}).then(sendAll));

async function sendAll() {
  const keys = pending();
  try {
    for (const key of keys) await send(key);
  } finally {
    if (keys.length) say(pending().length ? "Not saved yet" : one("[aria-invalid=true]") ? "Not saved" : "Saved");
    if (pending().length) {
      clearTimeout(timer);
      timer = setTimeout(save, RETRY);
    }
  }
  return keys.length > 0;
}

async function send(key) {
  const sent = kept.get(key);
  if (!sent) return;
  const reply = await post(root + sent.save, sent);
  if (reply.problem && reply.status !== 422) {
    // 503 means not yet. A review that has gone is told of once, on the start page.
    if (reply.status === 404) orphan(key, sent);
    else if (reply.status !== 503) toast(`Your text is not saved yet. ${reply.problem}`, { isError: true });
    return;
  }
  kept.set("last sent", Date.now());
  if (kept.get(key)?.id === sent.id) kept.remove(key);
  if (reply.problem) {
    kept.set(refusalKey(sent), { text: sent.text, problem: reply.problem });
    toast(`Not saved. ${reply.problem}`, { isError: true });
    prepare(document);
  } else if (sent.save.startsWith(within(document.body.dataset.review ?? `${root}/none`))) remember(reply.step, key);
}

function orphan(key, sent) {
  toast(`The review of this text is no longer there. Copy it if you need it:\n${sent.text}`, { isError: true, press: () => kept.remove(key) });
}

typing.flush = async () => {
  leave(document.activeElement);
  await flush();
};
typing.isBusy = (region) =>
  [...region.querySelectorAll("[data-save]")].some(
    (field) => stays.has(field) || kept.get(lastSent.get(field)) || (field === document.activeElement && field.closest(".new")),
  );

// The page is going. Should this not arrive, the next page sends it again, which does no harm.
window.addEventListener("pagehide", () => {
  for (const sent of pending().map(kept.get).filter(Boolean)) post(root + sent.save, sent, true).catch((fault) => fault instanceof Offline);
});

on("input", "[data-draft]", (field) => (field.value ? kept.set(draftKey(field), field.value) : kept.remove(draftKey(field))));
export const clearDrafts = (form) => form.querySelectorAll("[data-draft]").forEach((field) => kept.remove(draftKey(field)));

function fit(field) {
  if (!field.matches("textarea")) return;
  const pane = field.closest(".pane");
  const top = pane?.scrollTop;
  field.style.height = "auto";
  field.style.height = `${field.scrollHeight + 2}px`;
  if (pane) pane.scrollTop = top;
}

function prepare(region) {
  for (const field of region.querySelectorAll("[data-draft]")) field.value = kept.get(draftKey(field)) ?? field.value;
  for (const field of region.querySelectorAll("[data-save]")) {
    const refusal = kept.get(refusalKey(described(field)));
    if (refusal && !stays.has(field)) Object.assign(field, { value: refusal.text, title: `Not saved. ${refusal.problem}`, ariaInvalid: "true" });
    fit(field);
  }
  if (one("[aria-invalid=true]")) say("Not saved");
  else if (one("#saved").textContent === "Not saved") say("");
}

document.addEventListener("renewed", (event) => prepare(event.target));
window.addEventListener("resize", () => all("textarea[data-save]").forEach(fit));
prepare(document);
// What was typed while the page before this one was giving way to it.
const ahead = session.get("typed ahead");
session.remove("typed ahead");
const first = one("main [autofocus]");
if (ahead?.text && first && Date.now() - ahead.at < 10000) {
  const typedHere = first.value.replace(first.defaultValue, "");
  first.value = first.matches("textarea") ? ahead.text + typedHere : ahead.text.trim() + typedHere;
  first.dispatchEvent(new Event("input", { bubbles: true }));
}
// Another tab may have sent the pending text while this page was on its way.
save(kept.get("last sent") > performance.timeOrigin);
