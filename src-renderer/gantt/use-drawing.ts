import { useDevicePixelRatio } from '@vueuse/core';
import { computed, onUnmounted, watch, type Ref } from 'vue';
import type { PlannedOperation } from '../plan/plan-index';
import { usePalette } from '../shell/palette';
import { makeBrush } from './brush';
import { drawChart } from './draw-chart';
import type { Scene } from './scene';
import { AXIS_HEIGHT } from './viewport';

/** Keeps a canvas showing its scene, with at most one drawing a frame. */
export function useDrawing(
  canvas: Readonly<Ref<HTMLCanvasElement | null>>,
  scene: Readonly<Ref<Scene>>,
  pointed: () => PlannedOperation | null,
): void {
  const palette = usePalette();
  const { pixelRatio } = useDevicePixelRatio();
  const brush = computed(() => canvas.value && makeBrush(canvas.value, palette.value, pixelRatio.value));

  function draw(): void {
    if (!canvas.value || !brush.value) return;
    const { namesWidth, width, height } = scene.value;
    const [across, down] = [namesWidth + width, AXIS_HEIGHT + height].map((length) =>
      Math.floor(length * pixelRatio.value),
    );
    if (canvas.value.width !== across || canvas.value.height !== down) {
      Object.assign(canvas.value, { width: across, height: down });
      // One pixel of the canvas for each of the screen, or the browser would blur it by scaling.
      Object.assign(canvas.value.style, {
        width: `${across / pixelRatio.value}px`,
        height: `${down / pixelRatio.value}px`,
      });
    }
    drawChart(brush.value, scene.value, pointed());
  }

  let frame = 0;
  watch([scene, brush, pointed], () => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(draw);
  });
  onUnmounted(() => cancelAnimationFrame(frame));
}
