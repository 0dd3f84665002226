// Columns that are read for one purpose, and say more than that.
import type { Context } from './context';
import { isTool } from './flows';
import { LOCATIONS } from './unused';

export function noteHalfUsedColumns({ model, report }: Context): void {
  for (const { at } of model.location) report.note(at, null, `${LOCATIONS} Only their calendars are kept.`);
  for (const { at } of model.resourceSkill) {
    report.note(
      at,
      null,
      'Skills only narrow the machines that a step may run on. Their priorities, and the skills of aids, are left out.',
    );
  }
  for (const entry of [...model.item, ...model.buffer, ...model.resource]) {
    if (entry.subcategory !== null && !isTool(entry))
      report.note(entry.at, 'subcategory', 'Left out, which does not change the plan.');
  }
  const groups = new Set(model.resource.map(({ owner }) => owner));
  for (const group of model.resource.filter(({ name }) => groups.has(name))) {
    for (const field of ['maximum', 'maximumCalendar', 'available', 'setup'] as const) {
      if (group[field] !== null)
        report.note(group.at, field, 'Left out for a group of resources: what its members say counts.');
    }
  }
}
