import ts from "typescript";

/** Which way a value goes: the program passes it to the package, or reads it from the package. */
export const FLOWS = ["pass", "read"] as const;

type Flow = (typeof FLOWS)[number];

/** A released type, and what stands in its place now. */
interface Pair {
  was: ts.Type;
  now: ts.Type;
  flow: Flow;
  /** The name that a break is reported under. */
  place: string;
}

export interface Sources {
  checker: ts.TypeChecker;
  /** The name of a member or a parameter of ours, such as `razorpay Order.notes`. Other packages' have none. */
  placeOf(symbol: ts.Symbol): string | undefined;
}

const partsOf = (type: ts.Type): ts.Type[] => (type.isUnion() ? type.types : [type]);
const isOptional = (member: ts.Symbol): boolean => (member.flags & ts.SymbolFlags.Optional) !== 0;

function holdsValue(type: ts.Type): boolean {
  const nothing = ts.TypeFlags.Never | ts.TypeFlags.Null | ts.TypeFlags.VoidLike;
  return partsOf(type).some((part) => !(part.flags & nothing));
}

function isObject(type: ts.Type): boolean {
  return type.isIntersection() ? type.types.every(isObject) : (type.flags & ts.TypeFlags.Object) !== 0;
}

/**
 * Finds what a program that was written against one type could not do with another. Assignability alone would not: it
 * lets an optional member vanish, takes a method's parameters in either direction, and names no place.
 */
export class Comparison {
  readonly #checker: ts.TypeChecker;
  readonly #placeOf: Sources["placeOf"];
  readonly #known: Record<Flow, Map<ts.Type, Map<ts.Type, string[]>>> = { pass: new Map(), read: new Map() };

  constructor({ checker, placeOf }: Sources) {
    this.#checker = checker;
    this.#placeOf = placeOf;
  }

