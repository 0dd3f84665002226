// Finding orders, jobs, items and machines by a few typed or scanned characters.
import { barcodeText, mayBeStandIn } from '../dispatch/barcode-text';
import type { Plant } from '../plant/model';
import type { Job } from '../schedule/schedule';

export type EntryKind = 'machine' | 'work-center' | 'item' | 'order' | 'job';

export interface Entry {
  kind: EntryKind;
  id: string;
  /** Its position in the list that it came from. */
  index: number;
  /** These two are `folded`. */
  code: string;
  text: string;
}

/** Case, full-width letters and the way a Hangul syllable is composed make no difference. */
const folded = (text: string): string => text.normalize('NFKC').toLowerCase();

function entry(kind: EntryKind, id: string, index: number, ...more: (string | null)[]): Entry {
  const code = folded(id);
  return { kind, id, index, code, text: `${code}\n${folded(more.join('\n'))}` };
}

export function plantEntries({ machines, items, orders }: Plant): Entry[] {
  const centers = new Set(machines.filter(({ id, workCenter }) => id !== workCenter).map((each) => each.workCenter));
  return [
    ...machines.map(({ id, index, workCenter }) => entry('machine', id, index, workCenter)),
    ...[...centers].map((name, index) => entry('work-center', name, index)),
    ...items.map(({ id, index, family }) => entry('item', id, index, family)),
    ...orders.map(({ id, index, item, customer }) => entry('order', id, index, item.id, customer)),
  ];
}

export function jobEntries(jobs: Pick<Job, 'job' | 'item'>[]): Entry[] {
  return jobs.map(({ job, item }, index) => entry('job', job, index, item));
}

/** The entries that hold every word: first the very code, then codes that begin with it or hold it, then the rest. */
export function lookUp(lists: Entry[][], query: string, most: number): { hits: Entry[]; count: number } {
  const whole = folded(query).trim();
  if (!whole) return { hits: [], count: 0 };
  const [typed, words] = [query.trim(), whole.split(/\s+/)];
  const ranks: Entry[][] = [[], [], [], [], []];
  const isScan = mayBeStandIn(typed);
  let count = 0;
  for (const list of lists) {
    for (const each of list) {
      const isNamed = each.id === typed || (isScan && each.kind === 'job' && barcodeText(each.id) === typed);
      if (!isNamed && !words.every((word) => each.text.includes(word))) continue;
      const place = each.code.indexOf(whole);
      const rank = ranks[isNamed ? 0 : each.code === whole ? 1 : place === 0 ? 2 : place > 0 ? 3 : 4];
      if (rank.length < most) rank.push(each);
      count++;
    }
  }
  return { hits: ranks.flat().slice(0, most), count };
}
