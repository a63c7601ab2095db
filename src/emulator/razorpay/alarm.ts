import type { Cancel } from "../core/clock.js";
import type { Account } from "./account.js";

/** The next thing that time does to an object, such as its expiry. Setting it again replaces what was set. */
export class Alarm {
  #cancel: Cancel | undefined;

  constructor(private readonly account: Account) {}

  set(time: number, task: () => void): void {
    this.clear();
    this.#cancel = this.account.at(time, task);
  }

  clear(): void {
    this.#cancel?.();
  }
}
