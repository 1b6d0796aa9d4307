// The server writes labels.js from the labels of its language.

import { LABELS } from "./labels.js";

export function label(name, values = {}) {
  return LABELS[name].replace(/\{(\w+)\}/g, (_, key) => values[key]);
}
