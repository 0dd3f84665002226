/** Each page's width and height in millimetres. Chromium leaves its page objects uncompressed. */
export function pageSizes(pdf) {
  const boxes = pdf.toString('latin1').matchAll(/\/Type \/Page\b[^]*?\/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]/g);
  return [...boxes].map((box) => [box[1], box[2]].map((points) => Math.round((points * 25.4) / 72)));
}
