// An analysis as the command prints it, with times on the plant's wall clock.
import { hundredths } from '../reports/plan-grids';
import { stamper } from '../schedule/schedule-json';
import type { Analysis, BufferLine } from './analysis';
import { rounded } from './analysis-grids';

export function analysisToJson(analysis: Analysis): object {
  const { origin, horizon, constraint, constraints, bufferMinutes, throughput, scheduledThroughput, board } = analysis;
  const at = stamper(origin);
  const orNever = (time: number | null): string | null => (time === null ? null : at(time));
  const bufferLine = ({
    item,
    step,
    order,
    job,
    quantity,
    machine,
    setupStart,
    status,
    slackMinutes,
    holdUp,
  }: BufferLine) => ({
    item,
    step,
    order,
    job,
    quantity,
    machine,
    setupStart: at(setupStart),
    status,
    slackMinutes: rounded(slackMinutes),
    holdUp,
  });
  return {
    from: at(0),
    to: at(horizon),
    constraint,
    bufferMinutes,
    throughput,
    scheduledThroughput,
    constraints: constraints.map(({ resource, hourWorth }) => ({ resource, hourWorth: rounded(hourWorth) })),
    maxTardinessMinutes: analysis.maxTardinessMinutes,
    load: analysis.load,
    mix: analysis.mix,
    drum: analysis.drum.map((line) => ({
      ...bufferLine(line),
      start: at(line.start),
      end: at(line.end),
      endMinute: line.endMinute,
      materialDue: at(line.materialDue),
    })),
    releases: analysis.releases.map((release) => ({ ...release, at: at(release.at), orderBy: at(release.orderBy) })),
    jobReleases: analysis.jobReleases.map((release) => ({ ...release, at: at(release.at) })),
    orders: analysis.orders.map((line) => ({ ...line, due: orNever(line.due), ships: orNever(line.ships) })),
    board: { ...board, lines: board.lines.map(bufferLine) },
    scores: analysis.scores.map((line) => ({ ...line, score: hundredths(line.score) })),
    warnings: analysis.notices.flatMap(({ isWarning, message }) => (isWarning ? message : [])),
    notes: analysis.notices.flatMap(({ isWarning, message }) => (isWarning ? [] : message)),
  };
}