  /** Each break, as `place: cause`. */
  breaks(pair: Pair): string[] {
    const { flow } = pair;
    const [was, now] = [this.#concrete(pair.was), this.#concrete(pair.now)];
    // A reply may become narrower, but `order.token?.id` stops compiling once nothing is left of `token`.
    if (flow === "read" && holdsValue(was) && !holdsValue(now)) return [`${pair.place}: no longer holds a value`];
    const [source, target] = flow === "pass" ? [was, now] : [now, was];
    return [...new Set(partsOf(source).flatMap((part) => this.#fit(part, target, pair)))];
  }

  /** A generic function's own type stands for whatever its constraint allows. */
  #concrete(type: ts.Type): ts.Type {
    return this.#checker.getBaseConstraintOfType(type) ?? type;
  }

  /** One kind of value has to fit some kind that the other side takes. If none does, the nearest says why. */
  #fit(part: ts.Type, target: ts.Type, { flow, place }: Pair): string[] {
    let nearest: string[] | undefined;
    for (const other of isObject(part) ? this.#candidates(part, target) : []) {
      const [was, now] = flow === "pass" ? [part, other] : [other, part];
      const found = this.#objects({ was, now, flow, place });
      if (found?.length === 0) return [];
      if (found && (!nearest || found.length < nearest.length)) nearest = found;
    }
    if (nearest) return nearest;
    if (this.#checker.isTypeAssignableTo(part, target)) return [];
    return [`${place}: ${flow === "pass" ? "no longer takes" : "can now be"} ${this.#describe(part)}`];
  }

  /** The objects in a union that could be meant: those with the same tags, such as an event's name, if there are any. */
  #candidates(part: ts.Type, target: ts.Type): ts.Type[] {
    const objects = partsOf(target).filter(isObject);
    if (objects.length < 2) return objects;
    const tags = part.getProperties().filter((member) => this.#checker.getTypeOfSymbol(member).isStringLiteral());
    const tagged = objects.filter((other) =>
      tags.every((tag) => {
        const counterpart = other.getProperty(tag.name);
        return counterpart && this.#checker.getTypeOfSymbol(counterpart) === this.#checker.getTypeOfSymbol(tag);
      }),
    );
    return tagged.length > 0 ? tagged : objects;
  }

  /** Gives `undefined` for objects that have no members of ours to compare. */
  #objects(pair: Pair): string[] | undefined {
    const { was, now, flow } = pair;
    if (this.#isForeign(was) || this.#isForeign(now)) return this.#typeArguments(pair);
    const known = this.#known[flow].get(was) ?? new Map<ts.Type, string[]>();
    this.#known[flow].set(was, known);
    if (!known.has(now)) {
      // A type may hold itself.
      known.set(now, []);
      const calls = [ts.SignatureKind.Call, ts.SignatureKind.Construct].flatMap((kind) => this.#calls(pair, kind));
      const found = [...this.#members(pair), ...this.#newMembers(pair), ...this.#anyKey(pair), ...calls];
      known.set(now, [...new Set([...found, ...this.#awaited(pair)])]);
    }
    return known.get(now);
  }

  /** An array, or a class or an interface of the platform or of another package. */
  #isForeign(type: ts.Type): boolean {
    const isNamed = type.symbol && type.symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
    return this.#checker.isArrayLikeType(type) || Boolean(isNamed && !this.#placeOf(type.symbol));
  }

  /** Arrays, promises and iterators hand their contents on in the direction that they go themselves. */
  #typeArguments(pair: Pair): string[] | undefined {
    const { was, now, flow } = pair;
    const takesReadonly = (flow === "pass" ? now : was).symbol?.name === "ReadonlyArray";
    const areAlike = was.symbol === now.symbol || (takesReadonly && [was, now].every(this.#checker.isArrayType));
    if (!was.symbol || !areAlike) return undefined;
    // The type of `client.http`. Its paths hold both directions, so each route is compared as a function.
    if (was.symbol.name === "Client") return [];
    const [before = [], after = []] = [was, now].map((type) => (type as ts.TypeReference).typeArguments);
    return before.flatMap((each, index) => this.breaks({ ...pair, was: each, now: after[index] ?? each }));
  }

  #members({ was, now, flow, place }: Pair): string[] {
    return was.getProperties().flatMap((member) => {
      if (member.name.startsWith("#") || member.flags & ts.SymbolFlags.Prototype) return [];
      const at = this.#placeOf(member) ?? `${place}.${this.#checker.symbolToString(member)}`;
      const kept = now.getProperties().find(({ escapedName }) => escapedName === member.escapedName);
      const type = kept ? this.#checker.getTypeOfSymbol(kept) : now.getStringIndexType();
      if (!type) return [`${at}: is gone`];
      // What both inherit from the platform cannot have changed, but for an iterator's items.
      if (member.flags & ts.SymbolFlags.Method && !this.#placeOf(member) && !member.name.includes("Iterator"))
        return [];
      return this.breaks({ was: this.#checker.getTypeOfSymbol(member), now: type, flow, place: at });
    });
  }

  #newMembers({ was, now, flow, place }: Pair): string[] {
    if (flow === "read") return [];
    const given = new Set(was.getProperties().flatMap((member) => (isOptional(member) ? [] : member.escapedName)));
    return now
      .getProperties()
      .filter((member) => !isOptional(member) && !given.has(member.escapedName))
      .map((member) => `${this.#placeOf(member) ?? `${place}.${member.name}`}: is now required`);
  }

  #anyKey(pair: Pair): string[] {
    const [was, now] = [pair.was.getStringIndexType(), pair.now.getStringIndexType()];
    if (!was || was.flags & ts.TypeFlags.Never) return [];
    return now
      ? this.breaks({ ...pair, was, now, place: `${pair.place}.*` })
      : [`${pair.place}: no longer has any key`];
  }

  /** A list can be awaited for its first page. */
  #awaited(pair: Pair): string[] {
    if (!pair.was.getProperty("then")) return [];
    const [was, now] = [pair.was, pair.now].map((type) => this.#checker.getAwaitedType(type));
    return was && now ? this.breaks({ ...pair, was, now }) : [];
  }

  #calls(pair: Pair, kind: ts.SignatureKind): string[] {
    const [before = [], after = []] = [pair.was, pair.now].map((type) => this.#checker.getSignaturesOfType(type, kind));
    return before.flatMap((was) => {
      const [nearest] = after
        .map((now) => ({ now, found: this.#parameters(was, now, pair) }))
        .sort((a, b) => a.found.length - b.found.length);
      if (!nearest) return [`${pair.place}: can no longer be called`];
      // Where one signature became several, a call may meet any of them.
      const results = (before.length === 1 ? after : [nearest.now]).flatMap((now) =>
        this.breaks({ ...pair, was: was.getReturnType(), now: now.getReturnType(), place: `${pair.place}()` }),
      );
      return [...nearest.found, ...results];
    });
  }

  /** Arguments go the other way than the function that they are given to. */
  #parameters(was: ts.Signature, now: ts.Signature, pair: Pair): string[] {
    const flow = pair.flow === "pass" ? "read" : "pass";
    const count = flow === "pass" ? Math.max(was.parameters.length, now.parameters.length) : was.parameters.length;
    const typeAt = (signature: ts.Signature, index: number): ts.Type =>
      index < signature.parameters.length
        ? signature.getTypeParameterAtPosition(index)
        : this.#checker.getUndefinedType();
    return Array.from({ length: count }, (_, index) => {
      const place = `${pair.place}(${(was.parameters[index] ?? now.parameters[index])?.name})`;
      return this.breaks({ was: typeAt(was, index), now: typeAt(now, index), flow, place });
    }).flat();
  }

  /** An object's members would make the text long, and change it with each new one. */
  #describe(type: ts.Type): string {
    if (this.#checker.isArrayLikeType(type)) return "a list";
    return isObject(type) && !this.#isForeign(type) ? "an object" : this.#checker.typeToString(type);
  }
}
