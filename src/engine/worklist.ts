/** Something to step, and to step again when what it read has grown. */
export interface Task {
  waiting: boolean;
  /** Whether its next step must start afresh, because what it read has grown. */
  stale: boolean;
  /** How often it has started afresh. Only what it read the last time counts. */
  steps: number;
  /** How much it has read, in all its steps. */
  cost: number;
}

/** The tasks that have read something since it last grew. */
export class Readers<T extends Task> {
  private last: T | undefined = undefined;
  private lastStep = 0;
  /** The readers before the last, and the steps in which they read. */
  private earlier: { tasks: T[]; steps: number[]; limit: number } | undefined = undefined;

  add(task: T | undefined): void {
    if (task === undefined) return;
    task.cost++;
    const { last, lastStep } = this;
    if (last !== undefined && last !== task && last.steps === lastStep) this.remember(last);
    this.last = task;
    this.lastStep = task.steps;
  }

  /** A task that still depends on it will say so when it reads again. */
  wake(worklist: Worklist<T>): void {
    const { last, earlier } = this;
    if (last === undefined) return;
    for (let index = 0; earlier !== undefined && index < earlier.tasks.length; index++) {
      if (earlier.tasks[index].steps === earlier.steps[index]) worklist.again(earlier.tasks[index]);
    }
    if (last.steps === this.lastStep) worklist.again(last);
    this.last = undefined;
    this.earlier = undefined;
  }

  private remember(task: T): void {
    this.earlier ??= { tasks: [], steps: [], limit: 16 };
    const { earlier } = this;
    earlier.tasks.push(task);
    if (earlier.steps.push(task.steps) < earlier.limit) return;
    earlier.tasks = earlier.tasks.filter((each, index) => each.steps === earlier.steps[index]);
    earlier.steps = earlier.tasks.map(({ steps }) => steps);
    earlier.limit = 16 + 2 * earlier.tasks.length;
  }
}

/**
 * New tasks go first, depth first. Old ones wait by what they have cost so far, so that one that reads much, or is often
 * woken, takes in many changes with one step.
 */
export class Worklist<T extends Task> {
  private readonly fresh: T[] = [];
  /** A queue for each power of two. */
  private readonly queues = Array.from({ length: 33 }, () => ({ tasks: [] as T[], position: 0 }));
  private lowest = 0;

  add(task: T): void {
    task.waiting = true;
    this.fresh.push(task);
  }

  again(task: T): void {
    task.stale = true;
    this.resume(task);
  }

  /** Has a task stepped to add to its last step, which still stands. */
  resume(task: T): void {
    if (task.waiting) return;
    task.waiting = true;
    const rank = 32 - Math.clz32(task.cost);
    this.queues[rank].tasks.push(task);
    if (rank < this.lowest) this.lowest = rank;
  }

  next(): T | undefined {
    const task = this.fresh.pop() ?? this.nextWoken();
    if (task === undefined) return undefined;
    task.waiting = false;
    if (task.stale) task.steps++;
    task.stale = false;
    return task;
  }

  private nextWoken(): T | undefined {
    for (; this.lowest < this.queues.length; this.lowest++) {
      const queue = this.queues[this.lowest];
      if (queue.position < queue.tasks.length) return queue.tasks[queue.position++];
      queue.tasks.length = queue.position = 0;
    }
    return undefined;
  }
}
