// An analysis as lists, for export and for the terminal.
import { gridOf, type ColumnOf, type Grid } from '../reports/grid';
import { dueText, hundredths } from '../reports/plan-grids';
import { stamper } from '../schedule/schedule-json';
import type { Analysis, BufferLine, Release } from './analysis';
import { describeHoldUp, STATUS_NAMES } from './buffer-words';

export const rounded = (value: number | null): number | null => value && hundredths(value);

type List = 'load' | 'mix' | 'drum' | 'releases' | 'jobReleases' | 'orders' | 'board' | 'scores';

export function analysisGrids(analysis: Analysis): Record<List, Grid> {
  const at = stamper(analysis.origin);
  const lot: ColumnOf<BufferLine>[] = [
    ['Machine', 'code', (row) => row.machine],
    ['Item', 'code', (row) => row.item],
    ['Step', 'number', (row) => row.step],
    ['Order', 'code', (row) => row.order],
    ['Quantity', 'number', (row) => row.quantity],
    ['Setup start', 'moment', (row) => at(row.setupStart)],
  ];
  const status: ColumnOf<BufferLine> = ['Buffer', 'text', (row) => STATUS_NAMES[row.status]];
  const release: ColumnOf<Release>[] = [
    ['Item', 'code', (row) => row.item],
    ['Quantity', 'number', (row) => row.quantity],
    ['Order', 'code', (row) => row.order],
    ['Release', 'moment', (row) => at(row.at)],
    ['Minute', 'number', (row) => hundredths(row.minute)],
    ['Late', 'text', (row) => (row.late ? 'Late' : null)],
  ];
  return {
    load: gridOf('Load', analysis.load, [
      ['Work center', 'code', (row) => row.resource],
      ['Demand min', 'minutes', (row) => hundredths(row.minutes)],
      ['After stock min', 'minutes', (row) => hundredths(row.netMinutes)],
      ['Setup min', 'minutes', (row) => hundredths(row.setupMinutes)],
      ['Available min', 'minutes', (row) => hundredths(row.available)],
      ['Load %', 'number', (row) => (row.available > 0 ? Math.round((100 * row.netMinutes) / row.available) : null)],
    ]),
    mix: gridOf('Mix', analysis.mix, [
      ['Item', 'code', (row) => row.item],
      ['Demand', 'number', (row) => row.demand],
      ['Mix', 'number', (row) => row.quantity],
      ['Scheduled', 'number', (row) => row.scheduled],
      ['Margin', 'number', (row) => rounded(row.margin)],
      ['Constraint min', 'minutes', (row) => hundredths(row.constraintMinutes)],
      ['Margin a minute', 'number', (row) => rounded(row.marginPerMinute)],
    ]),
    drum: gridOf('Drum', analysis.drum, [
      ...lot,
      ['Start', 'moment', (row) => at(row.start)],
      ['End', 'moment', (row) => at(row.end)],
      status,
    ]),
    releases: gridOf('Material to buy', analysis.releases, [
      ...release,
      ['Order by', 'moment', (row) => at(row.orderBy)],
    ]),
    jobReleases: gridOf('Jobs to start', analysis.jobReleases, [
      ...release,
      ['Work center', 'code', (row) => row.resource],
    ]),
    orders: gridOf('Orders scheduled', analysis.orders, [
      ['Order', 'code', (row) => row.order],
      ['Item', 'code', (row) => row.item],
      ['Quantity', 'number', (row) => row.quantity],
      ['Scheduled', 'number', (row) => row.scheduled],
      ['Due', 'moment', (row) => (row.due === null ? null : dueText(analysis.origin + row.due))],
      ['Ships', 'moment', (row) => (row.ships === null ? null : at(row.ships))],
      ['Lead time min', 'minutes', (row) => rounded(row.leadMinutes)],
    ]),
    board: gridOf('Buffer board', analysis.board.lines, [
      status,
      ...lot,
      ['Slack min', 'number', (row) => rounded(row.slackMinutes)],
      ['Next', 'text', (row) => row.holdUp && describeHoldUp(row.holdUp)],
    ]),
    scores: gridOf('Scores', analysis.scores, [
      ['Day', 'moment', (row) => row.day],
      ['Work center', 'code', (row) => row.resource],
      ['Operations', 'number', (row) => row.operations],
      ['Score', 'number', (row) => hundredths(row.score)],
    ]),
  };
}
