import { plainName } from '../../../src-core/import/headers';
import type { Conventions } from '../../../src-core/plant/cells/parse-cell';
import { Unreadable } from '../../../src-core/plant/cells/raw-cell';
import { PLAN_START } from '../../../src-core/plant/tables';
import { readCell } from './cells';
import type { Context } from './context';

/** Returns the plan start, or null if the model plans from today. */
export function translateSettings(
  { model, report, output }: Omit<Context, 'start'>,
  conventions: Conventions,
): string | null {
  let planStart: string | null = null;
  for (const { name, value, at } of model.parameter) {
    if (plainName(name) !== 'currentdate') {
      report.note(
        at,
        null,
        "Parameters other than currentdate are left out: they steer frePPLe's own solver and screens.",
      );
      continue;
    }
    output.open('settings');
    if (value === null || /^(now|today)$/i.test(value)) {
      report.note(
        at,
        'value',
        'The current date is not fixed, so no Plan start is set: each plan begins at the start of its day.',
      );
      continue;
    }
    const moment = readCell(value, { kind: 'moment' }, { ...conventions, serialOffset: at.sheet.serialOffset });
    if (moment instanceof Unreadable) report.refuse(at, 'value', moment.reason, moment.question);
    if (typeof moment !== 'string') continue;
    planStart = moment;
    output.add('settings', { setting: PLAN_START, value: moment }, at);
  }
  return planStart;
}
