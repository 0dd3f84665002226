import { buildPlant } from '../../src-core/plant/build-plant';
import { scheduleByRule } from '../../src-core/schedule/by-rule';
import type { Progress, SolveRequest, SolveResult } from './protocol';

export async function solve(
  request: SolveRequest,
  _stop: AbortSignal,
  report: (progress: Progress) => void,
): Promise<SolveResult> {
  const { method, goal } = request.settings;
  const schedule = scheduleByRule(
    buildPlant(request.tables, request.today),
    method === 'optimise' ? 'atc' : method,
    goal,
  );
  report({ seconds: 0, kpis: schedule.kpis, schedule: request.watch ? schedule : undefined });
  return { schedule, ending: 'rule', seconds: 0 };
}
