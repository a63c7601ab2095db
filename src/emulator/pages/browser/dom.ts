type Child = Node | string | false | undefined;

/** Makes an element. Text among its children stays text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter((child): child is Node | string => Boolean(child)));
  return made;
}

/** Calls one of the emulator's own routes, and rejects with its reason if it refuses. */
export async function callRoute<Reply>(url: string, params?: object): Promise<Reply> {
  const response = await fetch(url, params && { method: "POST", body: JSON.stringify(params) }).catch(() => {
    throw new Error("The emulator does not answer. Is it still running?");
  });
  const reply = await response.json();
  if (!response.ok) throw new Error(reply.error.message);
  return reply;
}
