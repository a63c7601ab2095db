import { isRecord, valueAt } from "../../runtime/json.js";

const MAX_FORM_DEPTH = 32;

type Fields = Record<string, unknown>;

/** Parses a form whose keys nest with brackets, as in `notes[plan]=gold`. Lists come back as objects with numbered keys. */
export function parseForm(text: string): Fields {
  const form: Fields = Object.create(null);
  const sizes = new Map<Fields, number>();
  for (const [name, value] of new URLSearchParams(text)) {
    const steps = name.replaceAll("]", "").split("[", MAX_FORM_DEPTH);
    let parent = form;
    for (const [index, step] of steps.entries()) {
      const size = sizes.get(parent) ?? 0;
      const key = step || String(continuesItem(parent[size - 1], steps.slice(index + 1)) ? size - 1 : size);
      if (!(key in parent)) sizes.set(parent, size + 1);
      if (index === steps.length - 1) parent[key] = value;
      else {
        if (!isRecord(parent[key])) parent[key] = Object.create(null);
        parent = parent[key] as Fields;
      }
    }
  }
  return form;
}

/** In `items[][name]`, an item goes on until one of its keys comes again. */
function continuesItem(item: unknown, steps: string[]): boolean {
  return steps.length > 0 && isRecord(item) && valueAt(item, steps.join(".")) === undefined;
}
