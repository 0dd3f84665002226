import type { Advice } from '../../src-core/cycles/advice';
import type { Station } from '../../src-core/cycles/station';

export const VIEWS = [
  { value: 'queues', label: 'Queues' },
  { value: 'cycle', label: 'Cycle' },
  { value: 'rules', label: 'Compare rules' },
  { value: 'list', label: 'Dispatch list' },
] as const;
export type ViewId = (typeof VIEWS)[number]['value'];

export interface Advised {
  station: Station;
  advice: Advice;
}
