// The same work in two plans of one plan start.
import type { Operation, Schedule } from '../schedule/schedule';

/** Job numbers shift when a plan cuts other lots, so work goes by its order, item, lot and step. */
function byIdentity({ jobs, operations }: Schedule): Map<string, Operation> {
  const identities = new Map<string, string>();
  for (const [kind, lots] of Map.groupBy(jobs, ({ order, item, quantity }) => `${order}\0${item}\0${quantity}`)) {
    const inTurn = lots.map(({ job }) => job).sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
    inTurn.forEach((job, turn) => identities.set(job, `${kind}\0${turn}`));
  }
  return new Map(operations.map((operation) => [`${identities.get(operation.job)}\0${operation.step}`, operation]));
}

/** For each operation of either plan, its counterpart in the other. Work that is new or in other lots has none. */
export function counterpartsBetween(first: Schedule, second: Schedule): Map<Operation, Operation> {
  const [known, counterparts] = [byIdentity(first), new Map<Operation, Operation>()];
  for (const [identity, operation] of byIdentity(second)) {
    const other = known.get(identity);
    if (other) counterparts.set(operation, other).set(other, operation);
  }
  return counterparts;
}

/** It has no counterpart, is on another machine, or begins or ends at least `seconds` away. */
export const hasMoved = (operation: Operation, other: Operation | undefined, seconds: number): boolean =>
  other?.machine !== operation.machine ||
  Math.max(Math.abs(other.start - operation.start), Math.abs(other.end - operation.end)) >= seconds;
