import type { Contract, Schema } from "../openapi.js";
import { fixedValues, itemSchemas, memberSchemas, shapesOf, typesOf } from "../schemas.js";
import { hasTags, tagsOf, type Variant } from "../variants.js";

/** A member that an object's schema lists. */
export interface Member {
  name: string;
  required: boolean;
  slot: Slot;
}

const slots = new WeakMap<Schema, Slot>();

/** What the schemas allow at one place in a request. Each part is worked out once, when a request first reaches it. */
export class Slot {
  /** The types, with the plain spelling's first. */
  readonly types: string[];
  /** The values that the schemas name. */
  readonly listed: unknown[];
  /** Whether it takes text of the caller's own, of any length and form. */
  readonly takesAnyText: boolean;
  readonly takesZero: boolean;
  readonly #contract: Contract;
  readonly #shapes: Schema[];
  #members?: Map<string, Member>;
  #lowerCased?: Map<string, Member>;
  #items?: Slot;
  #others?: Slot;
  #kinds?: { tags: Variant["tags"]; slot: Slot }[];

  static of(contract: Contract, schema: Schema): Slot {
    let slot = slots.get(schema);
    if (!slot) {
      slot = new Slot(contract, [schema]);
      slots.set(schema, slot);
    }
    return slot;
  }

  private constructor(contract: Contract, schemas: Schema[]) {
    const shapes = schemas.flatMap((schema) => shapesOf(contract, schema));
    this.#contract = contract;
    this.#shapes = shapes;
    this.types = [...new Set(shapes.flatMap(typesOf))];
    this.listed = shapes.flatMap((shape) => fixedValues(shape) ?? []);
    this.takesAnyText = shapes.some(takesAnyText);
    this.takesZero = shapes.some(takesZero);
  }

  allows(type: string): boolean {
    return this.types.includes(type);
  }

  get takesNumbers(): boolean {
    return this.allows("integer") || this.allows("number");
  }

  /** The place of a list's items. */
  get items(): Slot {
    this.#items ??= new Slot(this.#contract, itemSchemas(this.#shapes));
    return this.#items;
  }

  /** The place of the members that an object's schema does not list, such as the values of a map. */
  get others(): Slot {
    this.#others ??= new Slot(
      this.#contract,
      this.#shapes.flatMap(({ additionalProperties: values }) => (typeof values === "object" ? [values] : [])),
    );
    return this.#others;
  }

  member(name: string, anyCase = false): Member | undefined {
    this.#members ??= new Map(this.#listMembers().map((member) => [member.name, member]));
    const member = this.#members.get(name);
    if (member || !anyCase) return member;
    this.#lowerCased ??= new Map([...this.#members].map(([key, each]) => [key.toLowerCase(), each]));
    return this.#lowerCased.get(name.toLowerCase());
  }

  /** Among several kinds of object, the one whose tags a value has. Failing that, all of them. */
  narrowTo(value: Record<string, unknown>): Slot {
    if (this.#shapes.length < 2) return this;
    this.#kinds ??= this.#shapes
      .filter((shape) => typesOf(shape).includes("object"))
      .map((shape) => ({ tags: tagsOf(this.#contract, shape), slot: new Slot(this.#contract, [shape]) }));
    const [kind, rival] = this.#kinds.filter(({ tags }) => hasTags(tags, value));
    return kind && !rival ? kind.slot : this;
  }

  #listMembers(): Member[] {
    const names = new Set(this.#shapes.flatMap(({ properties = {} }) => Object.keys(properties)));
    return [...names].map((name) => ({
      name,
      required: this.#shapes.every((shape) => !shape.properties?.[name] || shape.required?.includes(name)),
      slot: new Slot(this.#contract, memberSchemas(this.#shapes, name)),
    }));
  }
}

function takesAnyText(shape: Schema): boolean {
  const isLimited = fixedValues(shape) || shape.minLength || shape.pattern || shape.format;
  return typesOf(shape).includes("string") && !isLimited;
}

function takesZero(shape: Schema): boolean {
  const isNumeric = typesOf(shape).some((type) => type === "integer" || type === "number");
  return isNumeric && (fixedValues(shape)?.includes(0) ?? Number(shape.minimum ?? 0) <= 0);
}
