// What is made, of what, and how.
import { AID, FAMILY, ITEM, ITEM_NAME, itemKey, QUANTITY, resourceKey, STEP } from './aliases';
import type { Table } from './column';

export const PRODUCT_TABLES = {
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
        ...resourceKey,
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
        ...resourceKey,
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
} as const satisfies Record<string, Table>;
