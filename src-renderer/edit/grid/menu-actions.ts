import { counted } from '../../format';
import { clear, fillFromEdge } from './blocks';
import type { Action, Area, Sheet, Spot } from './sheet';

export function menuActions(sheet: Sheet, active: Spot, area: Area): Action[] {
  const rows = area.top === area.bottom ? 'row' : counted(area.bottom - area.top + 1, 'row');
  const changes: (Action | undefined)[] = [
    { label: 'Cut', keys: 'Ctrl+X', run: () => document.execCommand('cut') },
    { label: 'Clear', keys: 'Del', run: () => clear(sheet, area) },
    { label: 'Fill down', keys: 'Ctrl+D', run: () => fillFromEdge(sheet, area, 'down') },
    sheet.insertRows && { label: `Insert ${rows} above`, keys: 'Ctrl++', run: () => sheet.insertRows?.(area) },
    sheet.deleteRows && { label: `Delete ${rows}`, keys: 'Ctrl+−', run: () => sheet.deleteRows?.(area) },
  ];
  return [
    ...(sheet.fixes?.(active) ?? []),
    { label: 'Copy', keys: 'Ctrl+C', run: () => document.execCommand('copy') },
    ...(sheet.isReadOnly ? [] : changes.filter((action) => action !== undefined)),
    ...(sheet.actions?.(active) ?? []),
  ];
}
