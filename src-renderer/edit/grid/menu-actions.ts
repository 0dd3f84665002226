import { counted } from '../../format';
import { clear, fillFromEdge, fillSeries } from './blocks';
import type { Action, Area, Sheet, Spot } from './sheet';

export function menuActions(sheet: Sheet, active: Spot, area: Area, widen: (column: number) => unknown): Action[] {
  const rows = area.top === area.bottom ? 'row' : counted(area.bottom - area.top + 1, 'row');
  const changes: (Action | undefined)[] = [
    { label: 'Cut', keys: 'Ctrl+X', run: () => document.execCommand('cut') },
    { label: 'Clear', keys: 'Del', run: () => clear(sheet, area) },
    { label: 'Fill down', keys: 'Ctrl+D', run: () => fillFromEdge(sheet, area, 'down') },
    area.top < area.bottom ? { label: 'Fill down as a series', run: () => fillSeries(sheet, area) } : undefined,
    sheet.insertRows && { label: `Insert ${rows} above`, keys: 'Ctrl++', run: () => sheet.insertRows?.(area) },
    sheet.deleteRows && { label: `Delete ${rows}`, keys: 'Ctrl+−', run: () => sheet.deleteRows?.(area) },
  ];
  return [
    ...(sheet.fixes?.(active) ?? []),
    { label: 'Copy', keys: 'Ctrl+C', run: () => document.execCommand('copy') },
    ...(sheet.isReadOnly ? [] : changes.filter((action) => action !== undefined)),
    ...(sheet.actions?.(active) ?? []),
    { label: 'Widen the column', run: () => widen(active.column) },
  ];
}
