// The one declaration of the plant's tables. Import, export, the template, the plant file and the manual follow from it.

/** How each kind of cell is held once it has been read. A blank cell is null. */
export interface CellValues {
  code: string;
  text: string;
  number: number;
  integer: number;
  minutes: number;
  /** `2027-01-04`, or `2027-01-04 08:00:00` when it has a time: the two mean different things. */
  moment: string;
  /** `08:00` or `08:00:30`; `24:00` is midnight. */
  clock: string;
  /** `Sat`, `Mon-Fri`, or several of those joined by `+`. */
  weekdays: string;
}
export const CELL_KINDS = ['code', 'text', 'number', 'integer', 'minutes', 'moment', 'clock', 'weekdays'] as const;
export type CellKind = (typeof CELL_KINDS)[number];

export interface Column {
  readonly header: string;
  readonly kind: CellKind;
  readonly help: string;
  readonly key?: true;
  /** A row may not leave it blank. */
  readonly required?: true;
  /** Zero is refused too; a negative number always is. */
  readonly positive?: true;
  /** The largest number that makes sense. */
  readonly most?: number;
  /** What it counts, where a cell or a header may say it in another way. */
  readonly unit?: 'days' | 'hours' | 'percent' | 'per piece';
  /** Other headers that mean it. Those of a length of time leave its unit out: import reads that from the header. */
  readonly aliases?: readonly string[];
  /** The only words that it may hold, in capitals or not. */
  readonly words?: readonly string[];
}

export const PAIR_RULES = ['force', 'forbid'] as const;
export type PairRule = (typeof PAIR_RULES)[number];

export interface Table {
  readonly help: string;
  readonly required?: true;
  readonly aliases?: readonly string[];
  readonly columns: Readonly<Record<string, Column>>;
}

// prettier-ignore
const ITEM = ['Item code', 'Item no', 'Item ID', 'Part', 'Part no', 'Part code', 'Product', 'Product code', 'Product no', 'Product ID', 'Part ID', 'Material', 'Material no', 'Material code', 'Article', 'Article no', 'SKU', 'P/N', 'Part num', 'Ordered item', 'Stock code', '품목', '품번', '품목코드', '품목번호', '제품', '제품코드', '제품번호', '자재', '자재코드', '자재번호', '부품번호'] as const;
/** These count only where no column has the code. */
const ITEM_NAME = ['Item name', 'Part name', 'Product name', '품명', '품목명', '제품명'] as const;
// prettier-ignore
const MACHINE = [
  'Machine code', 'Machine ID', 'Machine no', 'Equipment', 'Equipment ID', 'M/C', '설비', '설비코드', '설비번호', '기계',
  '기계번호', '장비', '호기',
] as const;
// prettier-ignore
const WORK_CENTER = [
  'Work centre', 'Work center code', 'Work center ID', 'Work ctr', 'WC', 'Machine group', '작업장', '작업장코드',
  '설비그룹',
] as const;
// prettier-ignore
const RESOURCE = [
  'Resource code', 'Resource ID', '자원', 'Machine', ...MACHINE, 'Work center', ...WORK_CENTER,
  'Machine / work center', 'Machine name', '설비명', 'Asset', 'Production line', '라인',
] as const;
const QUANTITY = ['Qty', 'Pcs', 'Pieces', '수량'] as const;
// prettier-ignore
const STEP = [
  'Step no', 'Operation no', 'Op no', 'Op', 'Op seq', 'Opr seq', 'Operation sequence', 'Seq no', 'Sequence no', 'Seq',
  'Sequence', 'Operation', '공정순서', '공정번호', '순서', '순번', '단계', '공정',
] as const;
// prettier-ignore
const FROM = [
  'Start', 'Start date', 'Start time', 'Shift start', 'From date', 'From time', 'Begin', '시작', '시작일', '시작일시',
  '시작시간', '시작시각',
] as const;
// prettier-ignore
const TO = [
  'End', 'End date', 'End time', 'Shift end', 'To date', 'To time', 'Until', 'Finish', '종료', '종료일', '종료일시',
  '종료시간', '종료시각',
] as const;
// prettier-ignore
const CALENDAR = [
  'Calendar name', 'Calendar code', 'Shift pattern', 'Shift calendar', '근무달력', '달력', '캘린더', '근무조', 'Shift',
] as const;
const FAMILY = ['Setup family', 'Product family', 'Setup group', '제품군', '품목군'] as const;
const AID = ['Tool', 'Fixture', 'Die', 'Mold', 'Mould', '공구', '치공구', '금형'] as const;

