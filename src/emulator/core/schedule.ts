export interface Task {
  /** When it is due, in milliseconds. */
  readonly at: number;
  /** Of two tasks that are due together, the one that was set first runs first. */
  readonly order: number;
  run: (() => void) | undefined;
}

const isBefore = (a: Task, b: Task): boolean => a.at < b.at || (a.at === b.at && a.order < b.order);

/** Tasks, earliest first, as a binary heap. */
export class Schedule {
  readonly #heap: Task[] = [];
  #added = 0;

  add(at: number, run: () => void): Task {
    const heap = this.#heap;
    const task = { at, order: this.#added++, run };
    let index = heap.length;
    while (index > 0) {
      const above = (index - 1) >> 1;
      if (!isBefore(task, heap[above] as Task)) break;
      heap[index] = heap[above] as Task;
      index = above;
    }
    heap[index] = task;
    return task;
  }

  /** The earliest task that was not cancelled. */
  peek(): Task | undefined {
    while (this.#heap[0] && !this.#heap[0].run) this.drop();
    return this.#heap[0];
  }

  /** Removes the earliest task. */
  drop(): void {
    const heap = this.#heap;
    const last = heap.pop();
    if (!last || heap.length === 0) return;
    let index = 0;
    for (let child = 1; child < heap.length; child = index * 2 + 1) {
      const right = heap[child + 1];
      if (right && isBefore(right, heap[child] as Task)) child++;
      if (!isBefore(heap[child] as Task, last)) break;
      heap[index] = heap[child] as Task;
      index = child;
    }
    heap[index] = last;
  }
}
