/** Shortest routes by which values get to places. They cost one more replay, which waits until one is asked for. */
import { obtain } from "../../data/tables.js";
import { Exhausted, within } from "../../engine/budget.js";
import { childrenOf, type Expression, type Variable } from "../../ir/core.js";
import { type Position, positionOf, type Source } from "../../ir/source.js";
import { placeOf } from "../../machines/kernel/observer.js";
import { LazyMachine } from "../../machines/krivine/machine.js";
import type { Facts } from "../facts.js";
import { type Listener, replay } from "../fixpoint.js";
import type { Member } from "../members.js";
import type { Incident } from "../outcomes.js";
import type { RouteStep } from "../report.js";
import type { Step } from "./phrases.js";
import { initialisers, type Node, Sources } from "./sources.js";
import { type Point, Trail } from "./trail.js";

const MAX_TRAIL_STATES = 200_000;

const NODES_PER_CHECK = 1024;

/** The steps from somewhere on to the goal. */
interface Way {
  readonly node: Node | null;
  readonly step: Step | undefined;
  readonly next: Way | undefined;
}

export class Routes {
  private recorded: { trail: Trail; binders: Map<Variable, Expression[]> } | undefined;
  /** By the key of a member. */
  private readonly causes = new Map<unknown, Map<Node, Step | undefined>>();
  /** Whether the budget has cut a replay or a search short. */
  exhausted = false;

  /** With `files`, routes stay within those. */
  constructor(
    private readonly facts: Facts,
    private readonly files?: ReadonlySet<Source>,
  ) {}

  get trail(): Trail {
    return this.record().trail;
  }

  /** How a member of an offending value gets to the operation that fails, where the `last` step is. */
  toFailure(incident: Incident, member: Member, last: Step): { route: RouteStep[]; cause: Position | undefined } {
    const steps = this.search(member, (sources) => this.suspect(incident, sources));
    return { route: shown([...steps, last]), cause: steps[0] && positionOf(steps[0].span) };
  }

  /** Where a member was made. */
  causeOf(incident: Incident, member: Member): Position | undefined {
    const first = this.firstStep(incident, member);
    return first && positionOf(first.span);
  }

  /** Which of a member's makers it may come from. */
  makerOf(incident: Incident, member: Member): Expression | undefined {
    return this.firstStep(incident, member)?.maker;
  }

  /** Many failures have one cause, so a search ends where it meets an earlier one. */
  private firstStep(incident: Incident, member: Member): Step | undefined {
    const known = obtain(this.causes, member.key, () => new Map<Node, Step | undefined>());
    return this.search(member, (sources) => this.suspect(incident, sources), known)[0];
  }

  private suspect({ failure, site, time }: Incident, sources: Sources): void {
    const call = this.trail.point(site, time);
    const parts = childrenOf(site);
    const named = site.kind === "call" && failure.argument !== undefined ? site.operands[failure.argument] : undefined;
    if (failure.rule === "wrong-arity" || failure.rule === "not-a-procedure") sources.called(call);
    else sources.given(call, site.kind === "case" ? parts.slice(0, 1) : named ? [named] : parts.slice(1));
  }

  to(goals: readonly Node[], member: Member): RouteStep[] {
    return shown(this.search(member, (sources) => sources.throughAll(goals)));
  }

  toOperators(calls: readonly Point[], member: Member): RouteStep[] {
    return shown(
      this.search(member, (sources) => {
        for (const call of calls) sources.called(call);
      }),
    );
  }

  private record(): NonNullable<Routes["recorded"]> {
    if (this.recorded === undefined) {
      const { fixpoint, budget } = this.facts;
      const trail = new Trail(fixpoint);
      const curried = fixpoint.program.language === "core" ? fixpoint.machine : undefined;
      if (curried instanceof LazyMachine) curried.demands = trail.curried;
      this.exhausted =
        replay(fixpoint, budget, trail, { ...trail.listener, includes: this.worthFollowing() }) !== undefined;
      if (curried instanceof LazyMachine) curried.demands = null;
      this.recorded = { trail, binders: initialisers(this.facts) };
    }
    return this.recorded;
  }

  /** A trail takes more room than its fixpoint, so in a large one routes stay within the files that have findings. */
  private worthFollowing(): Listener["includes"] {
    const { fixpoint, faults } = this.facts;
    if (this.files === undefined && fixpoint.space.size <= MAX_TRAIL_STATES) return undefined;
    const sources =
      this.files ?? new Set(faults.flatMap(({ severity, sites }) => (severity === "note" ? [] : sites[0].span.source)));
    return (state) => {
      const { source, time } = state.portrait();
      const place = placeOf(source, time);
      return place !== null && sources.has(place.span.source);
    };
  }

  /**
   * Backwards and breadth first, by the number of steps that show. Empty if the budget has run out. With `causes`, the
   * first steps of the routes through some nodes, only the first step is sure to be right.
   */
  private search(member: Member, start: (sources: Sources) => void, causes?: Map<Node, Step | undefined>): Step[] {
    const { trail, binders } = this.record();
    if (this.exhausted) return [];
    const done = new Set<Node>();
    let near = new Map<Node, Way>();
    let far = new Map<Node, Way>();
    let next: Way | undefined;
    let origin: Way | undefined;
    /** The value may be made where the user's code has no place, as an error object is. */
    let unplaced: Way | undefined;
    const sources = new Sources(this.facts, trail, binders, member, (node, step) => {
      if (node === null && member.makers !== undefined && step?.maker === undefined) return;
      const queue = step === undefined ? near : far;
      if (node === null && step === undefined) unplaced ??= next;
      else if (node === null) origin ??= { node, step, next };
      else if (!done.has(node) && !queue.has(node)) queue.set(node, { node, step, next });
    });
    const found = within(() => {
      for (start(sources); near.size + far.size > 0; [near, far] = [far, new Map()]) {
        for (const [node, way] of near) {
          if (origin !== undefined) return origin;
          if (done.has(node)) continue;
          if (done.size % NODES_PER_CHECK === 0) this.facts.budget.check();
          done.add(node);
          next = way;
          if (!causes?.has(node)) sources.of(node);
          else if (causes.get(node)) return { node: null, step: causes.get(node), next };
        }
      }
      if (origin === undefined) for (const node of done) causes?.set(node, undefined);
      return origin ?? unplaced;
    });
    this.exhausted = found instanceof Exhausted;
    const steps: Step[] = [];
    for (let way = found instanceof Exhausted ? undefined : found; way !== undefined; way = way.next) {
      if (way.step !== undefined) steps.push(way.step);
      if (way.node !== null && steps.length > 0) causes?.set(way.node, steps[0]);
    }
    return steps;
  }
}

export function shown(all: readonly Step[]): RouteStep[] {
  const steps: Step[] = [];
  for (const step of all) {
    const last = steps.at(-1);
    const samePlace = last?.span.source === step.span.source && last.span.start === step.span.start;
    if (samePlace && last.minor) steps.pop();
    else if (samePlace && (step.minor || step.phrase === last.phrase)) continue;
    steps.push(step);
  }
  return steps.map(({ span, phrase }) => ({ at: positionOf(span), phrase }));
}
