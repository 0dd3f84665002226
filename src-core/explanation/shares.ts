import { rivalOf, type Cause, type Share, type Stretch } from './explanation';

function subjectOf(cause: Cause): string {
  if (cause.kind === 'queue') return cause.machine;
  if (cause.kind === 'aid') return cause.aid;
  if (cause.kind === 'downtime') return `${cause.row} ${cause.machine}`;
  return cause.kind === 'pin' ? `${cause.job} ${cause.step}` : '';
}

const partOf = ({ cause }: Stretch): string | null =>
  rivalOf(cause)?.order ?? (cause.kind !== 'downtime' && 'machine' in cause ? cause.machine : null);

export const secondsOf = (stretches: Stretch[]): number => stretches.reduce((sum, { from, to }) => sum + to - from, 0);

const largestFirst = (a: { seconds: number }, b: { seconds: number }): number => b.seconds - a.seconds;

export function sharesOf(all: Stretch[]): Share[] {
  return [...Map.groupBy(all, ({ cause }) => `${cause.kind} ${subjectOf(cause)}`)]
    .map(([key, stretches]) => ({
      key,
      cause: stretches[0].cause,
      seconds: secondsOf(stretches),
      stretches,
      parts: [...Map.groupBy(stretches, partOf)]
        .flatMap(([name, own]) => (name === null ? [] : { name, seconds: secondsOf(own) }))
        .sort(largestFirst),
    }))
    .sort(largestFirst);
}
