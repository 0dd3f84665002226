// The BOM and the routings as the method reads them: each step on one work center, each product as a list of parts.
import { addTo } from '../common/lists';
import { dustOf } from '../common/quantities';
import { heightsOf } from '../netting/heights';
import type { Item, Option, Plant, Step } from '../plant/model';

/** Rows with Fixed min and rows with Run min can be compared only for some size of lot. */
const COMPARED_LOT = 10;

/** Of the rows whose machines ever work. Among equals, that of the machine that works most. */
export function fastestRow({ item, options }: Step): Option {
  const minutes = (row: Option): number =>
    row.machine.calendar.total === 0
      ? Infinity
      : row.fixedMinutes + row.runMinutes * Math.min(item.maxLot, COMPARED_LOT);
  return options.reduce((best, row) =>
    (minutes(row) - minutes(best) || best.machine.calendar.total - row.machine.calendar.total) < 0 ? row : best,
  );
}

export class Routes {
  private readonly rows: Option[];
  private readonly heights: Int32Array;
  private readonly parts = new Map<Item, Item[]>();

  constructor(plant: Plant) {
    this.rows = plant.steps.map(fastestRow);
    this.heights = heightsOf(plant.items);
  }

  /** The row that the step is charged to. */
  rowOf(step: Step): Option {
    return this.rows[step.index];
  }

  centerOf(step: Step): string {
    return this.rows[step.index].machine.workCenter;
  }

  /** The product and all that goes into it, each before its components. */
  partsOf(product: Item): Item[] {
    if (!this.parts.has(product)) {
      const found = new Set([product]);
      for (const item of found) for (const draw of item.draws) found.add(draw.item);
      this.parts.set(
        product,
        [...found].sort((a, b) => this.heights[b.index] - this.heights[a.index]),
      );
    }
    return this.parts.get(product)!;
  }

  /** Goes down the BOM. `cover` is told the whole need for each part, and returns how much of that has to be made. */
  explode(product: Item, quantity: number, cover: (item: Item, need: number) => number): void {
    const needs = new Map([[product, quantity]]);
    for (const item of this.partsOf(product)) {
      const need = needs.get(item) ?? 0;
      const made = need > 0 ? cover(item, need) : 0;
      if (made <= dustOf(need)) continue;
      for (const draw of item.draws) addTo(needs, draw.item, made * draw.quantity);
    }
  }
}
