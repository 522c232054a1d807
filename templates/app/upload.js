// Files that are chosen, or dropped anywhere on the page.
import { follow, on, one, toast } from "./page.js";

const form = one("#upload");

function upload(files) {
  if (!files.length) return toast("That holds no file. Drop a zip archive, a folder or workbooks.", { isError: true });
  const body = new FormData(form);
  if (form.elements.sectors && !body.has("sectors")) return toast("Choose at least one sector, and give the files again.", { isError: true });
  body.delete("files");
  for (const [name, file] of files) body.append("files", file, name);
  const request = new XMLHttpRequest();
  const show = (isSending) => {
    form.querySelector(".idle").hidden = isSending;
    form.querySelector(".sending").hidden = !isSending;
  };
  request.upload.onprogress = ({ loaded, total }) => Object.assign(form.querySelector("progress"), { max: total, value: loaded });
  request.onloadend = () => show(false);
  request.onload = () => follow(request.response ?? { problem: request.status === 413 ? "That is more than can come at once. Give fewer files." : "auditor was started again. Use its new tab." });
  request.onerror = () => follow({ problem: "The files could not be copied. They may be too large or open in another program, or auditor was stopped or started again." });
  form.querySelector(".sending button").onclick = () => request.abort();
  request.open("POST", form.action);
  request.responseType = "json";
  request.send(body);
  show(true);
}

async function* filesIn(entry) {
  if (entry.isFile) return yield [entry.fullPath.slice(1), await new Promise((...settle) => entry.file(...settle))];
  const reader = entry.createReader();
  // A folder comes in batches, and an empty one ends them.
  for (let batch; (batch = await new Promise((...settle) => reader.readEntries(...settle))).length; ) {
    for (const child of batch) yield* filesIn(child);
  }
}

async function dropped(transfer) {
  const entries = [...transfer.items].map((item) => item.webkitGetAsEntry()).filter(Boolean);
  const files = entries.length ? [] : [...transfer.files].map((file) => [file.name, file]);
  try {
    for (const entry of entries) for await (const file of filesIn(entry)) files.push(file);
  } catch {
    return follow({ problem: "The browser could not read what was dropped. Click Choose files instead." });
  }
  upload(files);
}

on("click", "[data-pick]", (button) => document.getElementById(button.dataset.pick).click());
on("change", "#upload input[type=file]", (input) => {
  upload([...input.files].map((file) => [file.webkitRelativePath || file.name, file]));
  input.value = "";
});

// Left alone, the browser would leave the page to show a dropped file.
for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dragging", type === "dragover");
    if (type === "drop") form ? dropped(event.dataTransfer) : toast("To add files, drop them on the page Files.");
  });
}
