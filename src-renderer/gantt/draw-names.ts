import { formatDuration, formatQuantity } from '../format';
import type { Brush } from './brush';
import type { Row } from './rows';
import { visibleRows, type Scene } from './scene';
import { shortened, widthOf } from './text';

const PADDING = 12;
const INDENT = 10;
/** Deeper levels of a tree would leave no room for the name. */
const DEEPEST = 6;

/** A row's name, and a remark for the right edge of the column. */
function wordsOf(row: Row): [name: string, remark: string] {
  if (row.kind === 'machine') return [row.machine.id, ''];
  if (row.kind === 'job') return [row.job.job.item, formatQuantity(row.job.job.quantity)];
  return [row.order.order.id, row.order.lateBy > 0 ? `+${formatDuration(row.order.lateBy)}` : ''];
}

const endsWorkCenter = (row: Row, next: Row | undefined): boolean =>
  row.kind === 'machine' && next?.kind === 'machine' && row.machine.workCenter !== next.machine.workCenter;

/** The column of names, and the lines between the rows. */
export function drawNames({ context, palette }: Brush, scene: Scene): void {
  const { namesWidth, rowHeight, width, rows, selected, marked } = scene;
  for (const { row, index, y } of visibleRows(scene)) {
    const isMarked = row.key === marked;
    const isSelected = isMarked || (row.kind === 'order' && row.order === selected);
    context.fillStyle = palette['accent-soft'];
    if (isSelected || row.kind === 'job') context.fillRect(-namesWidth, y, namesWidth, rowHeight);
    context.fillStyle = endsWorkCenter(row, rows[index + 1]) ? palette['line-strong'] : palette.grid;
    context.fillRect(-namesWidth, y + rowHeight - 1, namesWidth + width, 1);
    if (isMarked) {
      context.fillStyle = palette.accent;
      context.fillRect(-namesWidth, y, 3, rowHeight);
      for (const edge of [y, y + rowHeight - 1]) context.fillRect(-namesWidth, edge, namesWidth + width, 1);
    }

    const [name, remark] = wordsOf(row);
    const [left, middle] = [
      PADDING - namesWidth + (row.kind === 'job' ? INDENT * Math.min(DEEPEST, row.depth + 1) : 0),
      y + rowHeight / 2,
    ];
    let right = -PADDING / 2;
    if (remark) {
      context.font = `11px ${palette.font}`;
      right -= widthOf(context, remark) + PADDING / 2;
      context.fillStyle = row.kind === 'order' ? palette.bad : palette.muted;
      context.fillText(remark, right + PADDING / 3, middle);
    }
    context.font = `${isSelected ? 600 : 400} 12px ${palette.font}`;
    context.fillStyle = palette.text;
    context.fillText(shortened(context, name, right - left), left, middle);
  }
}
