// What a frame of the window costs, measured inside the page.

/**
 * Runs in the page. A frame costs the handling of its input, and all from the first animation callback until the page
 * is painted; its wait is from the input until then. Reading a pixel of a canvas back makes the browser finish any
 * rasterising that it has put off.
 */
function watch(element, types) {
  const { window } = element.ownerDocument.defaultView;
  let [began, handling] = [0, 0];
  const painted = (resolve, input) => {
    const [drawing, { port1, port2 }] = [performance.now(), new MessageChannel()];
    port1.onmessage = () => {
      element.getContext?.('2d').getImageData(0, 0, 1, 1);
      resolve({ cost: handling + performance.now() - drawing, wait: performance.now() - input });
    };
    port2.postMessage(null);
  };
  function onInput() {
    const input = (began = performance.now());
    window.lastFrame = new Promise((resolve) => window.requestAnimationFrame(() => painted(resolve, input)));
  }
  for (const type of types) {
    window.addEventListener(type, onInput, { capture: true });
    // A scroll event does not bubble.
    (type === 'scroll' ? element : window).addEventListener(type, () => (handling = performance.now() - began));
  }
}

/** Gives what runs an input, which must cause one of these events, and measures the frame that follows it. */
export async function watchFrames(element, types) {
  const page = element.page();
  await element.evaluate(watch, types);
  return async (input) => {
    await page.evaluate('window.lastFrame = null');
    await input();
    await page.waitForFunction(() => globalThis.lastFrame !== null, null, { polling: 20 });
    return page.evaluate('window.lastFrame');
  };
}
