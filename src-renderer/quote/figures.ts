import type { Quote } from '../../src-core/promising/quote';
import type { StripFigure } from '../components/FigureStrip.vue';
import { counted, formatDue } from '../format';
import { formatChance } from '../risk/risk-words';
import { formatPromise } from './quote-words';

export function figuresOf({ origin, promise, confident, runs, enquiry, timing, offers }: Quote): StripFigure[] {
  const [at, { start }] = [(time: number): string => formatPromise(origin, time), timing?.offer ?? offers[0]];
  const sure = `${formatChance(enquiry.confidence)} sure`;
  const figures: StripFigure[] = [
    { label: 'Earliest date', value: at(promise), note: 'with no other order done later' },
    { label: sure, value: at(confident), note: runs > 0 ? `from ${counted(runs, 'simulated run')}` : 'nothing varies' },
    {
      label: 'Release',
      value: start === null ? 'Not needed' : at(start),
      note:
        start === null
          ? 'nothing has to be made'
          : timing?.release
            ? `held back, and still ${sure}`
            : 'when its first run starts',
    },
  ];
  if (!timing) return figures;
  const isSure = timing.wanted >= confident;
  return figures.concat({
    label: `Wanted by ${formatDue(origin + timing.wanted)}`,
    value: isSure ? 'Yes' : timing.wanted >= promise ? 'Doubtful' : 'No',
    note: timing.wanted >= promise ? `${formatChance(timing.chance)} of the runs` : 'not in the gaps of the plan',
    tone: isSure ? 'good' : timing.wanted >= promise ? 'warning' : 'bad',
  });
}
