import type { Solution } from '../../src-core/optimiser/problem';
import type { StartingPoint } from '../../src-core/optimiser/starting-point';
import type { Schedule } from '../../src-core/schedule/schedule';
import type { Progress } from './protocol';

const LEAST_PAUSE_MILLISECONDS = 300;
/** A whole plan also costs the service and the window time, and all of them share the cores with the search. */
const PAUSE_MILLISECONDS_OF_OPERATION = 0.15;

/** Reports each better plan's figures and, to a window that watches, now and then the plan itself. */
export class Reporter {
  private built?: { solution: Solution; schedule: Schedule };
  private pause?: NodeJS.Timeout;
  private unshown?: { solution: Solution; seconds: number };

  constructor(
    private readonly point: Pick<StartingPoint, 'toSchedule'>,
    private readonly watch: boolean,
    private readonly report: (progress: Progress) => void,
  ) {}

  scheduleOf(solution: Solution): Schedule {
    if (this.built?.solution !== solution) this.built = { solution, schedule: this.point.toSchedule(solution) };
    return this.built.schedule;
  }

  onBetter(solution: Solution, seconds: number): void {
    if (this.watch && !this.pause) return this.show(solution, seconds);
    this.unshown = { solution, seconds };
    this.report({ seconds, kpis: solution.kpis });
  }

  end(): void {
    clearTimeout(this.pause);
  }

  private show(solution: Solution, seconds: number): void {
    this.unshown = undefined;
    this.report({ seconds, kpis: solution.kpis, schedule: this.scheduleOf(solution) });
    const milliseconds = Math.max(
      LEAST_PAUSE_MILLISECONDS,
      PAUSE_MILLISECONDS_OF_OPERATION * solution.plan.list.length,
    );
    this.pause = setTimeout(() => {
      this.pause = undefined;
      if (this.unshown) this.show(this.unshown.solution, this.unshown.seconds);
    }, milliseconds);
  }
}
