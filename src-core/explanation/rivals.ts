// The work that has a machine or an aid before an operation gets it.
import type { Operation, Schedule } from '../schedule/schedule';
import type { Claim } from './claims';
import type { Cause, Rival } from './explanation';

/** The time in which a resource is in use, and that in which it stands idle until such use. */
export interface Occupation {
  busy: Claim[];
  idle: Claim[];
}

const unitOf = ({ aid, aidUnit }: Operation): string | null => (aidUnit === null ? null : `${aidUnit} ${aid}`);

export class Rivals {
  private readonly orderOfJob: Map<string, string>;
  private readonly byMachine: Map<string, Operation[]>;
  private readonly byUnit: Map<string | null, Operation[]>;

  constructor({ jobs, operations }: Schedule) {
    this.orderOfJob = new Map(jobs.map(({ job, order }) => [job, order]));
    this.byMachine = Map.groupBy(operations, (operation) => operation.machine);
    this.byUnit = Map.groupBy(
      operations.filter((operation) => operation.aidUnit !== null),
      unitOf,
    );
  }

  /** From `since` until the operation starts. A machine that is set up early stands idle until its run. */
  onMachine(own: Operation, since: number): Occupation {
    const causeOf = (rival: Rival): Cause => ({ kind: 'queue', machine: own.machine, rival });
    return this.occupation(this.byMachine.get(own.machine), own, since, causeOf, (other) => [
      [other.setupStart, other.setupEnd],
      [other.start, other.end],
    ]);
  }

  onAid(own: Operation, since: number): Occupation {
    const causeOf = (rival: Rival): Cause => ({ kind: 'aid', aid: own.aid!, rival });
    return this.occupation(this.byUnit.get(unitOf(own)), own, since, causeOf, (other) => [
      [other.setupStart, other.end],
    ]);
  }

  private occupation(
    users: Operation[] = [],
    own: Operation,
    since: number,
    causeOf: (rival: Rival) => Cause,
    useOf: (other: Operation) => [from: number, to: number][],
  ): Occupation {
    const result: Occupation = { busy: [], idle: [] };
    const ahead = users.filter((other) => other !== own && other.end > since && other.end <= own.start);
    for (const operation of ahead.sort((a, b) => a.end - b.end || a.start - b.start)) {
      const rival = { order: this.orderOfJob.get(operation.job)!, operation };
      for (const span of useOf(operation)) result.busy.push([...span, causeOf({ ...rival, isIdle: false })]);
      result.idle.push([since, operation.start, causeOf({ ...rival, isIdle: true })]);
    }
    return result;
  }
}
