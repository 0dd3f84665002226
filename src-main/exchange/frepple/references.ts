// Reports names that name nothing and loops of owners, and takes them out, so that the translation need not look again.
import { quoted } from '../../../src-core/plant/cells/raw-cell';
import { didYouMean } from '../../../src-core/plant/near-match';
import { isWholeModel } from './read-model';
import type { Report } from './report';
import { byName, fieldsOf, KINDS, type AnyEntry, type Field, type Kind, type Model, type Place } from './schema';

const DEEPEST_OWNER = 20;
/** Looking for a near match reads every known name, so only the first unknown ones get it. */
const SUGGESTIONS = 20;

/** Undefined where any name will do: a model may leave out its list of items or of locations. */
function knownNames(model: Model, kind: NonNullable<Field['names']>): Set<string> | undefined {
  const isOptional = kind === 'item' || kind === 'location';
  if (!isWholeModel(model.has) || (isOptional && !model.has.has(kind))) return undefined;
  const names = new Set(model[kind].map(({ name }) => name));
  if (kind === 'calendar') for (const { calendar } of model.calendarBucket) names.add(calendar);
  return names;
}

function dropUnknownNames(model: Model, report: Report): void {
  const entries = model as Record<Kind, AnyEntry[]>;
  for (const kind of KINDS) {
    for (const [field, { names, required }] of fieldsOf(kind)) {
      const known = names && knownNames(model, names);
      if (!known) continue;
      entries[kind] = entries[kind].filter((entry) => {
        const name = entry[field];
        if (typeof name !== 'string' || known.has(name)) return true;
        const suggestion = report.problems.length < SUGGESTIONS ? didYouMean(name, known) : '';
        report.refuse(
          entry.at,
          field,
          `Unknown ${names} ${quoted(name)}: the ${names} sheet has no such name.${suggestion}`,
        );
        entry[field] = null;
        return !required;
      });
    }
  }
}

/** The suboperation sheet is the older way to give an operation its owner. */
function adoptSuboperations(model: Model, report: Report): void {
  const operations = byName(model.operation);
  for (const { at, operation, suboperation, priority, effectiveStart, effectiveEnd } of model.suboperation) {
    const child = operations.get(suboperation)!;
    if (child.owner === null || child.owner === operation) {
      child.owner = operation;
      child.priority = priority ?? child.priority;
      child.effectiveStart = effectiveStart ?? child.effectiveStart;
      child.effectiveEnd = effectiveEnd ?? child.effectiveEnd;
    } else report.note(at, 'suboperation', 'Left out: the operation already belongs to another, and stays there.');
  }
}

function cutOwnerLoops(entries: { name: string; owner: string | null; at: Place }[], report: Report): void {
  const named = byName(entries);
  for (const entry of entries) {
    let [above, depth] = [named.get(entry.owner ?? ''), 1];
    for (; above && above !== entry && depth <= DEEPEST_OWNER; depth++) above = named.get(above.owner ?? '');
    if (!above) continue;
    const fault = above === entry ? 'lead back to it' : `go in a loop, or more than ${DEEPEST_OWNER} levels up`;
    report.refuse(entry.at, 'owner', `The owners of ${quoted(entry.name)} ${fault}. Clear one of them.`);
    entry.owner = null;
  }
}

export function checkReferences(model: Model, report: Report): void {
  dropUnknownNames(model, report);
  adoptSuboperations(model, report);
  for (const entries of [model.item, model.resource, model.operation]) cutOwnerLoops(entries, report);
}
