// What an operation consumes and produces.
import { alternateSets } from './choice';
import type { Context } from './context';
import type { Entry, Place } from './schema';

export interface Flow {
  item: string;
  /** For each unit of the operation: negative if it is consumed. */
  quantity: number;
  /** How long after the end an output can be used. */
  delayMinutes: number;
  at: Place;
}

export const isTool = ({ subcategory }: { subcategory: string | null }): boolean =>
  /^tool( per piece)?$/i.test(subcategory ?? '');

/** Returns a function that gives the flows of an operation. */
export function flowReader(context: Context): (operation: string) => Flow[] {
  const { model, report } = context;
  const materials = Map.groupBy(model.operationMaterial, (material) => material.operation);
  const tools = new Set([
    ...model.item.filter(isTool).map(({ name }) => name),
    ...model.buffer.filter(isTool).map(({ item }) => item),
  ]);

  function flowOf({ item, quantity, quantityFixed, type, offset, at }: Entry<'operationMaterial'>): Flow[] {
    if (tools.has(item)) {
      report.note(at, 'item', 'A tool that is modelled as a material is left out: it does not limit the plan.');
      return [];
    }
    const isFixed = type?.startsWith('fixed');
    if (isFixed || quantityFixed) {
      const message = 'Fixed quantities are left out: only quantities for each unit are drawn and made.';
      report.note(at, isFixed ? 'type' : 'quantityFixed', message);
    }
    const perUnit = isFixed ? 0 : (quantity ?? (quantityFixed ? 0 : 1));
    if (perUnit === 0) {
      if (!isFixed && !quantityFixed) report.note(at, 'quantity', 'Left out: its quantity is 0.');
      return [];
    }
    if (type !== null && type !== (perUnit < 0 ? 'start' : 'end')) {
      report.note(
        at,
        'type',
        'The timing is left out: all components are drawn at the start, and all output comes at the end.',
      );
    }
    const delayMinutes = perUnit > 0 ? Math.max(0, offset ?? 0) : 0;
    if (offset && !delayMinutes)
      report.note(at, 'offset', 'The offset is left out: only a delay of the output becomes Wait min.');
    return [{ item, quantity: perUnit, delayMinutes, at }];
  }

  return (operation) =>
    alternateSets(materials.get(operation) ?? [], context).flatMap(([best, ...others]) => {
      for (const { at } of others)
        report.note(at, 'name', 'Alternate materials are left out: the preferred one is always used.');
      return flowOf(best);
    });
}
