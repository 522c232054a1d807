// The start of every page: forms, progress, keys, and keeping up with other tabs.
import { all, announce, ask, channel, follow, inTurn, isTyping, on, one, post, redo, refresh, session, typing, undo, within } from "./page.js";
import { clearDrafts } from "./typing.js";
import "./upload.js";

const { root, review, record } = document.body.dataset;

function confirmed(question) {
  const dialog = one("#confirming");
  one("#asked").textContent = question;
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => (dialog.onclose = () => resolve(dialog.returnValue === "yes")));
}

// Renewing the page would empty this form.
on("input", "#details", (form) => (form.dataset.unsaved = "true"));

on("submit", "form[method=post]", async (form, event) => {
  event.preventDefault();
  if (form.ariaBusy) return;
  const fields = new FormData(form, event.submitter);
  const question = form.dataset.asks ?? form.querySelector("option:checked")?.dataset.asks;
  if (question && !(await confirmed(question))) return form.reset();
  if (question) fields.set("confirmed", "yes");
  form.closest("dialog")?.close();
  // A status may be changed again at once; anything else would be done twice by a double click.
  form.ariaBusy = form.matches(".steps, [data-at-once]") ? null : "true";
  inTurn(async () => {
    let reply;
    try {
      await typing.flush();
      reply = await post(event.submitter?.getAttribute("formaction") ?? form.getAttribute("action"), fields);
      if (!reply.problem) {
        clearDrafts(form);
        delete form.dataset.unsaved;
      }
      if (reply.problem && form.matches("[data-at-once]")) form.reset();
      await follow(reply);
    } finally {
      if (!reply?.go) form.ariaBusy = null;
    }
  });
});
on("change", "form[data-at-once]", (form) => form.requestSubmit());
const tickAll = (control) => control.form.querySelectorAll("[name=sectors]").forEach((box) => (box.checked = true));
on("click", "[data-all-sectors]", tickAll);
// A national team signs for the whole inventory.
on("change", "#upload [value=compiler]", tickAll);
on("click", "[data-opens]", (button) => document.getElementById(button.dataset.opens).showModal());
on("click", "#undo", undo);
on("click", "[data-closes]", (button) => button.closest("dialog").close());
const allSaved = () => (one("[aria-invalid=true]") ? "A field that is marked in red is not saved. All else is." : "All your changes are saved.");
on("click", "#quit", async () => {
  await typing.flush();
  one("#all-saved").textContent = allSaved();
  one("#quitting").showModal();
});
on("click", "#quitting [value=quit]", async () => {
  await typing.flush();
  await post(`${root}/quit`, {});
  document.body.replaceChildren(Object.assign(document.createElement("p"), { className: "strip", textContent: `auditor has stopped. ${allSaved()} You can close this tab.` }));
  channel.close();
  window.onfocus = null;
});

document.addEventListener("keydown", (event) => {
  if (isTyping(event.target) || !(event.ctrlKey || event.metaKey) || !review) return;
  const act = { z: event.shiftKey ? redo : undo, y: redo }[event.key.toLowerCase()];
  if (act) {
    event.preventDefault();
    act();
  }
});

async function watch(box) {
  while (box?.isConnected) {
    const job = await (await ask(box.dataset.progress)).json();
    if (!job.running) {
      await refresh();
      // The box is still there if another job has begun.
      await new Promise((resolve) => setTimeout(resolve, 300));
      continue;
    }
    box.querySelector(".lead").textContent = job.label;
    box.querySelector(".detail").textContent = job.total > 3 ? `${job.done} of ${job.total}: ${job.detail}` : job.detail;
    if (job.done) Object.assign(box.querySelector("progress"), { max: job.total, value: job.done });
    else box.querySelector("progress").removeAttribute("value");
  }
}
document.addEventListener("renewed", (event) => watch(event.target.querySelector("[data-progress]")));
watch(one("[data-progress]"));

// A tab of a restarted auditor tells the older ones its address, and they move to it.
channel.onmessage = ({ data }) => {
  if (data.changed && !document.hidden) refresh();
  if (data.root && data.root !== root) location.replace(data.root + within(location.pathname) + location.search);
};
channel.postMessage({ root });
window.onfocus = () => one("[data-region]:not(#signer, #subject, #named, #renaming)") && refresh();
window.addEventListener("pageshow", (event) => event.persisted && location.reload());

// The way back to the findings leads to the one that was left, with its filters.
const place = `place ${record}`;
const findings = one(".bar nav a");
if (findings && session.get(place) && !one("#rows, #changes, #given")) for (const link of all(`a[href="${findings.pathname}"]`)) link.href = findings.pathname + session.get(place);
window.addEventListener("pagehide", () => one("#rows [aria-current]") && session.set(place, location.pathname.slice(findings.pathname.length) + location.search));

const said = session.get("said");
session.remove("said");
if (said) announce(said);
