import type { Item } from '../plant/model';

/** By item: how far it lies above the bottom of its BOM. An item is netted after all that draw it. */
export function heightsOf(items: Item[]): Int32Array {
  const heights = new Int32Array(items.length).fill(-1);
  function heightOf(item: Item): number {
    if (heights[item.index] < 0) {
      heights[item.index] = item.draws.reduce((height, draw) => Math.max(height, heightOf(draw.item) + 1), 0);
    }
    return heights[item.index];
  }
  items.forEach(heightOf);
  return heights;
}
