import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { buildPlant } from '../../../src-core/plant/build-plant';
import { openSpans } from '../../../src-core/plant/calendar';
import { emptyTables } from '../../../src-core/plant/tables';
import { DAY, HOUR, stamp, startOf } from '../../../src-core/plant/time';
import { isFrepple } from '../../../src-main/exchange/frepple/recognise';
import { TODAY } from '../../support/tables';
import { problemsOf, sheetsOf, SMALLEST, translate, translateOnly } from './frepple-sheets';

const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');
const column = (rows, field) => rows.map((row) => row[field]);
const TWO_ORDERS = 'name|item|quantity\nSO-1|stool|4\nSO-2|stool|2';

describe('recognising', () => {
  test.each([
    ['a whole model', SMALLEST],
    [
      'other spellings and orders',
      { Operations: 'Item|Name\nstool|cut', RESOURCE: 'Name\nsaw', OperationResource: 'Resource|Operation\nsaw|cut' },
    ],
    [
      'a model that only buys',
      {
        item: 'name\nleg',
        location: 'name\nshop',
        demand: 'name|item|quantity\nA|leg|1',
        itemsupplier: 'item|supplier\nleg|mill',
      },
    ],
    [
      'its order book alone',
      { demand: 'name|item|location|customer|due|status|quantity\nA|leg|shop|Ann|2027-02-01|open|1' },
    ],
  ])('claims %s', (_, contents) => expect(isFrepple(sheetsOf(contents))).toBe(true));

  test.each([
    ['nothing', {}],
    [
      'a plant',
      { machines: 'Machine\nSAW', routings: 'Item|Step|Resource\nA|10|SAW', orders: 'Order|Item|Quantity\n1|A|1' },
    ],
    [
      "an ERP's sheets of the same names",
      {
        Item: 'Item|Name|Cost\nA|Stool|3',
        Resources: 'Resource|Name|Calendar\nSAW|Band saw|DAY',
        Calendar: 'Calendar|Days|From|To\nDAY|Mon-Fri|08:00|16:00',
        Operations: 'Item|Step|Name|Type|Resource|Duration\nA|10|Cut|internal|SAW|5',
        Demand: 'Order|Name|Item|Quantity|Due|Status|Location|Customer\n1|Rush|A|1|2027-02-01|open|North|Ann',
        'Operation resources': 'Operation|Resource\n10|SAW',
        Parameters: 'Name|Value\nPlan start|2027-01-04',
      },
    ],
    [
      'a list of orders',
      {
        'Sales orders':
          'Order no|Name|Item|Quantity|Due|Status|Location|Customer\n1|Rush|A|1|2027-02-01|open|North|Ann',
      },
    ],
  ])('does not claim %s', (_, contents) => expect(isFrepple(sheetsOf(contents))).toBe(false));
});

