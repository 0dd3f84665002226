// How fast drum-buffer-rope plans, and how its plans compare with the due-date rule's.
import { makePlant, withPrices } from '../support/make-plant.js';
import { measured, plantFolder, schedule } from './command.js';
import { percent, table, target, whole } from './report.js';

/** They make over 14,000 operations. */
const ORDERS = 600;
const SECONDS = 5;

async function speed() {
  const row = table(`Drum-buffer-rope, ${ORDERS} orders`, ['Plant', 'Operations', 'schedule', 'dbr']);
  const plants = {
    'Load 0.85': makePlant({ orders: ORDERS }),
    'Load 1.3': makePlant({ orders: ORDERS, load: 1.3 }),
    'Load 1.3, priced': withPrices(makePlant({ orders: ORDERS, load: 1.3 })),
  };
  for (const [name, tables] of Object.entries(plants)) {
    const folder = plantFolder(tables);
    const [plan, analysis] = [await schedule(folder, '--method dbr'), await measured(['dbr', folder])];
    if (analysis.code !== 0) throw new Error(`drumline dbr exited with ${analysis.code}: ${analysis.errors}`);
    const [planning, analysing] = [plan, analysis].map(({ seconds }) => `${seconds.toFixed(1)} s`);
    row(name, whole(plan.operations), planning, analysing);
    target(
      `dbr, ${name.toLowerCase()}: ${whole(plan.operations)} operations in ${SECONDS} s`,
      planning,
      plan.seconds <= SECONDS,
    );
  }
}

async function stock() {
  const row = table('Drum-buffer-rope as a share of edd', [
    'Plant',
    'Holding cost',
    'Tardiness',
    'Late: dbr',
    'Late: edd',
  ]);
  let most = 0;
  for (const [orders, load] of [
    [100, 0.5],
    [100, 0.85],
    [100, 1.3],
    [500, 0.85],
  ]) {
    for (const seed of [1, 2, 3]) {
      const folder = plantFolder(makePlant({ orders, seed, load }));
      const [{ kpis: dbr }, { kpis: edd }] = [
        await schedule(folder, '--method dbr'),
        await schedule(folder, '--method edd'),
      ];
      const share = (name) => (edd[name] > 0 ? percent(dbr[name] / edd[name], 0) : '');
      row(
        `${orders}, load ${load}, seed ${seed}`,
        share('holdingCost'),
        share('weightedTardinessMinutes'),
        dbr.lateOrders,
        edd.lateOrders,
      );
      most = Math.max(most, dbr.holdingCost / edd.holdingCost);
    }
  }
  target('dbr holds less stock than edd on every plant', `at most ${percent(most, 0)}`, most < 1);
}

export const DBR_SECTIONS = { 'dbr-speed': speed, 'dbr-stock': stock };
