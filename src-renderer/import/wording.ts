import type { DraftSheet, Recognition } from '../../src-core/import/draft';
import type { DateOrder } from '../../src-core/plant/cells/moments';
import type { DecimalMark } from '../../src-core/plant/cells/numbers';
import type { TableName } from '../../src-core/plant/tables';

export const DATE_ORDER_LABELS: Record<DateOrder, string> = {
  'day first': 'Day first (31/12/2027)',
  'month first': 'Month first (12/31/2027)',
  'year first': 'Year first (27/12/31)',
};

export const DECIMAL_MARK_LABELS: Record<DecimalMark, string> = { '.': 'Point (1,234.5)', ',': 'Comma (1.234,5)' };

export const RECOGNITION_WORDS: Record<Recognition, string> = {
  name: 'Recognised by its name.',
  columns: 'Recognised by its columns.',
  remembered: 'Read as it was last time.',
  chosen: 'As you chose.',
  frepple:
    'This is part of a frePPLe model, whose sheets are translated together. Warnings lists what has no counterpart here.',
  unknown: 'Not recognised. If it holds one of the tables, choose that.',
};

export const tableTitle = (table: TableName): string =>
  table === 'bom' ? 'BOM' : table[0].toUpperCase() + table.slice(1);

export const sheetTitle = ({ name, file, part }: DraftSheet): string => (name ?? file) + (part ? `: ${part}` : '');