describe('cells', () => {
  test('the smallest model, and where its rows came from', () => {
    const plant = translate();
    expect(plant.settings).toEqual([{ setting: 'Plan start', value: '2027-01-04 00:00:00' }]);
    expect(plant.machines).toEqual([{ machine: 'saw' }]);
    expect(plant.routings).toEqual([{ item: 'stool', step: 10, resource: 'saw', fixedMinutes: 10, runMinutes: 1.5 }]);
    expect(plant.orders).toEqual([{ order: 'SO-1', item: 'stool', quantity: 4, due: '2027-02-01 12:00:00' }]);
    expect(plant.origins.routings).toMatchObject([{ sheet: { name: 'operation' }, row: 2 }]);
    expect(plant.leftOut).toBe('');
  });

  test.each([
    [5400, 90],
    ['5400', 90],
    ['168:00:00', 10080],
    ['365 d', 525600],
    ['2 03:00:00', 3060],
    ['1 day, 0:30:00', 1470],
    [{ format: 'time', value: 1.25 }, 1800],
    [{ format: 'date-time', value: 2.5 }, 3600],
  ])('the duration %j', (cell, minutes) => {
    const operation = [
      ['name', 'item', 'duration'],
      ['cut', 'stool', cell],
    ];
    expect(translate({ operation }).routings[0].fixedMinutes).toBe(minutes);
  });

  test.each(['now', 'Today'])('currentdate %s sets no plan start', (value) => {
    const { tables, leftOut } = translateOnly({ ...SMALLEST, parameter: `name|value\ncurrentdate|${value}` });
    expect(tables.settings).toEqual([]);
    expect(leftOut[0].message).toMatch(/no Plan start/);
  });

  test('bad cells and unknown names are each reported in their place', () => {
    expect(
      problemsOf({
        parameter: 'name|value\ncurrentdate|soon',
        'sales order': 'Name|Item|Quantity|Status\nA|stool|many|open\nB||1|opne',
        resource: 'name|maximum|available\nsaw|-1|nights',
        operation: 'name|item|Duration\ncut|stool|a while',
        'operation resource': 'operation|Resource\ncut|saws',
        buffer: 'location|onhand\nshop|3',
      }),
    ).toEqual([
      'sales order/2/Quantity: "many" is not a number.',
      'sales order/3/Item: It is blank. Fill it in, or delete the row.',
      expect.stringMatching(/^sales order\/3\/Status: "opne" is not one of open, /),
      'resource/2/maximum: It is negative. Write 0 or more.',
      expect.stringMatching(/^operation\/2\/Duration: "a while" is not a clear length of time/),
      'buffer/1: The sheet has no column "item". Add it to the first row.',
      expect.stringMatching(/^resource\/2\/available: Unknown calendar "nights"/),
      expect.stringMatching(/^operation resource\/2\/Resource: Unknown resource "saws".*"saw"/),
      expect.stringMatching(/^parameter\/2\/value: "soon" is not a date/),
    ]);
  });

  test('loops of owners are refused', () => {
    expect(problemsOf({ resource: 'name|owner\nsaw|shop\nshop|saw', item: 'name|owner\nstool|stool' })).toEqual([
      'item/2/owner: The owners of "stool" lead back to it. Clear one of them.',
      'resource/2/owner: The owners of "saw" lead back to it. Clear one of them.',
    ]);
  });

  test('every filled sheet and column that is not used is listed, and no empty one', () => {
    const { leftOut } = translate({
      resource: 'name|Efficiency|colour|category\nsaw|80|red|\ndrill|90',
      forecast: 'item|method\nstool|constant',
      supplier: 'name|cost',
    });
    expect(leftOut.split('\n')).toEqual([
      'resource/Efficiency: Efficiency is left out: every machine runs at 100%. (2 rows: 2, 3)',
      expect.stringMatching(/^resource\/colour: Left out.*\(1 row: 2\)$/),
      expect.stringMatching(/^forecast: Forecasts are left out/),
    ]);
  });

  test('part of a model gives only its own tables', () => {
    const { tables, problems } = translateOnly({ demand: TWO_ORDERS });
    expect([Object.keys(tables), problems]).toEqual([['orders'], []]);
  });
});

