import { withCommas } from '../plant/limits';

const MOST_NAMED = 3;

/** `A, B and C`, or `A, B, C and 2 more`. */
export function listed(names: readonly string[]): string {
  const more = names.length > MOST_NAMED ? [`${withCommas(names.length - MOST_NAMED)} more`] : [];
  return new Intl.ListFormat('en-GB').format([...names.slice(0, MOST_NAMED), ...more]);
}
