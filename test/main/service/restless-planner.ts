// A process that changes a plant through the service until it is killed. It prints what it is about to make of the
// plant, and again once that is confirmed. A plant's mark is the quantity of all its orders and the stock of its item.
import { writeSync } from 'node:fs';
import { patchesBetween } from '../../../src-core/plant/table-patch';
import { createExchanger } from '../../../src-main/exchange/exchanger';
import { createService } from '../../../src-main/service/create-service';

const [path, home] = process.argv.slice(2);
const csv = (name, lines) => ({ name: `${name}.csv`, base64: Buffer.from(lines.join('\n')).toString('base64') });
const engine = { warmUp() {}, stop() {}, dispose() {}, solve: () => Promise.reject(new Error('There is no engine.')) };
const startExchanger = (onProgress) => ({ calls: createExchanger(onProgress), end() {} });
const { service } = await createService({ engine, startExchanger, home, resources: '', now: () => new Date() });

async function must(answer) {
  const { ok, problems } = await answer;
  if (!ok) throw new Error(JSON.stringify(problems));
}

async function make(mark, request) {
  writeSync(1, `trying ${mark}\n`);
  await must(request());
  writeSync(1, `confirmed ${mark}\n`);
}

await must(service.openPaths([path]));
for (let mark = (await service.state()).plant.tables.orders[0].quantity + 1; ; mark++) {
  const orders = Array.from({ length: 400 }, (_, order) => `${order},SLAT,${mark}`);
  await must(
    service.beginImport({
      files: [csv('orders', ['Order,Item,Quantity', ...orders]), csv('items', ['Item,Stock', `SLAT,${mark}`])],
    }),
  );
  await make(mark, () => service.applyImport('x'));
  await make(mark - 1, () => service.undo());
  await make(mark, () => service.redo());
  const { tables } = (await service.state()).plant;
  const edited = {
    ...tables,
    orders: tables.orders.map((row) => ({ ...row, quantity: mark + 1 })),
    items: tables.items.map((row) => ({ ...row, stock: mark + 1 })),
  };
  await make(++mark, () => service.edit({ label: 'Edit', patches: patchesBetween(tables, edited) }));
}