describe('calendars', () => {
  const HEADER = 'calendar|start date|end date|value|priority|saturday|sunday|start time|end time';
  const WEEK = 'days|2000-01-01|2030-12-31|1|10|false|false|08:00:00|16:59:59';
  const withBuckets = (...buckets) => ({
    resource: 'name|available\nsaw|days',
    'calendar bucket': [HEADER, ...buckets].join('\n'),
  });

  test('a break is cut out of the shifts, a closure is one downtime, and an extra day is overtime', () => {
    const plant = translate(
      withBuckets(
        WEEK,
        'days|||0|9|||12:00:00|12:29:59',
        'days|2027-01-15|2027-01-19|0|1',
        'days|2027-01-23|2027-01-24|1|1|||09:00:00|10:59:59',
        'days|2027-02-01|2027-02-02|0|11',
      ),
    );
    expect(plant.shifts).toEqual([
      { calendar: 'days', days: 'Mon-Fri', from: '08:00', to: '12:00' },
      { calendar: 'days', days: 'Mon-Fri', from: '12:30', to: '17:00' },
    ]);
    expect(plant.downtime).toEqual([
      { resource: 'saw', from: '2027-01-15 00:00:00', to: '2027-01-19 00:00:00', reason: 'days' },
    ]);
    expect(plant.overtime).toEqual([{ resource: 'saw', from: '2027-01-23 09:00:00', to: '2027-01-23 11:00:00' }]);
  });

  test('a default value of 1 is open but for its buckets', () => {
    const plant = translate({
      ...withBuckets('days|2030-12-24|2030-12-31|0|1'),
      calendar: 'name|default value\ndays|1',
    });
    expect([plant.machines, plant.shifts]).toEqual([[{ machine: 'saw' }], []]);
    expect(plant.downtime).toMatchObject([{ from: '2030-12-24 00:00:00', to: '2030-12-31 00:00:00' }]);
  });

  test('a night shift runs into the next day', () => {
    expect(translate(withBuckets('days|||1|1|false|false|22:00:00|05:59:59')).shifts).toMatchObject([
      { days: 'Mon-Fri', from: '22:00', to: '24:00' },
      { days: 'Tue-Sat', from: '00:00', to: '06:00' },
    ]);
  });

  test("a machine works when its own calendar and its operation's location are both open", () => {
    const plant = translate({
      ...withBuckets(WEEK, 'late|||1|1|||12:00:00|19:59:59'),
      location: 'name|available\nshop|late',
      operation: 'name|item|location\ncut|stool|shop',
    });
    expect(plant.shifts).toEqual([{ calendar: 'days & late', days: 'Mon-Fri', from: '12:00', to: '17:00' }]);
  });

  test('a maximum calendar opens further machines as it grows', () => {
    const plant = translate({
      ...withBuckets('size|2027-03-01||2|1'),
      calendar: 'name|default\nsize|1',
      resource: 'name|maximum calendar\nsaw|size',
    });
    expect(column(plant.machines, 'machine')).toEqual(['saw #1', 'saw #2']);
    expect(plant.downtime).toMatchObject([
      { resource: 'saw #2', from: '2027-01-04 00:00:00', to: '2027-03-01 00:00:00' },
    ]);
  });

  test('whatever the buckets, a machine is open in just those hours in which the strongest bucket is', () => {
    const HOURS = 40 * 24;
    const range = (max) =>
      fc
        .uniqueArray(fc.integer({ min: 0, max }), { minLength: 2, maxLength: 2 })
        .map((two) => two.sort((a, b) => a - b));
    const bucket = fc.record({
      dates: fc.option(range(HOURS)),
      hours: range(24),
      value: fc.nat(1),
      weekend: fc.boolean(),
    });
    const moment = (hour) => stamp(startOf(TODAY) + hour * HOUR).replace('T', ' ');
    fc.assert(
      fc.property(fc.array(bucket, { minLength: 1, maxLength: 6 }), fc.nat(1), (buckets, defaultValue) => {
        const rows = buckets.map(({ dates, hours, value, weekend }, priority) =>
          [
            'days',
            ...(dates?.map(moment) ?? ['', '']),
            value,
            priority,
            weekend,
            weekend,
            `${hours[0]}:00:00`,
            `${hours[1] - 1}:59:59`,
          ].join('|'),
        );
        const { tables } = translateOnly({
          ...SMALLEST,
          ...withBuckets(...rows),
          calendar: `name|default\ndays|${defaultValue}`,
        });
        const [{ calendar }] = buildPlant({ ...emptyTables(), ...tables }, TODAY).machines;
        const within = (value, [from, to]) => from <= value && value < to;
        const hours = Array.from({ length: HOURS + 7 * 24 }, (_, hour) => hour);
        const expected = hours.filter((hour) => {
          const isWeekend = Math.floor((hour * HOUR) / DAY) % 7 >= 5;
          const strongest = buckets.find(
            (one) =>
              (!one.dates || within(hour, one.dates)) && within(hour % 24, one.hours) && (one.weekend || !isWeekend),
          );
          return strongest?.value ?? defaultValue;
        });
        expect(hours.filter((hour) => openSpans(calendar, hour * HOUR, (hour + 1) * HOUR).length > 0)).toEqual(
          expected,
        );
      }),
      { numRuns: 150 },
    );
  });
});

