// Draws a dependency tree as arrows from each word to its dependents.

import { CATEGORIES, FUNCTIONS } from "./labels.js";
import { label } from "./wording.js";

const STOREY = 26;
const MARGIN = 16;
const GAP = 18;
const ARROW_TAIL = 8;

function add(parent, name, attributes, text = "") {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  element.textContent = text;
  parent.append(element);
  return element;
}

// The links worth drawing, shortest first, each a storey above those it spans.
function linksOf(words) {
  const links = words
    .map((word, index) => ({
      word,
      to: index,
      from: word.head - 1,
      left: Math.min(index, word.head - 1),
      right: Math.max(index, word.head - 1),
      name: FUNCTIONS[word.function] ?? word.function,
    }))
    .filter(({ word }) => word.head && (word.clash || word.function !== "punct"))
    .sort((a, b) => a.right - a.left - (b.right - b.left));
  links.forEach((link, rank) => {
    const under = links.slice(0, rank).filter((o) => o.left < link.right && link.left < o.right);
    link.storey = 1 + Math.max(0, ...under.map((other) => other.storey));
  });
  return links;
}

// The middle of each word: clear of its neighbour, and far enough for each link's name.
function middlesOf(widths, links) {
  const middles = [];
  widths.forEach((width, index) => {
    const start = index ? middles[index - 1] + widths[index - 1] / 2 + GAP : MARGIN;
    const needed = links
      .filter((link) => link.right === index)
      .map((link) => middles[link.left] + link.label.getComputedTextLength() + GAP + ARROW_TAIL);
    middles.push(Math.max(start + width / 2, ...needed));
  });
  return middles;
}

function arrow(from, to, top, ground) {
  const bend = 6 * Math.sign(to - from);
  return `M${from} ${ground} V${top + 6} q0 -6 ${bend} -6 H${to - bend} q${bend} 0 ${bend} 6
          V${ground} m-3.5 -6 l3.5 6 l3.5 -6`;
}

function describe(words, links) {
  return links
    .toSorted((a, b) => a.to - b.to)
    .map(({ word, name, from }) => {
      const values = { word: word.text, name, governor: words[from].text };
      return label(word.clash ? "faulty_link" : "link", values);
    })
    .join(" ");
}

// `container` must be showing, since the words are measured in it.
export function drawTree(container, words) {
  container.replaceChildren();
  const links = linksOf(words);
  const svg = add(container, "svg", { role: "img", "aria-label": describe(words, links) });
  const ground = MARGIN + STOREY * Math.max(0, ...links.map((link) => link.storey));
  const columns = words.map((word) => {
    const written = add(svg, "text", { class: "word", y: ground + 19 }, word.text);
    if (word.fault) written.dataset.category = word.fault;
    return [written, add(svg, "text", { y: ground + 37 }, CATEGORIES[word.category] ?? "")];
  });
  for (const link of links) {
    const group = add(svg, "g", { class: link.word.clash ? "link clash" : "link" });
    link.path = add(group, "path", {});
    link.label = add(group, "text", {}, link.word.clash ? `✗ ${link.name}` : link.name);
  }
  const widths = columns.map((texts) => Math.max(...texts.map((t) => t.getComputedTextLength())));
  const middles = middlesOf(widths, links);
  columns.forEach((texts, index) => texts.forEach((t) => t.setAttribute("x", middles[index])));
  for (const link of links) {
    const to = middles[link.to];
    const from = middles[link.from] + ARROW_TAIL * Math.sign(link.to - link.from);
    const top = ground - STOREY * link.storey;
    link.path.setAttribute("d", arrow(from, to, top, ground));
    link.label.setAttribute("x", (from + to) / 2);
    link.label.setAttribute("y", top + 4);
  }
  svg.setAttribute("width", middles.at(-1) + widths.at(-1) / 2 + MARGIN);
  svg.setAttribute("height", ground + 48);
  const focus = words.findIndex((word) => word.fault);
  container.scrollTo(focus < 0 ? 0 : middles[focus] - container.clientWidth / 2, ground);
}
