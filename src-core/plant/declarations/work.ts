// The work on the shop floor.
import { FROM, MACHINE, STEP, TO } from './aliases';
import type { Table } from './column';

export const FLOOR_TABLES = {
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
  advice: {
    help: 'What the advice on changeovers starts from, for a machine with inflow. The Changeovers screen writes it.',
    aliases: ['Inflow advice'],
    columns: {
      machine: { header: 'Machine', kind: 'code', key: true, required: true, help: 'The machine whose work piles up.' },
      countedAt: {
        header: 'Counted at',
        kind: 'moment',
        help: "When the inflow's Waiting was counted. Blank: at the plan start.",
      },
      setUpFor: {
        header: 'Set up for',
        kind: 'code',
        help: "Which item of the machine's Family it is on. Blank, or one of another family: the first in the inflow.",
      },
      rule: {
        header: 'Rule',
        kind: 'text',
        words: ['stay', 'dbl', 'perkins-kumar', 'lin'],
        help: 'How the next item is chosen: "stay", "dbl", "perkins-kumar" or "lin". Blank: "stay".',
      },
    },
  },
} as const satisfies Record<string, Table>;