describe('resources', () => {
  test('Maximum gives like machines, and an owner a work center', () => {
    const resource = 'name|owner|maximum\nsaws\nsaw|saws|2\nband saw|saws';
    const plant = translate({ resource, 'operation resource': 'operation|resource\ncut|saws' });
    expect(plant.machines).toEqual(
      ['saw #1', 'saw #2', 'band saw'].map((machine) => ({ machine, workCenter: 'saws' })),
    );
    expect(column(plant.routings, 'resource')).toEqual(['saws']);
    expect(column(translate({ resource }).routings, 'resource')).toEqual(['saw #1', 'saw #2']);
  });

  test('an absurd Maximum is cut, and the machines fit their table', () => {
    const plant = translate({ resource: `name|maximum\nsaw|1000000000000\n${lines(39, (i) => `m${i}|500`)}` });
    expect(plant.machines).toHaveLength(2000);
    expect(plant.leftOut).toMatch(/resource\/maximum: It is cut to 50 like machines/);
  });

  test('a skill narrows a pool of machines, and alternates add to it', () => {
    const plant = translate({
      resource: 'name|owner\ncrew\nAnn|crew\nBob|crew\nsaw',
      'resource skill': 'resource|skill\nBob|sawing',
      'operation resource': 'operation|resource|skill|name|priority\ncut|saw||either|2\ncut|crew|sawing|either|1',
    });
    expect(plant.routings.map(({ resource, aid }) => [resource, aid])).toEqual([
      ['Bob', undefined],
      ['saw', undefined],
    ]);
  });

  test('a second resource is the aid, and a third is listed', () => {
    const plant = translate({
      resource: 'name|owner|maximum\nsaw\ncrew\nAnn|crew\ntemps|crew|3\ncrane',
      'operation resource': 'operation|resource\ncut|saw\ncut|crew\ncut|crane',
    });
    expect(plant.aids).toEqual([{ aid: 'crew', count: 4 }]);
    expect(column(plant.machines, 'machine')).toEqual(['saw', 'crane']);
    expect(plant.routings).toMatchObject([{ resource: 'saw', aid: 'crew' }]);
    expect(plant.leftOut).toMatch(/A third resource is left out.*\(1 row: 4\)/);
  });

  test('a tool is an aid even if it comes first', () => {
    const plant = translate({
      resource: 'name|subcategory|maximum\njig|tool|2\nsaw',
      'operation resource': 'operation|resource\ncut|jig\ncut|saw',
    });
    expect([plant.aids, plant.machines]).toEqual([[{ aid: 'jig', count: 2 }], [{ machine: 'saw' }]]);
  });

  test('what has no limit gets a machine for each order', () => {
    const madeUp = translate({ 'sales order': TWO_ORDERS, resource: null, 'operation resource': null });
    expect(column(madeUp.machines, 'machine')).toEqual(['cut (made up) #1', 'cut (made up) #2']);
    expect(madeUp.origins.machines).toEqual([null, null]);
    expect(translate({ 'sales order': TWO_ORDERS, resource: 'name|type\nsaw|infinite' }).machines).toHaveLength(2);
  });

  test('setup rules become changeovers between the setups in use, the lowest priority first', () => {
    const colours = ['pale green', 'green', 'red'];
    const plant = translate({
      'sales order': 'name|item|quantity\nSO-1|red stool|1',
      resource: 'name|setup matrix|setup\nbooth|paint|red',
      operation: `name|item\n${lines(3, (i) => `paint ${i}|${colours[i]} stool`)}`,
      'operation resource': `operation|resource|setup\n${lines(3, (i) => `paint ${i}|booth|${colours[i]}`)}`,
      'setup rule':
        'setup matrix|priority|from setup|to setup|duration\npaint|9|||3600\npaint|1|pale (.*)|\\1|60\npaint|2|.*green|red|600\npaint|3|green|red|1\npaint|0|(a+)+|red|1',
    });
    expect(plant.machines).toEqual([{ machine: 'booth', family: 'red' }]);
    expect(column(plant.items, 'family').sort()).toEqual(colours.toSorted());
    expect(plant.changeovers.map(({ from, to, minutes }) => `${from} > ${to} ${minutes}`).sort()).toEqual([
      'green > pale green 60',
      'green > red 10',
      'pale green > green 1',
      'pale green > red 10',
      'red > green 60',
      'red > pale green 60',
    ]);
    expect(plant.leftOut).toMatch(/too intricate.*\(1 row: 6\)/);
  });
});

