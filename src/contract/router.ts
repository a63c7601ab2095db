import type { Endpoint } from "./endpoints.js";

interface Node {
  literals: Map<string, Node>;
  parameter?: Node;
  endpoints: Map<string, Endpoint>;
}

const newNode = (): Node => ({ literals: new Map(), endpoints: new Map() });

export function segmentsOf(path: string): string[] {
  return path.split("/").filter(Boolean);
}

/** Finds the operation for a method and a path. A literal segment wins over a parameter. */
export class Router {
  readonly #root = newNode();

  constructor(operations: Endpoint[]) {
    for (const operation of operations) {
      let node = this.#root;
      for (const segment of segmentsOf(operation.path)) {
        const isParameter = segment.startsWith("{");
        const next = (isParameter ? node.parameter : node.literals.get(segment)) ?? newNode();
        if (isParameter) node.parameter = next;
        else node.literals.set(segment, next);
        node = next;
      }
      node.endpoints.set(operation.method, operation);
    }
  }

  find(method: string, segments: string[]): Endpoint | undefined {
    const search = (node: Node | undefined, depth: number): Endpoint | undefined => {
      const segment = segments[depth];
      if (!node || segment === undefined) return node?.endpoints.get(method);
      return search(node.literals.get(segment), depth + 1) ?? search(node.parameter, depth + 1);
    };
    return search(this.#root, 0);
  }

  /** Whether some operation's path starts with this segment. */
  startsWith(segment: string | undefined): boolean {
    return this.#root.literals.has(segment ?? "");
  }

  /** A path that matches no operation, with whatever could be an id left out. */
  describe(segments: string[]): string {
    let node: Node | undefined = this.#root;
    let afterNewWord = false;
    const shown = segments.map((segment) => {
      const literal: Node | undefined = node?.literals.get(segment);
      // Paths name a resource, then one of its ids.
      afterNewWord =
        !literal && !afterNewWord && !node?.parameter && /^[a-z]{1,13}([-_][a-z]{1,13}){0,3}$/.test(segment);
      node = literal ?? node?.parameter;
      return literal || afterNewWord || /^v\d$/.test(segment) ? segment : "{id}";
    });
    return `/${shown.join("/")}`;
  }
}
