// The page. The user's text only ever enters the document as text nodes.

import { drawTree } from "./tree.js";
import { label } from "./wording.js";

const PAUSE_MS = 300;
const REFUSALS = { 413: label("too_long"), 503: label("busy") };

const byId = (id) => document.getElementById(id);
const field = byId("text");
const list = byId("faults");
const treePanel = byId("tree");

// Offsets in `faults` and `sentences` always refer to `text`.
let text = "";
let faults = [];
let sentences = [];
let checking = new AbortController();
let checked = Promise.resolve();
let pause;
let treeOpener = field;

function say(message, failed = false) {
  byId("status").textContent = message;
  byId("status").classList.toggle("failed", failed);
}

async function ask(what, about, signal) {
  const level = byId("picky").checked ? "picky" : "default";
  const body = new URLSearchParams({ text: about, level });
  try {
    const response = await fetch(`page/${what}`, { method: "POST", body, signal });
    if (response.ok) return await response.json();
    say(REFUSALS[response.status] ?? `${label("failed")} ${await response.text()}`, true);
  } catch {
    if (!signal?.aborted) say(label("no_answer"), true);
  }
  return null;
}

function tally(unchecked) {
  if (!text.trim()) return "";
  const count = faults.length;
  const found = label(["no_fault", "one_fault"][count] ?? "faults", { count });
  return unchecked.length ? label("in_part", { found }) : found;
}

function check() {
  clearTimeout(pause);
  pause = undefined;
  checking.abort();
  const { signal } = (checking = new AbortController());
  if (text.trim()) say(label("checking"));
  checked = ask("check", text, signal).then((result) => {
    if (!result || signal.aborted) return;
    ({ faults, sentences } = result);
    render();
    say(tally(result.unchecked));
  });
}

// Until the next answer, keep the faults that an edit did not touch, where they now are.
function followEdit() {
  const [old, now] = [text, field.value];
  const shortest = Math.min(old.length, now.length);
  let head = 0;
  let tail = 0;
  while (head < shortest && old[head] === now[head]) head++;
  while (tail < shortest - head && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  const editEnd = old.length - tail;
  const untouched = (span) => span.end < head || span.start > editEnd;
  faults = faults.filter((fault) => untouched(fault) && fault.fixes.every(untouched));
  for (const span of faults.flatMap((fault) => [fault, ...fault.fixes])) {
    if (span.start > editEnd) {
      span.start += now.length - old.length;
      span.end += now.length - old.length;
    }
  }
  text = now;
  sentences = [];
  checking.abort();
  clearTimeout(pause);
  pause = setTimeout(check, PAUSE_MS);
  treePanel.hidden = true;
  say(text.trim() ? label("checking") : "");
  render();
}

function applyFix(fault, fix, byKeyboard) {
  const rank = faults.indexOf(fault);
  field.focus({ preventScroll: true });
  field.setSelectionRange(fix.start, fix.end);
  // Only this deprecated call leaves the change in the browser's undo history.
  if (!document.execCommand(fix.replacement ? "insertText" : "delete", false, fix.replacement)) {
    field.setRangeText(fix.replacement, fix.start, fix.end, "end");
    followEdit();
  }
  check();
  if (byKeyboard) faults[rank]?.card.querySelector("button").focus();
}

function fixButton(fault, fix) {
  const button = Object.assign(document.createElement("button"), { type: "button" });
  const elsewhere = fix.start !== fault.start || fix.end !== fault.end;
  const old = text.slice(fix.start, fix.end);
  button.className = "fix";
  button.textContent = (elsewhere ? `${old} → ` : "") + (fix.replacement || label("deletion"));
  button.title = label(fix.replacement ? "replace" : "delete", { old, new: fix.replacement });
  button.addEventListener("click", (event) => applyFix(fault, fix, event.detail === 0));
  return button;
}

function cardOf(fault) {
  const card = byId("card").content.firstElementChild.cloneNode(true);
  card.dataset.category = fault.category;
  card.querySelector(".words").textContent = text.slice(fault.start, fault.end);
  card.querySelector(".category").textContent = fault.categoryName;
  card.querySelector(".message").textContent = fault.message;
  card.querySelector(".explanation").textContent = fault.explanation;
  card.querySelector(".choices").prepend(...fault.fixes.map((fix) => fixButton(fault, fix)));
  card.querySelector(".show-tree").addEventListener("click", () => openTree(fault.start));
  for (const event of ["focusin", "click"]) {
    card.addEventListener(event, () => point(fault)?.mark.scrollIntoView({ block: "nearest" }));
  }
  return card;
}

function render() {
  const focused = list.contains(document.activeElement) && document.activeElement.closest("li");
  const focusedRank = [...list.children].indexOf(focused);
  const underlined = document.createDocumentFragment();
  const cards = document.createDocumentFragment();
  let done = 0;
  for (const fault of faults) {
    fault.mark = document.createElement("mark");
    fault.mark.dataset.category = fault.category;
    fault.mark.textContent = text.slice(Math.max(done, fault.start), fault.end);
    underlined.append(text.slice(done, fault.start), fault.mark);
    done = Math.max(done, fault.end);
    cards.append((fault.card ??= cardOf(fault)));
  }
  // A final line break makes no line of its own outside a text field.
  underlined.append(`${text.slice(done)}\n`);
  byId("underlines").replaceChildren(underlined);
  list.replaceChildren(cards);
  field.scrollTop = 0;
  if (focused) {
    const card = list.children[Math.min(focusedRank, faults.length - 1)];
    (card?.querySelector("button") ?? field).focus();
  } else {
    pointAtCaret();
  }
}

function point(chosen) {
  for (const fault of faults) {
    for (const part of [fault.mark, fault.card]) part.classList.toggle("current", fault === chosen);
  }
  return chosen;
}

function pointAtCaret() {
  const caret = field.selectionStart;
  return point(faults.find((fault) => fault.start <= caret && caret <= fault.end));
}

async function openTree(offset) {
  if (pause) check();
  await checked;
  const sentence = sentences.findLast(({ start }) => start <= offset) ?? sentences[0];
  const asked = text;
  const tree = sentence && (await ask("tree", text.slice(sentence.start, sentence.end)));
  if (!tree || text !== asked) return;
  if (!treePanel.contains(document.activeElement)) treeOpener = document.activeElement;
  treePanel.hidden = false;
  byId("tree-caption").textContent = tree.messages.join(" ");
  drawTree(byId("drawing"), tree.words);
  treePanel.focus();
}

function closeTree() {
  treePanel.hidden = true;
  (treeOpener.isConnected ? treeOpener : field).focus();
}

field.addEventListener("input", followEdit);
for (const event of ["click", "keyup"]) {
  field.addEventListener(event, () => pointAtCaret()?.card.scrollIntoView({ block: "nearest" }));
}
field.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    openTree(field.selectionStart);
  }
});
document.addEventListener("keydown", (event) => {
  if (event.key === "Escape" && !treePanel.hidden) closeTree();
});
byId("open-tree").addEventListener("click", () => openTree(field.selectionStart));
byId("close-tree").addEventListener("click", closeTree);
byId("picky").addEventListener("change", check);
// A browser may put the text back after a reload.
window.addEventListener("pageshow", () => field.value !== text && followEdit());
