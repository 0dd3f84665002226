import type { Calendars } from './calendars';
import type { Context } from './context';
import type { Resource, Resources, Work } from './resources';

/** Writes the aids: second resources, and tools. Returns the resources that are part of one and of no machine. */
export function translateAids(
  works: Work[],
  resources: Resources,
  calendars: Calendars,
  context: Context,
): Set<Resource> {
  const { report, output } = context;
  const machines = new Set(works.flatMap((work) => [...work.machines.keys()]));
  const inAids = new Set<Resource>();

  function sizeOf({ maximum, maximumCalendar, at }: Resource): number {
    if (maximumCalendar === null) return maximum ?? 1;
    report.note(at, 'maximumCalendar', "An aid has one count: the calendar's highest value holds throughout.");
    return calendars.peak(maximumCalendar);
  }

  function addAid(pool: Resource): void {
    const members = resources.membersOf(pool.name);
    for (const member of members) {
      const { at } = member;
      if (machines.has(member) || inAids.has(member)) {
        report.note(
          at,
          'name',
          'It is an aid, and also a machine or part of another aid: the plan may use it twice at once.',
        );
      }
      if (member !== pool)
        report.note(at, 'owner', 'It is counted in the aid that is named after its pool, and not planned by name.');
      if (resources.calendarsOf(member).length > 0) {
        report.note(at, null, 'An aid has no calendar of its own: it is there whenever the machine works.');
      }
      if (resources.isTool(member)) {
        report.note(
          at,
          'subcategory',
          'A tool becomes an aid: a job holds one during each step, and none between steps.',
        );
      }
      inAids.add(member);
    }
    const size = members.reduce((sum, member) => sum + sizeOf(member), 0);
    if (!Number.isInteger(size)) report.note(pool.at, 'maximum', 'It is rounded to a whole number of aids.');
    output.add('aids', { aid: pool.name, count: size > 0 ? Math.max(1, Math.floor(size)) : 0 }, pool.at);
  }

  for (const pool of new Set(works.flatMap((work) => work.aid ?? []))) addAid(pool);
  for (const tool of resources.single.filter(resources.isTool))
    if (!inAids.has(tool) && !machines.has(tool)) addAid(tool);
  return new Set([...inAids].filter((resource) => !machines.has(resource)));
}
