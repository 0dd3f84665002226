import { AXIS_HEIGHT } from '../../src-renderer/gantt/viewport';

const BY_MACHINE = { namesWidth: 96, rowHeight: 36 };
export const BY_ORDER = { namesWidth: 192, rowHeight: 24 };
export const [SAW, MILL] = [0, 1];

/** For a plan that starts on 4 January. Hours count from the midnight before it. */
export function chartOf(planner) {
  async function inSight() {
    const moments = (await planner.chart.getAttribute('aria-label')).matchAll(/(\d+) Jan (\d+):(\d+)/g);
    const [from, to] = [...moments].map(([, day, hours, minutes]) => (day - 4) * 24 + Number(hours) + minutes / 60);
    return { from, to, hours: to - from };
  }

  async function place(row, hour, { namesWidth, rowHeight } = BY_MACHINE) {
    const [{ from, hours }, { width }] = [await inSight(), await planner.chart.boundingBox()];
    return { x: namesWidth + ((hour - from) / hours) * (width - namesWidth), y: AXIS_HEIGHT + (row + 0.5) * rowHeight };
  }
  return { inSight, place };
}
