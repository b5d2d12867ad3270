/** Something to step, and to step again when what it read has grown. */
export interface Task {
  waiting: boolean;
}

/** The tasks that have read something since it last grew. */
export class Readers<T extends Task> {
  private first: T | undefined = undefined;
  private others: Set<T> | undefined = undefined;

  add(task: T | undefined): void {
    if (task === undefined || task === this.first) return;
    if (this.first === undefined) this.first = task;
    else if (this.others === undefined) this.others = new Set([task]);
    else this.others.add(task);
  }

  /** A task that still depends on it will say so when it reads again. */
  wake(worklist: Worklist<T>): void {
    if (this.first === undefined) return;
    worklist.again(this.first);
    if (this.others !== undefined) for (const task of this.others) worklist.again(task);
    this.first = undefined;
    this.others = undefined;
  }
}

/** New tasks go first, depth first. Old ones wait their turn, and so take in many changes with one step. */
export class Worklist<T extends Task> {
  private readonly fresh: T[] = [];
  private round: T[] = [];
  private position = 0;
  private woken: T[] = [];

  add(task: T): void {
    task.waiting = true;
    this.fresh.push(task);
  }

  again(task: T): void {
    if (task.waiting) return;
    task.waiting = true;
    this.woken.push(task);
  }

  next(): T | undefined {
    const task = this.fresh.pop() ?? this.nextWoken();
    if (task !== undefined) task.waiting = false;
    return task;
  }

  private nextWoken(): T | undefined {
    if (this.position === this.round.length) {
      this.round = this.woken;
      this.woken = [];
      this.position = 0;
    }
    return this.position < this.round.length ? this.round[this.position++] : undefined;
  }
}
