// The changeover rows of one resource as a sheet: from the family of a row to that of a column.
import { computed } from 'vue';
import { compareCells } from '../../../src-core/editing/arrange';
import { ANY_FAMILY } from '../../../src-core/editing/codes';
import type { Line } from '../../../src-core/editing/lines';
import { textAt } from '../../../src-core/editing/read-line';
import { fieldsOf, type AnyRow } from '../../../src-core/plant/columns';
import { codesIn, machinesByResource, union } from '../../../src-core/plant/known-codes';
import type { PlantTables } from '../../../src-core/plant/tables';
import { textWidth } from '../../../src-core/reports/text-width';
import { useAppStore } from '../../stores/app';
import { fixesFor } from '../cell-help';
import type { Cell, Sheet, Spot, Write } from '../grid/sheet';
import { cellOf } from '../line-cell';
import { useLinesStore } from '../lines-store';
import { MARK, shownCell } from '../../notation';
import { useTypingStore, type Entry } from '../typing-store';

export type Measure = 'minutes' | 'cost';

/** Those that can run on the resource, and those that its rows name. */
export function familiesOn(tables: PlantTables, resource: string): string[] {
  const machines = machinesByResource(tables).get(resource) ?? [];
  const names = new Set([resource, ...machines.flatMap(({ machine, workCenter }) => [machine, workCenter])]);
  const familyOf = new Map(tables.items.map(({ item, family }) => [item, family]));
  const rows = tables.changeovers.filter((row) => names.has(row.resource));
  const families = union(
    codesIn(tables.routings, (row) => (names.has(row.resource) ? (familyOf.get(row.item) ?? row.item) : null)),
    codesIn(machines, (row) => row.family),
    new Set(rows.flatMap(({ from, to }) => [from, to])),
  );
  families.delete(ANY_FAMILY);
  return [...families].sort(compareCells);
}

const familyTitle = (family: string): string => (family === ANY_FAMILY ? 'Any other' : family);

export function matrixSheet(resource: string, measure: Measure, familiesOf: () => string[]): Sheet {
  const [app, held, typing] = [useAppStore(), useLinesStore(), useTypingStore()];
  const column = fieldsOf('changeovers').find(({ field }) => field === measure)!;
  const families = computed(() => [...familiesOf(), ANY_FAMILY]);
  const width = computed(() => Math.min(200, Math.max(...families.value.map((name) => textWidth(name) * 7 + 20), 92)));
  const columns = computed(() =>
    families.value.map((family) => ({ header: familyTitle(family), width: width.value, isNumeric: true })),
  );
  const keyOf = (...cells: unknown[]): string => cells.join('\0');
  const byKey = computed(() => {
    const lines = held.linesOf('changeovers');
    return new Map(
      lines.map((line) => [keyOf(...['resource', 'from', 'to'].map((field) => textAt(line, field, MARK))), line]),
    );
  });
  const center = computed(() => held.tables.machines.find((row) => row.machine === resource)?.workCenter);
  const pairAt = (spot: Spot): string[] => [families.value[spot.row], families.value[spot.column]];
  const lineAt = (spot: Spot): Line | undefined => byKey.value.get(keyOf(resource, ...pairAt(spot)));

  /** A cell with no row of its own shows that of the row which applies, found as the schedule finds it. */
  function cell(spot: Spot): Cell {
    const line = lineAt(spot);
    if (line?.row ?? line?.typed) {
      const own = cellOf(line, column);
      return own.shown === '' ? { shown: '0', state: 'implied' } : own;
    }
    const applying = applyingAt(spot);
    return applying ? { shown: shownCell(applying[measure] ?? 0, column), state: 'implied' } : { shown: '' };
  }

  function applyingAt(spot: Spot): AnyRow | undefined {
    const [from, to] = pairAt(spot);
    const pairs = [keyOf(from, to), keyOf(from, ANY_FAMILY), keyOf(ANY_FAMILY, to), keyOf(ANY_FAMILY, ANY_FAMILY)];
    const rows = [resource, center.value].flatMap((name) =>
      pairs.map((pair) => byKey.value.get(keyOf(name, pair))?.row),
    );
    return rows.find((row) => !!row);
  }

  function byHeaders([[corner, ...heads], ...body]: string[][]): Write[] | string | undefined {
    const isFigure = (text: string): boolean => /^[-\d]/.test(text.trim()) && !families.value.includes(text.trim());
    const placeOf = (text: string): number =>
      families.value.findIndex((family) => [family, familyTitle(family)].includes(text.trim()));
    const names = [...heads, ...body.map(([name]) => name)];
    if (isFigure(corner) || heads.length === 0 || names.some((name) => name.trim() === '' || isFigure(name)))
      return undefined;
    const unknown = names.find((name) => placeOf(name) < 0);
    if (unknown) return `no item of the family “${unknown}” runs on ${resource}.`;
    return body.flatMap(([name, ...cells]) =>
      heads.map((head, at) => ({ row: placeOf(name), column: placeOf(head), text: cells[at] ?? '' })),
    );
  }

  function write(writes: Write[], verb = 'Change'): void {
    if (app.readOnly) return;
    const found = writes.map(lineAt);
    // A row with a cost and no minutes would do away with the setup.
    if (measure === 'cost' && writes.some((each, at) => each.text !== '' && !found[at] && !applyingAt(each)))
      return void (app.notice = { text: 'Enter the minutes first: a changeover that has only a cost takes no time.' });
    const added = held.add('changeovers', writes.filter(({ text }, at) => text !== '' && !found[at]).length).values();
    const entries = writes.flatMap((each, at): Entry[] => {
      if (found[at]) return [[found[at], measure, each.text]];
      if (each.text === '') return [];
      const [line, [from, to]] = [added.next().value!, pairAt(each)];
      line.preset = { resource, from, to, minutes: null, cost: null };
      for (const kept of ['minutes', 'cost'])
        if (kept !== measure) line.preset[kept] = applyingAt(each)?.[kept] ?? null;
      return [[line, measure, each.text]];
    });
    void typing.enter('changeovers', entries, `${verb} changeovers of ${resource}`);
  }

  return {
    label: `Changeover ${measure} of ${resource}`,
    grows: false,
    get columns() {
      return columns.value;
    },
    get headingWidth() {
      return width.value;
    },
    get rowCount() {
      return families.value.length;
    },
    get isReadOnly() {
      return app.readOnly !== null;
    },
    heading: (row) => familyTitle(families.value[row]),
    isUnsaved: () => false,
    cell,
    text: (spot) => (lineAt(spot) ? textAt(lineAt(spot)!, measure, MARK) : ''),
    value: (spot) => lineAt(spot)?.row?.[measure] ?? null,
    write,
    byHeaders,
    discard: (spot) => lineAt(spot) && typing.discardCell('changeovers', lineAt(spot)!, measure),
    fixes: (spot) => (lineAt(spot) ? fixesFor(held.tables, 'changeovers', lineAt(spot)!, measure) : []),
  };
}
