import type { PairRule } from '../../plant/tables';
import { isChoice, type Question } from '../question';

/** With fewer there is nothing to combine, and with more HiGHS takes too long. */
const [LEAST_DISPUTED, MOST_DISPUTED] = [3, 40];

/**
 * The question with only those pairs left to choose on which some good toolings differ. Its optimum combines their
 * best parts; its bound says nothing of the whole question. Null if it is not worth solving.
 */
export function disputedPart(question: Question, toolings: number[][]): Question | null {
  const votes = Map.groupBy(toolings.flat(), (pair) => pair);
  const ruleOf = (count = 0): PairRule | null => (count === 0 ? 'forbid' : count === toolings.length ? 'force' : null);
  const pairs = question.pairs.map((pair, at) =>
    isChoice(pair) ? { ...pair, rule: ruleOf(votes.get(at)?.length) } : pair,
  );
  const disputed = pairs.filter(isChoice).length;
  return disputed >= LEAST_DISPUTED && disputed <= MOST_DISPUTED ? { ...question, pairs } : null;
}
