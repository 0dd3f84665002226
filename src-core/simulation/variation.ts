// What the reliability and punctuality tables say of each machine and each item.
import type { Machine } from '../plant/model';
import type { PlantTables, Row } from '../plant/tables';
import { DAY, HOUR } from '../plant/time';

export interface Reliability {
  /** The standard deviation of a run time, as a share of the planned one. */
  variation: number;
  /** In a second of running. */
  failures: number;
  repairSeconds: number;
}

export interface Punctuality {
  lateShare: number;
  delaySeconds: number;
}

export class Variation {
  private readonly ofResource: Map<string | null, Row<'reliability'>>;
  private readonly ofItem: Map<string | null, Row<'punctuality'>>;

  constructor({ reliability, punctuality }: Pick<PlantTables, 'reliability' | 'punctuality'>) {
    this.ofResource = new Map(reliability.map((row) => [row.resource, row]));
    this.ofItem = new Map(punctuality.map((row) => [row.item, row]));
  }

  reliabilityOf({ id, workCenter }: Pick<Machine, 'id' | 'workCenter'>): Reliability {
    const rows = [id, workCenter, null].map((resource) => this.ofResource.get(resource));
    const cell = (field: Exclude<keyof Row<'reliability'>, 'resource'>): number =>
      rows.find((row) => row && row[field] !== null)?.[field] ?? 0;
    const between = cell('hoursBetweenFailures');
    return {
      variation: cell('runVariationPercent') / 100,
      failures: between > 0 ? 1 / Math.max(1, between * HOUR) : 0,
      repairSeconds: cell('repairHours') * HOUR,
    };
  }

  punctualityOf(item: string): Punctuality {
    const row = this.ofItem.get(item) ?? this.ofItem.get(null);
    return { lateShare: (row?.latePercent ?? 0) / 100, delaySeconds: (row?.daysLate ?? 0) * DAY };
  }
}
