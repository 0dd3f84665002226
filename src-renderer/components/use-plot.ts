import { useElementSize } from '@vueuse/core';
import uPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import { shallowRef, watch, watchEffect, type Ref } from 'vue';
import { usePalette, type Palette } from '../shell/palette';

/** Keeps a plot in `box` in step with its size, the theme and `data`. */
export function usePlot(
  box: Readonly<Ref<HTMLElement | null>>,
  options: (palette: Palette) => Omit<uPlot.Options, 'width' | 'height'>,
  data: Readonly<Ref<uPlot.AlignedData>>,
): void {
  const [{ width, height }, palette] = [useElementSize(box), usePalette()];
  const size = () => ({ width: width.value, height: height.value });
  const plot = shallowRef<uPlot | null>(null);
  watch([box, palette], (_now, _before, onCleanup) => {
    if (!box.value) return;
    const made = (plot.value = new uPlot({ ...options(palette.value), ...size() }, data.value, box.value));
    onCleanup(() => made.destroy());
  });
  watchEffect(() => plot.value?.setSize(size()));
  watchEffect(() => plot.value?.setData(data.value));
}