describe('operations', () => {
  const TWO_MACHINES = {
    resource: 'name\nsaw\nlaser',
    'operation resource': 'operation|resource\ncut|saw\nburn|laser',
  };

  test.each([
    [
      'Owner',
      {
        operation:
          'name|type|item|owner|priority|duration|post-op time|size maximum\nburn|||make|7|120|||\ncut|||make|3|60||8\nmake|routing|stool||||3600|20',
      },
    ],
    [
      'suboperations',
      {
        operation: 'name|type|duration|posttime|sizemaximum|item\nburn||120\ncut||60||8\nmake|routing||3600|20|stool',
        suboperation: 'operation|suboperation|priority\nmake|burn|7\nmake|cut|3',
      },
    ],
  ])('a routing given by %s has its steps in Priority order', (_, contents) => {
    const plant = translate({
      ...TWO_MACHINES,
      ...contents,
      'operation material': 'operation|item|quantity\nburn|gas|-2\nmake|plank|-1',
    });
    expect(plant.routings).toEqual([
      { item: 'stool', step: 10, resource: 'saw', fixedMinutes: 1 },
      { item: 'stool', step: 20, resource: 'laser', fixedMinutes: 2, waitMinutes: 60 },
    ]);
    expect(plant.bom).toEqual([
      { parent: 'stool', component: 'plank', step: 10, quantity: 1 },
      { parent: 'stool', component: 'gas', step: 20, quantity: 2 },
    ]);
    expect(plant.items[0]).toEqual({ item: 'stool', maxLot: 8 });
  });

  test('times, costs, lots and components are counted for one unit of the output', () => {
    const plant = translate({
      operation: 'name|type|duration per unit|size maximum|cost\ncut|time_per|240|5|10',
      'operation material':
        'operation|item|quantity|fixed quantity|offset\ncut|stool|4||1800\ncut|plank|-2\ncut|dust|1\ncut|blade||-1',
    });
    expect(plant.routings).toEqual([
      { item: 'stool', step: 10, resource: 'saw', runMinutes: 1, unitCost: 2.5, waitMinutes: 30 },
    ]);
    expect(plant.bom).toEqual([{ parent: 'stool', component: 'plank', step: 10, quantity: 0.5 }]);
    expect(plant.items[0].maxLot).toBe(20);
    expect(plant.leftOut).toMatch(/Fixed quantities.*\(1 row: 5\)\n.*By-products.*\(1 row: 4\)/);
  });

  test.each([
    'name|item|priority|duration\ncut|stool|2|60\nburn|stool|1|120',
    'name|item|priority|duration|type|owner\nany|stool|||alternate\ncut||2|60||any\nburn||1|120||any',
    'name|item|priority|duration|type|owner\nany|stool|||split\ncut||30|60||any\nburn||70|120||any',
  ])('alternates are alternatives if they draw the same, or else the preferred one is used (%#)', (operation) => {
    const drawing = (item) =>
      translate({
        ...TWO_MACHINES,
        operation,
        'operation material': `operation|item|quantity\nburn|plank|-1\ncut|${item}|-1`,
      });
    expect(drawing('plank').routings).toMatchObject([
      { step: 10, resource: 'laser', fixedMinutes: 2 },
      { step: 10, resource: 'saw', fixedMinutes: 1 },
    ]);
    const { routings, bom, leftOut } = drawing('log');
    expect([column(routings, 'resource'), column(bom, 'component')]).toEqual([['laser'], ['plank']]);
    expect(leftOut).toMatch(/other steps or materials/);
  });

  test('only what is effective at the plan start, and the preferred of alternate materials, is drawn', () => {
    const { bom, leftOut } = translate({
      'operation material':
        'operation|item|quantity|name|priority|effective start|effective end\ncut|oak|-1|wood|2\ncut|ash|-1|wood|1\ncut|elm|-1|wood|0\ncut|nail|-4||||2027-01-04\ncut|screw|-4|||2027-01-04',
    });
    expect(column(bom, 'component')).toEqual(['ash', 'screw']);
    expect(leftOut).toMatch(/effective end: Left out: it is not effective.*\(1 row: 5\)/);
  });

  test('delivery and transport operations are left out', () => {
    const plant = translate({
      operation: 'name|item\ncut|stool\nship\nmove|stool',
      'operation material': 'operation|item|quantity\nship|stool|-1\nmove|stool|-1\nmove|stool|1',
    });
    expect([plant.routings.length, plant.bom]).toEqual([1, []]);
    expect(plant.leftOut).toMatch(/delivery or transport operation.*\(2 rows: 3, 4\)/);
  });

  test("a project's dependencies become a BOM", () => {
    const plant = translate({
      ...TWO_MACHINES,
      'sales order': 'name|item|quantity|delivery operation\nSO-1|shed|1|burn',
      operation: 'name|duration\ncut|60\nburn|60',
      'operation dependencies': 'operation|blocked by|quantity\nburn|cut|3',
    });
    expect(plant.bom).toEqual([{ parent: 'shed', component: 'cut', step: 10, quantity: 3 }]);
    expect(column(plant.routings, 'item')).toEqual(['cut', 'shed']);
  });

  test('time grows with the rows, not with their square', () => {
    const COUNT = 20_000;
    const started = performance.now();
    const { tables, problems } = translateOnly({
      demand: `name|item|quantity\n${lines(COUNT, (i) => `SO-${i}|item ${i}|1`)}`,
      resource: `name|available\n${lines(100, (i) => `m${i}|c${i}`)}`,
      'calendar bucket': `calendar|value|start time|end time\n${lines(100, (i) => `c${i}|1|08:00:00|16:59:59`)}`,
      operation: `name|item|duration\n${lines(COUNT, (i) => `op ${i}|item ${i}|60`)}`,
      operationresource: `operation|resource\n${lines(COUNT, (i) => `op ${i}|m${i % 100}`)}`,
      operationmaterial: `operation|item|quantity\n${lines(COUNT, (i) => `op ${i}|part ${i}|-1`)}`,
    });
    expect([problems, tables.routings.length, tables.items.length]).toEqual([[], COUNT, 2 * COUNT]);
    expect(performance.now() - started).toBeLessThan(20_000);
  });
});

