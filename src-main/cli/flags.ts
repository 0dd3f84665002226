// Readers of flags' values. Commander puts the flag's name before their messages.
import { extname } from 'node:path';
import { InvalidArgumentError } from 'commander';
import { isCleanMoment } from '../../src-core/plant/cells/moments';
import { dayOf, startOf } from '../../src-core/plant/time';
import { AIMS, MAX_SEED, type Aim } from '../../src-core/schedule/settings';

function numberReader(pattern: RegExp, kind: string, least: number, most: number): (text: string) => number {
  return (text) => {
    if (pattern.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give ${kind} from ${least} to ${most}.`);
  };
}

export const wholeNumber = (least: number, most: number) => numberReader(/^\d+$/, 'a whole number', least, most);
export const decimalNumber = (least: number, most: number) => numberReader(/^\d*\.?\d+$/, 'a number', least, most);
export const seed = wholeNumber(0, MAX_SEED);

/** As a table's cell holds it. */
export function moment(text: string): string {
  const cell = text.replace('T', ' ').replace(/ \d\d:\d\d$/, '$&:00');
  if (!isCleanMoment(cell)) throw new InvalidArgumentError('Write it as 2027-01-04 or "2027-01-04 08:00".');
  return cell;
}

export function day(text: string): string {
  const time = /^\d{4}-\d\d-\d\d$/.test(text) ? startOf(text) : NaN;
  if (Number.isNaN(time) || dayOf(time) !== text) throw new InvalidArgumentError('Give a date such as 2027-01-04.');
  return text;
}

export function aimList(text: string): Aim[] {
  if (text === 'none') return [];
  // PowerShell takes a list with commas for its own, and may hand it on with spaces.
  return text
    .trim()
    .split(/[,\s]+/)
    .map((word) => {
      const aim = AIMS.find((each) => each === word);
      if (!aim) throw new InvalidArgumentError(`The aims are ${AIMS.join(', ')}.`);
      return aim;
    });
}

export function fileEndingIn(...extensions: string[]): (path: string) => string {
  return (path) => {
    if (extensions.includes(extname(path).toLowerCase())) return path;
    throw new InvalidArgumentError(`Give a file that ends in ${extensions.join(' or ')}.`);
  };
}

/** Any name will do but one that promises another format. */
export function scheduleFile(path: string): string {
  if (!/^$|\.(plant|xls[mb]?|ods|html)$/i.test(path)) return path;
  throw new InvalidArgumentError('Give a name such as plan.json, plan.xlsx or plan.csv.');
}