const itemKey = { header: 'Item', kind: 'code', key: true, required: true, aliases: [...ITEM, ...ITEM_NAME] } as const;
const period = {
  resource: {
    header: 'Resource',
    kind: 'code',
    key: true,
    aliases: [...RESOURCE, 'Line'],
    help: 'A machine, a work center, or blank for all.',
  },
  from: {
    header: 'From',
    kind: 'moment',
    key: true,
    required: true,
    aliases: [...FROM, 'Date', '날짜', '일자'],
    help: 'When it begins.',
  },
  to: {
    header: 'To',
    kind: 'moment',
    aliases: TO,
    help: 'When it ends. A date with no time includes that day. Blank: the end of the From day.',
  },
} as const;

export const TABLES = {
  settings: {
    help: 'Settings of the whole plant.',
    aliases: ['Setting', 'Parameters', 'Options', '설정'],
    columns: {
      setting: {
        header: 'Setting',
        kind: 'code',
        key: true,
        required: true,
        aliases: ['Name', 'Parameter', 'Key', '설정', '항목'],
        help: '"Plan start": the moment before which nothing is planned. Without it, the start of today.',
      },
      value: { header: 'Value', kind: 'text', aliases: ['값', '설정값'], help: 'For Plan start, a date and time.' },
    },
  },
  machines: {
    help: 'Machines, lines and benches. Each does one thing at a time.',
    required: true,
    aliases: [
      'Machine',
      'Machine list',
      'Work centers',
      'Work centres',
      'Resources',
      'Equipment',
      '설비',
      '설비목록',
      '설비마스터',
      '기계',
    ],
    columns: {
      machine: {
        header: 'Machine',
        kind: 'code',
        key: true,
        required: true,
        // prettier-ignore
        aliases: [
          ...MACHINE, 'Resource', 'Resource code', 'Code', '자원', 'Resource ID', 'Machine name', '설비명', 'Name',
        ],
        help: 'The code of the machine.',
      },
      workCenter: {
        header: 'Work center',
        kind: 'code',
        aliases: [...WORK_CENTER, 'Group'],
        help: 'A group of machines that a routing can name as one.',
      },
      calendar: {
        header: 'Calendar',
        kind: 'code',
        aliases: CALENDAR,
        help: 'A calendar of the shifts table. Blank: open around the clock.',
      },
      family: {
        header: 'Family',
        kind: 'code',
        aliases: [...FAMILY, 'Current family'],
        help: 'What it is set up for at the plan start.',
      },
    },
  },
  shifts: {
    help: 'The weekly working hours of each calendar.',
    aliases: ['Shift', 'Calendars', 'Calendar', 'Working hours', '근무', '근무시간', '근무조', '교대', '달력'],
    columns: {
      calendar: {
        header: 'Calendar',
        kind: 'code',
        key: true,
        required: true,
        aliases: CALENDAR,
        help: 'The name that machines refer to.',
      },
      days: {
        header: 'Days',
        kind: 'weekdays',
        key: true,
        required: true,
        aliases: ['Day', 'Weekdays', 'Weekday', 'Day of week', 'Working days', '근무일', '요일', '근무요일'],
        help: 'The days on which the shift begins: Sat, or Mon-Fri.',
      },
      from: { header: 'From', kind: 'clock', key: true, required: true, aliases: FROM, help: 'When the shift begins.' },
      to: {
        header: 'To',
        kind: 'clock',
        required: true,
        aliases: TO,
        help: 'When it ends. At or before From: on the next day. 24:00 is midnight.',
      },
    },
  },
  downtime: {
    help: 'Holidays, maintenance and breakdowns.',
    aliases: ['Downtimes', 'Holidays', 'Maintenance', 'Breakdowns', '비가동', '휴무', '휴무일', '휴일', '공휴일'],
    columns: {
      ...period,
      reason: {
        header: 'Reason',
        kind: 'text',
        aliases: ['Cause', 'Description', '사유'],
        help: 'Why the machine is closed.',
      },
    },
  },
  overtime: {
    help: 'Working time beyond the shifts. Where both apply, downtime wins.',
    aliases: ['Extra shifts', '잔업', '특근', '연장근무'],
    columns: period,
  },
  aids: {
    help: 'Tools, fixtures or crews that an operation needs beside its machine.',
    aliases: ['Tools', 'Fixtures', 'Tooling', '공구', '치공구', '금형'],
    columns: {
      aid: { header: 'Aid', kind: 'code', key: true, required: true, aliases: AID, help: 'The code of the aid.' },
      count: {
        header: 'Count',
        kind: 'integer',
        aliases: [...QUANTITY, 'Quantity', 'Available', '개수', '보유수량'],
        help: 'How many there are. Blank: 1.',
      },
    },
  },
  items: {
    help: 'What is made and bought. An item with a routing is made, one with only a BOM is a phantom, and any other is bought.',
    // prettier-ignore
    aliases: [
      'Item', 'Item master', 'Parts', 'Products', 'Materials', 'Stock', 'Inventory', '품목', '품목마스터', '제품', '자재',
      '재고',
    ],
    columns: {
      item: { ...itemKey, aliases: [...ITEM, 'Code', ...ITEM_NAME], help: 'The code of the item.' },
      family: {
        header: 'Family',
        kind: 'code',
        aliases: FAMILY,
        help: 'Its changeover family. Blank: the item itself.',
      },
      stock: {
        header: 'Stock',
        kind: 'number',
        // prettier-ignore
        aliases: [
          'On hand', 'Qty on hand', 'On hand qty', 'Stock qty', 'Stock on hand', 'Quantity on hand',
          'Current stock', '재고량', 'In stock', 'Inventory', '재고', '현재고', '재고수량',
        ],
        help: 'The quantity on hand at the plan start.',
      },
      leadDays: {
        header: 'Lead days',
        kind: 'number',
        unit: 'days',
        aliases: ['Lead', 'Lead time', 'LT', '리드타임', '조달기간'],
        help: 'Calendar days from ordering a bought item to its arrival.',
      },
      price: {
        header: 'Price',
        kind: 'number',
        aliases: ['Unit price', 'Sales price', 'Selling price', '판매가', '판매단가', '가격', '단가'],
        help: 'What a unit sells for.',
      },
      cost: {
        header: 'Cost',
        kind: 'number',
        aliases: ['Unit cost', 'Standard cost', 'Purchase price', '원가', '구매단가'],
        help: 'What a unit costs to buy.',
      },
      holdingCost: {
        header: 'Holding cost',
        kind: 'number',
        aliases: ['Carrying cost', '재고유지비', '보관비'],
        help: 'What it costs to hold one unit for one day.',
      },
      maxLot: {
        header: 'Max lot',
        kind: 'number',
        positive: true,
        // prettier-ignore
        aliases: [
          'Max lot size', 'Maximum lot', 'Max batch', 'Max batch size', 'Maximum lot size', '최대로트', '최대로트크기',
        ],
        help: 'The largest quantity of one job. Blank: no limit.',
      },
      daysEarly: {
        header: 'Days early',
        kind: 'number',
        unit: 'days',
        aliases: ['Early', '선행일수'],
        help: 'How long before its due date it may be made.',
      },
    },
  },
  bom: {
    help: 'The bill of materials: what goes into each item.',
    // prettier-ignore
    aliases: [
      'BOMs', 'Bill of materials', 'Bills of materials', 'Bill of material', '자재명세서', '자재명세', '부품구성', '부품표',
    ],
    columns: {
      parent: {
        header: 'Parent',
        kind: 'code',
        key: true,
        required: true,
        // prettier-ignore
        aliases: [
          'Parent item', 'Parent item no', 'Parent part', 'Parent part no', 'Parent code', 'Assembly', '모품목',
          '모품목코드', '모품번', '상위품목', '상위품번', 'Item', 'Product',
        ],
        help: 'The item that is made.',
      },
      component: {
        header: 'Component',
        kind: 'code',
        key: true,
        required: true,
        // prettier-ignore
        aliases: [
          'Component item', 'Component no', 'Component code', 'Component part', 'Child', 'Child item',
          'Child part', 'Child part no', '자품목', '자품목코드', '자품번', '하위품목', '하위품번', '구성품', '부품', 'Material', '자재',
        ],
        help: 'The item that goes into it.',
      },
      step: {
        header: 'Step',
        kind: 'number',
        key: true,
        aliases: STEP,
        help: 'The step that draws it. Blank: the first.',
      },
      quantity: {
        header: 'Quantity',
        kind: 'number',
        required: true,
        // prettier-ignore
        aliases: [
          ...QUANTITY, 'Qty per', 'Quantity per', 'Qty per parent', 'Qty per assembly', 'Component qty',
          'Usage', '소요량', '소요수량', '사용량',
        ],
        help: 'How much goes into one unit of the parent.',
      },
      scrapPercent: {
        header: 'Scrap %',
        kind: 'number',
        unit: 'percent',
        aliases: ['Scrap percent', 'Scrap pct', 'Scrap rate', '불량률', '불량율', '손실률', '로스율', '스크랩율'],
        help: 'What is drawn on top of the quantity: 5 means 5% more.',
      },
    },
  },
  routings: {
    help: 'The steps that make each item. Rows with the same Item and Step are alternatives.',
    required: true,
    aliases: ['Routing', 'Routes', 'Operations', 'Process plans', '공정', '라우팅', '공정순서', '공정정보', '공정경로'],
    columns: {
      item: { ...itemKey, help: 'The item that is made.' },
      step: {
        header: 'Step',
        kind: 'number',
        key: true,
        required: true,
        aliases: STEP,
        help: 'Steps run in the order of this number.',
      },
      resource: {
        header: 'Resource',
        kind: 'code',
        key: true,
        required: true,
        aliases: RESOURCE,
        help: "A machine or a work center. A machine's row wins over its work center's.",
      },
      setupMinutes: {
        header: 'Setup min',
        kind: 'minutes',
        // prettier-ignore
        aliases: [
          'Setup', 'Setup time', 'Changeover', 'Changeover time', '준비교체시간', '준비', '준비시간', '셋업', '셋업시간',
        ],
        help: 'Minutes of setup, unless the same step ran last or a changeover row applies.',
      },
      runMinutes: {
        header: 'Run min',
        kind: 'minutes',
        // prettier-ignore
        aliases: [
          'Run', 'Run time', 'Cycle', 'Cycle time', 'CT', 'Unit time', 'Time per piece', 'Time per unit',
          'Piece time', 'Process time', 'Machining time', 'Machine time', 'Operation time', '가공', '표준시간',
          '단위시간', 'Processing time', '가공시간', '작업시간', '사이클타임',
        ],
        unit: 'per piece',
        help: 'Minutes for each unit.',
      },
      fixedMinutes: {
        header: 'Fixed min',
        kind: 'minutes',
        aliases: ['Fixed', 'Fixed time', 'Batch time', '고정시간'],
        help: 'Minutes for each job, whatever its quantity.',
      },
      waitMinutes: {
        header: 'Wait min',
        kind: 'minutes',
        aliases: ['Wait', 'Wait time', 'Waiting time', '대기', '대기시간'],
        help: 'Clock minutes before the output moves on, as for cooling or drying.',
      },
      transferLot: {
        header: 'Transfer lot',
        kind: 'number',
        positive: true,
        aliases: ['Transfer batch', 'Transfer qty', 'Send ahead qty', '이동로트', '이송로트'],
        help: 'The quantity that moves on at a time. Blank: the whole job.',
      },
      aid: {
        header: 'Aid',
        kind: 'code',
        aliases: AID,
        help: 'An aid that is held from the start of the setup to the end of the run.',
      },
      setupCost: {
        header: 'Setup cost',
        kind: 'number',
        aliases: ['준비비용', '셋업비용'],
        help: 'The cost of one setup.',
      },
      unitCost: {
        header: 'Unit cost',
        kind: 'number',
        aliases: ['Cost per unit', '가공비'],
        help: 'The cost of making one unit here.',
      },
      toolingCost: {
        header: 'Tooling cost',
        kind: 'number',
        aliases: ['금형비', '치공구비'],
        help: 'The cost of equipping this machine for the item.',
      },
    },
  },
  changeovers: {
    help: 'Setup times that depend on what ran before. The most specific row wins.',
    aliases: ['Changeover', 'Setups', 'Setup matrix', '교체', '교체시간', '준비교체'],
    columns: {
      resource: {
        header: 'Resource',
        kind: 'code',
        key: true,
        required: true,
        aliases: RESOURCE,
        help: 'A machine or a work center.',
      },
      from: {
        header: 'From',
        kind: 'code',
        key: true,
        required: true,
        aliases: ['From family', '이전', '이전제품군'],
        help: 'The family that ran last, or * for any.',
      },
      to: {
        header: 'To',
        kind: 'code',
        key: true,
        required: true,
        aliases: ['To family', '다음', '다음제품군'],
        help: 'The family that runs next, or * for any.',
      },
      minutes: {
        header: 'Minutes',
        kind: 'minutes',
        aliases: ['Time', 'Duration', 'Changeover', 'Changeover time', 'Setup', 'Setup time', '교체시간', '분'],
        help: "Minutes of setup, in place of the routing's.",
      },
      cost: {
        header: 'Cost',
        kind: 'number',
        aliases: ['Changeover cost', '비용', '교체비용'],
        help: 'The cost of the changeover.',
      },
    },
  },
  receipts: {
    help: 'Supply that is already on its way.',
    aliases: ['Receipt', 'Scheduled receipts', 'Purchase orders', 'Open POs', '입고', '입고예정'],
    columns: {
      item: { ...itemKey, help: 'The item that arrives.' },
      date: {
        header: 'Date',
        kind: 'moment',
        key: true,
        required: true,
        // prettier-ignore
        aliases: [
          'Receipt date', 'Arrival', 'Arrival date', 'ETA', 'Due', 'Due date', 'Delivery date', '납기', '납기일', '입고일', '입고예정일',
          '날짜', '일자',
        ],
        help: 'When it arrives. A date with no time is the start of that day.',
      },
      quantity: {
        header: 'Quantity',
        kind: 'number',
        required: true,
        aliases: [...QUANTITY, 'Open qty', '입고수량'],
        help: 'How much arrives.',
      },
    },
  },
  orders: {
    help: "Customers' orders.",
    required: true,
    // prettier-ignore
    aliases: [
      'Order', 'Sales orders', 'Customer orders', 'Work orders', 'Open orders', 'New orders', 'Order book',
      'Demand', '주문', '주문목록', '수주', '수주현황', '수주대장', '오더',
    ],
    columns: {
      order: {
        header: 'Order',
        kind: 'code',
        key: true,
        required: true,
        // prettier-ignore
        aliases: [
          'Order no', 'Order ID', 'Order code', 'Sales order', 'Sales order no', 'Customer order', 'SO',
          'SO no', 'Work order', 'WO', 'WO no', 'Work order no', 'Job no', 'Job num', 'Order num', 'Sales document', 'Production order', 'Prod order', 'Manufacturing order', 'MO', '작지번호', '생산오더', 'Job', '주문번호', '수주번호', '오더번호',
          '작업지시번호', '주문', '수주', '오더',
        ],
        help: 'The order number.',
      },
      item: {
        header: 'Item',
        kind: 'code',
        required: true,
        aliases: [...ITEM, ...ITEM_NAME],
        help: 'The item that is ordered.',
      },
      quantity: {
        header: 'Quantity',
        kind: 'number',
        required: true,
        // prettier-ignore
        aliases: [
          ...QUANTITY, 'Order qty', 'Ordered quantity', 'Target qty', 'Prod qty', '지시수량', 'Order quantity', 'Qty ordered', 'Ordered qty', 'Quantity ordered', '주문량',
          '수주량', '주문수량', '수주수량',
        ],
        help: 'How much is ordered.',
      },
      due: {
        header: 'Due',
        kind: 'moment',
        // prettier-ignore
        aliases: [
          'Due date', 'Due time', 'Due by', 'Deadline', 'Delivery date', 'Required date', 'Need date', 'Date due',
          'Need by', 'Promised date', 'Promise date', 'Requested date', 'Ship date', 'Schedule ship date', 'Req due date', 'Finish date',
          '완료예정일', '납품일', '납품예정일', '납기요청일',
          '납기', '납기일', '납기일자',
        ],
        help: 'When it must be done. A date with no time is the end of that day. Blank: never late.',
      },
      release: {
        header: 'Release',
        kind: 'moment',
        aliases: [
          'Release date',
          'Release time',
          'Earliest start',
          'Not before',
          '착수가능일',
          '착수일',
          '투입일',
          '투입가능일',
        ],
        help: 'No run starts before this. A date with no time is the start of that day.',
      },
      weight: {
        header: 'Weight',
        kind: 'number',
        aliases: ['Priority weight', '가중치'],
        help: 'How much its lateness counts against that of others. Blank: 1.',
      },
      customer: {
        header: 'Customer',
        kind: 'text',
        aliases: ['Customer name', 'Client', '고객', '고객명', '고객사', '거래처', '거래처명'],
        help: 'Who ordered it.',
      },
    },
  },
  inflow: {
    help: 'Work that piles up in front of one machine.',
    aliases: ['Inflows', '유입'],
    columns: {
      resource: {
        header: 'Resource',
        kind: 'code',
        key: true,
        required: true,
        aliases: RESOURCE,
        help: 'The machine.',
      },
      item: { ...itemKey, help: 'The item that piles up.' },
      from: {
        header: 'From',
        kind: 'moment',
        key: true,
        required: true,
        aliases: FROM,
        help: 'When this rate begins.',
      },
      waiting: {
        header: 'Waiting',
        kind: 'number',
        aliases: ['Backlog', '대기수량'],
        help: 'The quantity that waits at that moment.',
      },
      perDay: {
        header: 'Per day',
        kind: 'number',
        aliases: ['Daily rate', '일유입량'],
        help: 'The quantity that arrives each day.',
      },
    },
  },
  pairs: {
    help: 'The machines that an allocation must tool for an item, or must not use for it. No other method reads it.',
    aliases: ['Allocation rules'],
    columns: {
      item: { ...itemKey, help: 'The item whose first step is allocated.' },
      resource: {
        header: 'Resource',
        kind: 'code',
        key: true,
        required: true,
        aliases: RESOURCE,
        help: "A machine or a work center. A machine's row wins over its work center's.",
      },
      rule: {
        header: 'Rule',
        kind: 'text',
        required: true,
        words: PAIR_RULES,
        help: '"force": its Tooling cost is paid, however little it makes. "forbid": it makes none.',
      },
    },
  },
  reliability: {
    help: 'How machines stray from the plan. Risk and quotes read it; no plan depends on it.',
    aliases: ['Machine reliability', 'Variation', 'Variability', '신뢰성', '설비신뢰성'],
    columns: {
      resource: {
        ...period.resource,
        help: "A machine, a work center, or blank for all. A blank cell takes its work center's value, or else that for all.",
      },
      runVariationPercent: {
        header: 'Run variation %',
        kind: 'number',
        unit: 'percent',
        most: 300,
        aliases: ['Run variation', 'Variation', 'Run time variation', 'Coefficient of variation', '작업시간편차'],
        help: 'The standard deviation of a run time, as a percentage of the planned one. At most 300.',
      },
      hoursBetweenFailures: {
        header: 'Hours between failures',
        kind: 'number',
        unit: 'hours',
        aliases: ['MTBF', 'MTTF', 'Mean time between failures', 'Time between failures', '평균고장간격'],
        help: 'The mean running time from one breakdown to the next. 0: it never breaks down.',
      },
      repairHours: {
        header: 'Repair hours',
        kind: 'number',
        unit: 'hours',
        most: 10_000,
        aliases: ['MTTR', 'Mean time to repair', 'Repair time', 'Repair', '평균수리시간'],
        help: 'The mean working time that a repair takes. At most 10,000.',
      },
    },
  },
  punctuality: {
    help: 'How late purchases and receipts come. Risk and quotes read it; no plan depends on it.',
    aliases: ['Supplier punctuality', 'Late supplies', 'Late deliveries', '입고지연'],
    columns: {
      item: { header: 'Item', kind: 'code', key: true, aliases: ITEM, help: 'An item, or blank for all others.' },
      latePercent: {
        header: 'Late %',
        kind: 'number',
        unit: 'percent',
        required: true,
        most: 100,
        aliases: ['Late percent', 'Late rate', 'Share late', '지연율'],
        help: 'How many of its deliveries come late, from 0 to 100.',
      },
      daysLate: {
        header: 'Days late',
        kind: 'number',
        unit: 'days',
        required: true,
        most: 365,
        aliases: ['Mean delay', 'Average delay', '지연일수'],
        help: 'The mean delay of those that are late, in calendar days. At most 365.',
      },
    },
  },
  issued: {
    help: 'The jobs whose numbers and quantities are settled. Publishing, pinning and moving the plan start write it.',
    aliases: ['Issued jobs'],
    columns: {
      job: { header: 'Job', kind: 'code', key: true, required: true, help: 'The job number.' },
      order: { header: 'Order', kind: 'code', required: true, help: 'The order that it is made for.' },
      item: { header: 'Item', kind: 'code', required: true, help: 'The item that it makes.' },
      quantity: {
        header: 'Quantity',
        kind: 'number',
        required: true,
        help: 'The quantity that it begins with. 0: it was dropped, and only its number is kept.',
      },
      drawnToStep: {
        header: 'Drawn to step',
        kind: 'number',
        help: 'The components of the steps up to this one have been taken out of Stock.',
      },
      booked: { header: 'Booked', kind: 'number', help: 'The quantity that was added to Stock when it was finished.' },
      delivered: { header: 'Delivered', kind: 'moment', help: 'When its order was delivered.' },
    },
  },
  pins: {
    help: 'Operations that every method leaves at one time on one machine.',
    aliases: ['Pinned operations'],
    columns: {
      job: { header: 'Job', kind: 'code', key: true, required: true, help: 'A job of the issued table.' },
      step: { header: 'Step', kind: 'number', key: true, required: true, help: 'The step of that job.' },
      machine: { header: 'Machine', kind: 'code', required: true, help: 'Where it runs.' },
      start: { header: 'Start', kind: 'moment', required: true, help: 'When its run starts. Its setup comes before.' },
    },
  },
  progress: {
    help: 'What the shop floor has reported. Quantities are totals so far.',
    // prettier-ignore
    aliases: [
      'Progress reports', 'Production reports', 'Shop floor', 'Confirmations', 'Actuals', 'Feedback', '실적', '생산실적',
      '작업실적', '공정실적', '진행현황', '진척', '작업일보',
    ],
    columns: {
      job: {
        header: 'Job',
        kind: 'code',
        key: true,
        required: true,
        // prettier-ignore
        aliases: [
          'Job no', 'Job ID', 'Job num', 'Job code', 'Work order', 'Work order no', 'WO', 'WO no', 'Production order',
          'Shop order', 'Lot no', 'Lot', '작업번호', '작업지시번호', '작지번호', '작업지시', '지시번호', '로트번호', '작업',
        ],
        help: 'The job number on the dispatch list.',
      },
      step: { header: 'Step', kind: 'number', key: true, required: true, aliases: STEP, help: 'The step of that job.' },
      machine: {
        header: 'Machine',
        kind: 'code',
        aliases: [...MACHINE, 'Resource', 'Machine name', '설비명'],
        help: 'Where it runs. Blank: as published.',
      },
      started: {
        header: 'Started',
        kind: 'moment',
        // prettier-ignore
        aliases: [
          'Started at', 'Started on', 'Actual start', 'Actual start date', 'Actual start time', 'Clock in', '실제시작',
          '실적시작', '작업시작', '작업시작일시', '작업시작시간', '착수일시', ...FROM,
        ],
        help: 'When it began. Earlier steps that have no report then count as finished.',
      },
      done: {
        header: 'Done',
        kind: 'number',
        // prettier-ignore
        aliases: [
          'Qty done', 'Quantity done', 'Done qty', 'Good', 'Good qty', 'Qty good', 'Good quantity', 'Good parts', 'OK qty',
          'Yield', 'Yield qty', 'Confirmed yield', 'Confirmed qty', 'Completed qty', 'Qty completed', 'Qty complete',
          'Quantity completed', 'Finished qty', 'Produced', 'Produced qty', 'Qty produced', 'Actual qty', '양품', '양품수량',
          '양품수', '완료수량', '실적수량', '생산수량', '생산량',
        ],
        help: 'The good quantity so far. Blank on a finished step: all that was not scrapped.',
      },
      scrap: {
        header: 'Scrap',
        kind: 'number',
        // prettier-ignore
        aliases: [
          'Scrap qty', 'Qty scrap', 'Scrap quantity', 'Scrapped', 'Scrapped qty', 'Qty scrapped', 'Confirmed scrap', 'Rejects',
          'Rejected', 'Reject qty', 'Rejected qty', 'Qty rejected', 'Defects', 'Defect qty', 'NG', 'NG qty', '불량', '불량수량',
          '불량수', '폐기', '폐기수량',
        ],
        help: 'The quantity lost at this step so far. Later steps handle that much less.',
      },
      finished: {
        header: 'Finished',
        kind: 'moment',
        // prettier-ignore
        aliases: [
          'Finished at', 'Finished on', 'Actual finish', 'Actual finish date', 'Actual finish time', 'Actual end',
          'Actual end date', 'Actual end time', 'Completed at', 'Completed on', 'Completion date', '실제종료', '실적종료',
          '작업종료', '작업종료일시', '작업종료시간', '완료일시', '완료일', '완료시간', 'Finish date', 'Finish time', ...TO,
        ],
        help: 'When it ended. A step is also finished once Done and Scrap add up to its quantity.',
      },
    },
  },
} as const satisfies Record<string, Table>;

export type TableName = keyof typeof TABLES;
export const TABLE_NAMES = Object.keys(TABLES) as TableName[];

type Columns<Name extends TableName> = (typeof TABLES)[Name]['columns'];
type Cell<C> = C extends Column ? CellValues[C['kind']] | (C['required'] extends true ? never : null) : never;
export type Row<Name extends TableName> = { -readonly [Field in keyof Columns<Name>]: Cell<Columns<Name>[Field]> };

/** A plant as its tables, with every cell in its clean form. */
export type PlantTables = { [Name in TableName]: Row<Name>[] };

/** The tables that follow the work, and not the plant. An import takes and replaces them only when it is sure. */
export const WORK_TABLES: readonly TableName[] = ['issued', 'pins', 'progress'];

/** The tables that say how far the work may stray from a plan, and that no plan depends on. */
export const CHANCE_TABLES: readonly TableName[] = ['reliability', 'punctuality'];

export const PLAN_START = 'Plan start';
export const PLAN_START_ALIASES = ['Plan start date', 'Planning start', 'Start date', '계획시작', '계획시작일'];

export function emptyTables(): PlantTables {
  return Object.fromEntries(TABLE_NAMES.map((name) => [name, []])) as unknown as PlantTables;
}
