// A problem that has been fixed keeps its line, so that no other slides under the pointer or takes the typing away.
import type { Finding } from '../../src-core/import/draft';

export interface Line {
  /** The same from one check to the next. */
  key: string;
  finding: Finding;
  isSettled: boolean;
}

export function linesOf(findings: Finding[], earlier: Line[], isFixed: (finding: Finding) => boolean): Line[] {
  const counts = new Map<string, number>();
  const open = findings.map((finding): Line => {
    const place = [finding.sheetId, finding.table, finding.row, finding.column].join(' ');
    counts.set(place, (counts.get(place) ?? 0) + 1);
    return { key: `${place} ${counts.get(place)}`, finding, isSettled: false };
  });
  // Each settled line goes below the open one that it followed before.
  const below = new Map<string, Line[]>([['', []], ...open.map(({ key }): [string, Line[]] => [key, []])]);
  let group = below.get('')!;
  for (const line of earlier) {
    if (below.has(line.key)) group = below.get(line.key)!;
    else if (isFixed(line.finding)) group.push({ ...line, isSettled: true });
  }
  return [...below.get('')!, ...open.flatMap((line) => [line, ...below.get(line.key)!])];
}
