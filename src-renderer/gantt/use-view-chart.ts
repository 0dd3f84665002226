import { computed, shallowRef, watch, type Ref } from 'vue';
import { openingViewOf } from './opening-view';
import { machineScene, type Scene } from './scene';
import { viewMoves, type MovableChart } from './view-controls';
import { AXIS_HEIGHT, limited, type Extent, type Viewport } from './viewport';

export interface Size {
  width: Ref<number>;
  height: Ref<number>;
}

export type Content = Pick<Scene, 'plan' | 'rows' | 'rowHeight' | 'namesWidth' | 'selected'> &
  Partial<Scene> & {
    /** The last time worth seeing. Left out: the plan's end. */
    last?: number;
  };

/** The state of a chart that is only looked at. It goes back to its opening view when its `subject` changes. */
export function useViewChart(
  size: Size,
  content: Ref<Content>,
  subject: () => unknown,
  opening = (extent: Extent): Viewport => openingViewOf(content.value.plan, extent),
): MovableChart & { reopen(): void } {
  const moved = shallowRef<Viewport | null>(null);
  const reopen = (): void => void (moved.value = null);
  watch(subject, reopen);
  const extent = computed((): Extent => {
    const { plan, rows, rowHeight, namesWidth, last = plan.end } = content.value;
    return {
      width: Math.max(1, size.width.value - namesWidth),
      height: Math.max(1, size.height.value - AXIS_HEIGHT),
      rowsHeight: rows.length * rowHeight,
      first: 0,
      last,
    };
  });
  const view = computed(() => limited(moved.value ?? opening(extent.value), extent.value));
  const scene = computed((): Scene => {
    const { plan, rows } = content.value;
    return { ...machineScene(plan, rows, extent.value), ...content.value, view: view.value };
  });
  return { scene, reopen, ...viewMoves(view, extent, (next) => (moved.value = next)) };
}
