import { computed } from 'vue';
import { codesIn, itemCodes } from '../../src-core/plant/known-codes';
import type { Item } from '../../src-core/plant/model';
import { useLinesStore } from './lines-store';
import { usePlaceStore } from './place-store';

/** The plant's items, and the one that is chosen. Until one is, that is the first with rows in `table`. */
export function useItems(table: 'bom' | 'routings') {
  const [held, place] = [useLinesStore(), usePlaceStore()];
  const codes = computed(() => itemCodes(held.tables));
  const parents = computed(() => codesIn(held.tables.bom, (row) => row.parent));

  const kindOf = (item: string): Item['kind'] =>
    codes.value.made.has(item) ? 'made' : parents.value.has(item) ? 'phantom' : 'bought';
  const choices = computed(() => [...codes.value.known].map((code) => ({ code, about: kindOf(code) })));

  // Fixed now, so that the first row that is typed does not change what is shown.
  const [first = null] = [...(table === 'bom' ? parents.value : codes.value.made), ...codes.value.known];
  const item = computed({
    get(): string | null {
      const wanted = place.item === undefined ? first : place.item;
      return wanted !== null && codes.value.known.has(wanted) ? wanted : null;
    },
    set: (code) => (place.item = code),
  });

  return { item, choices, kindOf };
}
