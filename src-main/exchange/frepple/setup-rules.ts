// Finds the rule of a setup matrix for a change from one setup to another.
import type { Report } from './report';
import type { Entry } from './schema';

export type SetupRule = Entry<'setupRule'>;

const SPECIAL = /[\\^$.*+?()[\]{}|]/;
const MOST_REPEATS = 4;
const MOST_CHOICES = 12;
const MOST_PATTERNS = 200;

const isLiteral = (text: string | null): boolean => text !== null && !SPECIAL.test(text);

/** Older models write `*green`, which is no regular expression. */
const asPattern = (text: string | null): string => (text ?? '.*').replace(/^\*/, '.*');

/** Undefined for what is no regular expression, or is one that could take for ever to match. */
function compile({ fromSetup, toSetup }: SetupRule): RegExp | undefined {
  const source = `^(?:${asPattern(fromSetup)}) to (?:${asPattern(toSetup)})$`;
  const count = (signs: RegExp): number => source.match(signs)?.length ?? 0;
  if (/\)[*+{]/.test(source) || count(/[*+{]/g) > MOST_REPEATS || count(/[|?]/g) > MOST_CHOICES) return undefined;
  try {
    return new RegExp(source);
  } catch {
    return undefined;
  }
}

/** Of the rules that match, that with the lowest priority counts. */
export function ruleFinder(rules: SetupRule[], report: Report): (from: string, to: string) => SetupRule | undefined {
  const sorted = rules.toSorted((a, b) => (a.priority ?? 0) - (b.priority ?? 0));
  const exact = new Map<string, number>();
  const patterns: { rank: number; pattern: RegExp }[] = [];
  sorted.forEach((rule, rank) => {
    const key = `${rule.fromSetup ?? ''}\0${rule.toSetup ?? ''}`;
    if (!exact.has(key)) exact.set(key, rank);
    if (isLiteral(rule.fromSetup) && isLiteral(rule.toSetup)) return;
    const pattern = patterns.length < MOST_PATTERNS ? compile(rule) : undefined;
    if (pattern) patterns.push({ rank, pattern });
    else
      report.note(
        rule.at,
        null,
        'Its pattern is faulty or too intricate, so it only matches setups of exactly these names.',
      );
  });
  return (from, to) => {
    const exactRank = exact.get(`${from}\0${to}`) ?? sorted.length;
    const earlier = patterns.find(({ rank, pattern }) => rank < exactRank && pattern.test(`${from} to ${to}`));
    return sorted[earlier?.rank ?? exactRank];
  };
}
