// Plans the plant with several buffers, and runs each plan in the simulator under the same luck.
import { buildPlant } from '../plant/build-plant';
import { InputError } from '../plant/problems';
import type { DrumSettings } from '../schedule/settings';
import { assessRisk } from '../simulation/assess';
import type { Estimate } from '../simulation/estimates';
import { DEFAULT_RISK_SETTINGS } from '../simulation/risk';
import { mostRuns } from '../simulation/runs';
import type { DrumRequest } from './analyse';
import { scheduleByDrum } from './by-drum';

interface BufferTrial {
  bufferMinutes: number;
  /** It is the size that weighs margin against Holding cost. */
  isEconomic: boolean;
  lateOrders: Estimate;
  weightedTardinessMinutes: Estimate;
  /** Of the plan. */
  holdingCost: number;
}

export interface BufferTrials {
  runs: number;
  /** False: every run is the plan itself. */
  varies: boolean;
  /** The smallest first. */
  trials: BufferTrial[];
  /** The smallest buffer that is about as punctual as any. */
  advisedMinutes: number;
}

/** From half an hour to a week of day shifts. */
const USUAL_MINUTES = [30, 60, 120, 240, 480, 960, 2400];
const RUNS = 200;
const ABOUT_AS_LATE = 1.02;

/** `onProgress` gets the share that is done. */
export async function tryBuffers(
  { tables, today, settings }: DrumRequest,
  onProgress?: (share: number) => void,
): Promise<BufferTrials> {
  const plant = buildPlant(tables, today);
  const sizes = [...new Set<DrumSettings['buffer']>(['auto', settings.buffer, ...USUAL_MINUTES])];
  const [runs, trials] = [Math.min(RUNS, mostRuns(plant.orders.length)), new Map<number, BufferTrial>()];
  let varies = false;
  for (const [place, buffer] of sizes.entries()) {
    const schedule = await scheduleByDrum(plant, { goal: 'due-dates', drum: { ...settings, buffer } }).catch(
      (error: unknown) => {
        // A plant without prices or holding costs has no economic size. Any other fault comes up again with the next.
        if (buffer === 'auto' && error instanceof InputError) return null;
        throw error;
      },
    );
    if (schedule && !trials.has(schedule.drum!.bufferMinutes)) {
      const risk = assessRisk({ tables, today, schedule }, { ...DEFAULT_RISK_SETTINGS, runs });
      const [{ lateOrders, weightedTardinessMinutes }, { bufferMinutes }] = [risk, schedule.drum!];
      const { holdingCost } = schedule.kpis;
      trials.set(bufferMinutes, {
        bufferMinutes,
        isEconomic: buffer === 'auto',
        lateOrders,
        weightedTardinessMinutes,
        holdingCost,
      });
      varies ||= risk.varies;
    }
    onProgress?.((place + 1) / sizes.length);
  }
  const sorted = [...trials.values()].sort((a, b) => a.bufferMinutes - b.bufferMinutes);
  const least = Math.min(...sorted.map((trial) => trial.weightedTardinessMinutes.value));
  const advised = sorted.find((trial) => trial.weightedTardinessMinutes.value <= ABOUT_AS_LATE * least)!;
  return { runs, varies, trials: sorted, advisedMinutes: advised.bufferMinutes };
}
