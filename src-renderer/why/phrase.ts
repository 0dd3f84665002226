/** Something in the plant that the planner can go to. `row` is its place in its table. */
export type Name = { text: string } & (
  { kind: 'order' | 'machine' | 'item' | 'aid' | 'pin' } | { kind: 'downtime'; row: number }
);

/** Words with names among them. Text from the plant is never parsed, so it stays text. */
export type Phrase = (string | Name)[];

export const named = (kind: Exclude<Name['kind'], 'downtime'>, text: string): Name => ({ kind, text });

export const say = (words: TemplateStringsArray, ...parts: (string | Name | Phrase)[]): Phrase =>
  words.flatMap((word, i) => [word, parts[i] ?? []].flat());

/** As `A, B and C`. */
export const listed = (phrases: (string | Name | Phrase)[]): Phrase =>
  phrases.flatMap((phrase, i) => [i === 0 ? '' : i < phrases.length - 1 ? ', ' : ' and ', phrase].flat());
