// An ERP system's list of orders often has those that are done with, too.
import { cellText, type SheetRow } from '../sheet';
import type { Layout } from './layout';

export const STATUS = /status|^state$|statut|estado|상태|구분/i;
const CLOSED =
  /^(closed|cancell?ed|completed?|finished|done|shipped|delivered|invoiced|void|clsd|teco|erledigt|abgeschlossen|storniert|clôturée?|annulée?|cerrad[oa]|cancelad[oa]|완료|취소|마감)$/i;

export const statusPositions = ({ table, header }: Layout): number[] =>
  header.texts.flatMap((text, position) => (table === 'orders' && STATUS.test(text ?? '') ? position : []));

export function closedRows(layout: Layout): SheetRow[] {
  const [{ header, sheet }, positions] = [layout, statusPositions(layout)];
  if (positions.length === 0) return [];
  return sheet.rows
    .slice(header.bodyStart)
    .filter(({ cells }) => positions.some((at) => CLOSED.test(cellText(cells[at]))));
}
