// Cuts a search's budget, of time or of effort, into rounds.
import type { SolveSettings } from '../schedule/settings';
import type { Round } from './search-thread';

/** One iteration takes a thread about a tenth of a millisecond. */
const EFFORT_OF_ITERATION = 2_000;
const EFFORT_OF_SECOND = 20_000_000;
const ROUND_SECONDS = 0.08;
/** Handing a large plan from thread to thread takes time, so its rounds are longer. */
const ROUND_SECONDS_OF_OPERATION = 4e-6;
const LEAST_ROUNDS = 10;
/** What the aims that come second get, once the first have met their bound. */
const TIDY_SECONDS = 0.2;
const TIDY_SECONDS_OF_OPERATION = 0.002;

/** Counts in seconds; a budget of effort counts in the seconds that it takes on a reference machine. */
export class Budget {
  readonly expectedEffort: number;
  readonly deadline: number;
  private readonly beganAt = Date.now();
  private readonly byEffort: boolean;
  private readonly roundLength: number;
  private stageStart = 0;
  private end: number;
  private granted = 0;
  isTidying = false;

  constructor(
    { seconds, iterations }: SolveSettings,
    private readonly operations: number,
  ) {
    this.byEffort = iterations !== undefined;
    this.end = iterations === undefined ? seconds : (iterations * EFFORT_OF_ITERATION) / EFFORT_OF_SECOND;
    this.expectedEffort = this.end * EFFORT_OF_SECOND;
    this.deadline = this.beganAt + 1000 * seconds;
    this.roundLength = Math.min(
      this.end / LEAST_ROUNDS,
      Math.max(ROUND_SECONDS, operations * ROUND_SECONDS_OF_OPERATION),
    );
  }

  get elapsedSeconds(): number {
    return (Date.now() - this.beganAt) / 1000;
  }

  get isSpent(): boolean {
    return this.granted >= this.end || Date.now() >= this.deadline;
  }

  get spentShare(): number {
    return this.spent < this.end ? this.spent / this.end : 1;
  }

  beginTidying(): void {
    this.isTidying = true;
    this.stageStart = this.spent;
    this.end = Math.min(this.end, this.spent + TIDY_SECONDS + this.operations * TIDY_SECONDS_OF_OPERATION);
  }

  nextRound(): Omit<Round, 'best' | 'elites'> {
    const from = Math.min(this.end, this.spent);
    this.granted = Math.min(this.end, from + this.roundLength);
    const shareOf = (seconds: number): number => (seconds - this.stageStart) / (this.end - this.stageStart);
    return {
      from: shareOf(from),
      to: shareOf(this.granted),
      effort: this.byEffort ? (this.granted - from) * EFFORT_OF_SECOND : null,
      endsAt: this.byEffort ? this.deadline : this.beganAt + 1000 * this.granted,
      isTidying: this.isTidying,
    };
  }

  private get spent(): number {
    return this.byEffort ? this.granted : this.elapsedSeconds;
  }
}