describe('items and orders', () => {
  test('groups are left out, stock is added up, and the preferred supplier gives the lead time', () => {
    const { items } = translate({
      item: 'name|owner|cost\nwood\nplank|wood|3\nlog|wood\nstool',
      buffer: 'item|location|onhand\nplank|north|5\nplank|south|2.5\nlog|north|-1',
      'item supplier': 'item|lead time|priority|cost\nplank|86400|2\nplank|36:00:00|1\nwood|14 d|1|9',
    });
    expect(items).toEqual([
      { item: 'plank', stock: 7.5, leadDays: 1.5, cost: 3 },
      { item: 'log', leadDays: 14, cost: 9 },
      { item: 'stool' },
    ]);
  });

  test('only open orders are planned', () => {
    const plant = translate({
      'sales order': 'name|item|quantity|status\nA|stool|1|Open\nB|stool|1|closed\nC|stool|1\nD|stool|1|quote',
    });
    expect(column(plant.orders, 'order')).toEqual(['A', 'C']);
    expect(plant.leftOut).toMatch(/status closed.*\n.*status quote/);
  });

  test('an item whose supplier is preferred is bought, and a model that makes nothing is still a plant', () => {
    const plant = translate({
      operation: 'name|item|priority\ncut|stool|2',
      'item supplier': 'item|lead time\nstool|2 d',
    });
    expect(plant.items).toEqual([{ item: 'stool', leadDays: 2 }]);
    expect(column(plant.routings, 'item')).toEqual(['Nothing (made up)']);
  });

  test('firm supply becomes receipts', () => {
    const { receipts } = translate({
      'purchase order':
        'item|quantity|receipt date|status\nplank|5|2027-01-10|confirmed\nplank|2|2027-01-10|approved\nplank|9|2027-01-11|proposed',
      'distribution order':
        'item|origin|quantity|shipping date|receipt date|status\nplank|north|3|2027-01-02|2027-01-06|confirmed\nplank|north|9|2027-01-05|2027-01-08|confirmed',
      'manufacturing order': 'operation|quantity|start date|status\ncut|20|2027-01-05 08:00:00|confirmed',
    });
    expect(receipts).toEqual([
      { item: 'plank', date: '2027-01-10', quantity: 7 },
      { item: 'plank', date: '2027-01-06', quantity: 3 },
      { item: 'stool', date: '2027-01-05 08:40:00', quantity: 20 },
    ]);
  });
});
