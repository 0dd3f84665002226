// A shop floor that follows a plan loosely and keeps its own count of what is really there. It knows only the tables.
import { startOf } from '../../../src-core/plant/time';

export class ShopFloor {
  /** By job number. */
  jobs = new Map();
  /** By operation, as a shop-floor system would export them. */
  reports = new Map();

  constructor(tables, random) {
    Object.assign(this, { tables, random });
    this.stock = new Map(tables.items.map((row) => [row.item, row.stock ?? 0]));
    this.coming = tables.receipts.map((row) => ({ ...row }));
  }

  stepsOf = (item) => [...new Set(this.tables.routings.filter((row) => row.item === item).map((row) => row.step))];
  isMade = (item) => this.stepsOf(item).length > 0;
  add = (item, quantity) => this.stock.set(item, this.stock.get(item) + quantity);

  /** What that much of an item is in the store: a phantom is its components. */
  partsOf(item, quantity) {
    const lines = this.isMade(item) ? [] : this.tables.bom.filter((row) => row.parent === item);
    return lines.length === 0 ? [[item, quantity]] : this.explode(lines, quantity);
  }

  explode = (lines, quantity) =>
    lines.flatMap((row) => this.partsOf(row.component, quantity * row.quantity * (1 + (row.scrapPercent ?? 0) / 100)));

  /** Takes a step's components, unless a made one is short. Bought ones come early, or are bought on the spot. */
  draw(item, step, quantity) {
    const lines = this.tables.bom.filter((row) => row.parent === item && (row.step ?? this.stepsOf(item)[0]) === step);
    const wanted = [...Map.groupBy(this.explode(lines, quantity), ([part]) => part)].map(([part, same]) => [
      part,
      same.reduce((sum, [, each]) => sum + each, 0),
    ]);
    if (wanted.some(([part, units]) => this.isMade(part) && this.stock.get(part) < units - 1e-7)) return false;
    for (const [part, units] of wanted) {
      this.add(part, -units);
      for (const receipt of this.coming
        .filter((row) => row.item === part)
        .sort((a, b) => a.date.localeCompare(b.date))) {
        const early = Math.min(receipt.quantity, Math.max(0, -this.stock.get(part)));
        receipt.quantity -= early;
        this.add(part, early);
      }
      this.add(part, Math.max(0, -this.stock.get(part)));
    }
    return true;
  }

  /** Works on one operation of the plan. With `isTroubled`, it may be late, stop halfway or lose some. */
  work(planned, { job: name, step, machine }, mayFinish, at, isTroubled) {
    const chance = (percent) => isTroubled && this.random.below(100) < percent;
    const job = this.jobs.get(name) ?? { ...planned, units: planned.quantity, next: 0, machine: null };
    const steps = this.stepsOf(job.item);
    if (steps[job.next] !== step || chance(10)) return;
    const key = `${name} ${step}`;
    if (job.machine === null) {
      if ([...this.jobs.values()].some((other) => other.machine === machine)) return;
      if (!this.draw(job.item, step, job.units)) return;
      this.jobs.set(name, Object.assign(job, { machine }));
      this.reports.set(key, { job: name, step, machine, started: at, done: null, scrap: null, finished: null });
      // The start of this step tells that the one before is finished.
      const before = this.reports.get(`${name} ${steps[job.next - 1]}`);
      if (before?.started === at && !before.isShort && chance(50)) this.reports.delete(`${name} ${before.step}`);
    }
    const report = this.reports.get(key);
    const open = job.units - (report.done ?? 0);
    if (chance(20)) {
      const lost = mayFinish && chance(20) ? open : open / 4;
      job.units -= lost;
      report.scrap = (report.scrap ?? 0) + lost;
      report.isShort = true;
    }
    if (job.units > (report.done ?? 0) && (!mayFinish || chance(15))) {
      report.done = chance(30) ? report.done : (job.units + (report.done ?? 0)) / 2;
      return;
    }
    // Some report only what is good, and some only what is lost.
    Object.assign(report, { finished: at, done: chance(30) ? null : job.units });
    if (report.done > 0 && chance(30)) report.scrap = null;
    [job.machine, job.next] = [null, job.units > 0 ? job.next + 1 : steps.length];
    job.isFinished = job.next === steps.length;
    if (job.isFinished) this.add(job.item, job.units);
  }

  progress = () =>
    [...this.reports.values()].map(({ job, step, machine, started, done, scrap, finished }) => ({
      ...{ job, step, machine },
      ...{ started, done, scrap, finished },
    }));

  /** Orders what the planner has placed, and takes in all that is due. */
  receive(placed, until) {
    this.coming = [...this.coming, ...placed.map((row) => ({ ...row }))].filter((row) => {
      if (startOf(row.date) <= until) this.add(row.item, row.quantity);
      return startOf(row.date) > until;
    });
  }

  ship(item, quantity) {
    const own = this.partsOf(item, 1)[0][0] === item ? quantity : Math.min(quantity, this.stock.get(item));
    this.add(item, -own);
    for (const [part, units] of this.partsOf(item, quantity - own)) this.add(part, -units);
  }
}
