// A seeded machine with work that piles up in front of it, at 2 to 60 units of each item a day.
import { seededRandom } from './make-plant.js';

export function makeInflowPlant({ items: count = 100, load = 0.7, seed = 1 }) {
  const random = seededRandom(seed);
  const items = Array.from({ length: count }, (_, i) => ({
    id: `C-${i + 1}`,
    perDay: random.int(2, 60),
    effort: 0.5 + random.next(),
  }));
  const minutesPerEffort = (load * 1440) / items.reduce((sum, { perDay, effort }) => sum + perDay * effort, 0);
  return {
    settings: [
      ['Setting', 'Value'],
      ['Plan start', '2027-01-04 00:00'],
    ],
    machines: [['Machine'], ['Line']],
    items: [['Item', 'Holding cost'], ...items.map(({ id }) => [id, random.int(5, 60) / 100])],
    routings: [
      ['Item', 'Step', 'Resource', 'Setup min', 'Run min', 'Setup cost'],
      ...items.map(({ id, effort }) => [
        id,
        10,
        'Line',
        random.int(10, 60),
        Number((effort * minutesPerEffort).toFixed(4)),
        random.int(20, 200),
      ]),
    ],
    inflow: [
      ['Resource', 'Item', 'From', 'Waiting', 'Per day'],
      ...items.map(({ id, perDay }) => ['Line', id, '2027-01-04', random.int(0, 4 * perDay), perDay]),
    ],
  };
}
