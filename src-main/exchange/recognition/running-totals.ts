import { numberReadings } from '../../../src-core/plant/cells/numbers';
import type { RawCell } from '../../../src-core/plant/cells/raw-cell';
import type { SheetRow } from '../sheet';

export function numberIn(cell: RawCell | undefined): number | undefined {
  if (typeof cell === 'string') return Object.values(numberReadings(cell))[0];
  if (typeof cell === 'number') return cell;
  return cell && 'shown' in cell ? cell.value : undefined;
}

/** Tells a row that sums those above it. It adds rows up only when asked, which most sheets never do. */
export class RunningTotals {
  private readonly overall: number[] = [];
  private sinceLast: number[] = [];
  private added = 0;

  /** `rows` are the table's so far, and grow. */
  constructor(private readonly rows: SheetRow[]) {}

  /** For each cell, whether it is the sum of those above it, or of those since the last subtotal. */
  sumsIn({ cells }: SheetRow): boolean[] {
    this.catchUp();
    return cells.map((cell, position) => {
      const value = numberIn(cell);
      return !!value && [this.overall, this.sinceLast].some((sums) => Math.abs(sums[position] / value - 1) < 1e-4);
    });
  }

  isSum(row: SheetRow): boolean {
    return this.sumsIn(row).includes(true);
  }

  /** A subtotal has passed. */
  restart(): void {
    this.catchUp();
    this.sinceLast = [];
  }

  private catchUp(): void {
    for (; this.added < this.rows.length; this.added++) {
      this.rows[this.added].cells.forEach((cell, position) => {
        const value = numberIn(cell) ?? 0;
        for (const sums of [this.overall, this.sinceLast]) sums[position] = (sums[position] ?? 0) + value;
      });
    }
  }
}
