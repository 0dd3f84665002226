// What is on its way and what is wanted.
import { FROM, ITEM, ITEM_NAME, itemKey, QUANTITY, resourceKey } from './aliases';
import type { Table } from './column';

const PAIR_RULES = ['force', 'forbid'] as const;
export type PairRule = (typeof PAIR_RULES)[number];

export const DEMAND_TABLES = {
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
    help: 'Work that piles up in front of one machine. Only the advice on changeovers reads it.',
    aliases: ['Inflows', '유입'],
    columns: {
      resource: {
        ...resourceKey,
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
        aliases: ['Backlog', 'Queue', 'Qty waiting', '대기수량'],
        help: "The quantity that waits now. It counts in the item's earliest row only.",
      },
      perDay: {
        header: 'Per day',
        kind: 'number',
        aliases: ['Daily rate', 'Arrivals per day', '일유입량'],
        help: "The quantity that arrives each calendar day, until the item's next row.",
      },
    },
  },
  pairs: {
    help: 'The machines that an allocation must tool for an item, or must not use for it. No other method reads it.',
    aliases: ['Allocation rules'],
    columns: {
      item: { ...itemKey, help: 'The item whose first step is allocated.' },
      resource: {
        ...resourceKey,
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
} as const satisfies Record<string, Table>;
