import { Command, InvalidArgumentError, Option } from 'commander';
import { LIMITS } from '../../src-core/plant/limits';
import { InputError } from '../../src-core/plant/problems';
import { endOf, stamp, toMinute } from '../../src-core/plant/time';
import { CONFIDENCES, PLACEMENTS, type Placement } from '../../src-core/promising/quote';
import { quoteToJson } from '../../src-core/promising/quote-json';
import type { Method } from '../../src-core/schedule/settings';
import { DEFAULT_RISK_SETTINGS } from '../../src-core/simulation/risk';
import { isPlantFile } from '../service/plant-paths';
import { moment, seed } from './flags';
import { note, printResult, type JsonFlag } from './output';
import { quoteSummary } from './summaries/quote-summary';
import type { ReadingFlags } from './reading-flags';
import { loadAndWarn, loadDesk, methodOption, NOTHING_VARIES, PLANT_HELP } from './shared-steps';

interface Flags extends JsonFlag, ReadingFlags {
  item: string;
  quantity: number;
  confidence: number;
  due?: string;
  seed: number;
  method?: Method;
  accept?: string;
  customer?: string;
  placement?: Placement;
}

function quantity(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) > 0 && Number(text) <= LIMITS.number) return Number(text);
  throw new InvalidArgumentError('Give a number above 0, such as 40 or 2.5.');
}

function confidence(text: string): number {
  const number = /^\d*\.?\d+%?$/.test(text) ? parseFloat(text) : NaN;
  const share = number > 1 || text.endsWith('%') ? number / 100 : number;
  if (share >= CONFIDENCES.least && share <= CONFIDENCES.most) return share;
  throw new InvalidArgumentError('Give a share from 0.5 to 0.99, or a percentage from 50 to 99.');
}

function checkAccepting(path: string, { accept, customer, placement }: Flags): void {
  if (accept === undefined && (customer ?? placement) !== undefined)
    throw new InputError('--customer and --placement need --accept.');
  if (accept?.trim() === '') throw new InputError('--accept needs the number of the new order.');
  if (accept !== undefined && !isPlantFile(path))
    throw new InputError([{ file: path, message: 'Only a .plant file takes orders. Import this into one first.' }]);
}

async function quote(path: string, flags: Flags): Promise<void> {
  checkAccepting(path, flags);
  const { Quoter } = await import('../../src-core/promising/quoter');
  const plant = await loadAndWarn(path, flags);
  const desk = await loadDesk(plant, flags.method);
  const [{ origin }, { item, quantity, confidence, seed, placement = 'gaps' }] = [desk.schedule, flags];
  const enquiry = { item, quantity, confidence, seed, wanted: flags.due ? endOf(flags.due) - origin : null };
  const quoter = new Quoter(desk);
  const answer = quoter.quote(enquiry);
  const risks = quoter.risksOf(answer);
  if (answer.runs === 0) note(NOTHING_VARIES);
  let accepted = null;
  if (flags.accept !== undefined) {
    const { acceptIn } = await import('../service/commands/quoting');
    // A placement that gains nothing has no offer, and the one before it serves.
    const offer = risks.findLast((risk) => PLACEMENTS.indexOf(risk.placement) <= PLACEMENTS.indexOf(placement))!;
    const [order, due] = [flags.accept.trim(), enquiry.wanted ?? offer.confident];
    const release = offer.placement === 'gaps' ? (answer.timing?.release ?? null) : null;
    const customer = flags.customer?.trim() || null;
    await acceptIn(plant, desk, { order, item, quantity, customer, due, release, placement: offer.placement });
    accepted = { order, due: stamp(origin + due), placement: offer.placement };
  }
  const ending = accepted ? `\n\nAccepted as ${accepted.order}, due ${toMinute(accepted.due)}.` : '';
  printResult(flags, { ...quoteToJson(answer, risks), accepted }, () => quoteSummary(answer, risks) + ending);
}

export function quoteCommand(): Command {
  return new Command('quote')
    .description('say by when a new order can be delivered; nothing changes without --accept')
    .argument('<plant>', PLANT_HELP)
    .requiredOption('--item <item>', 'what is asked for')
    .requiredOption('--quantity <n>', 'how much of it', quantity)
    .option('--confidence <share>', 'how sure the second date is to be', confidence, CONFIDENCES.usual)
    .option('--due <date>', 'when the customer wants it: gives its chance, and the latest release', moment)
    .option('--seed <n>', 'the same seed gives the same answer', seed, DEFAULT_RISK_SETTINGS.seed)
    .addOption(methodOption('the saved plan'))
    .option('--accept <order>', 'add it to a .plant file with this number, due at --due or else at the sure date')
    .option('--customer <name>', "the accepted order's customer")
    .addOption(new Option('--placement <where>', 'where the accepted order goes (default: gaps)').choices(PLACEMENTS))
    .action(quote);
}
