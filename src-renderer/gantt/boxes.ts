/** Rectangles of one colour. Changing a canvas's colour costs more than a small rectangle, so they are painted together. */
export class Boxes {
  private readonly edges: number[] = [];

  /** One that touches the last, in the same row, only widens it. */
  add(left: number, right: number, top: number, bottom: number): void {
    const { edges } = this;
    const last = edges.length - 4;
    const isInLine = last >= 0 && edges[last + 2] === top && edges[last + 3] === bottom;
    if (isInLine && left <= edges[last + 1] && left >= edges[last]) {
      edges[last + 1] = Math.max(edges[last + 1], right);
    } else edges.push(left, right, top, bottom);
  }

  paint(context: CanvasRenderingContext2D, fill: string | CanvasPattern): void {
    const { edges } = this;
    if (edges.length > 0) context.fillStyle = fill;
    for (let i = 0; i < edges.length; i += 4) {
      context.fillRect(edges[i], edges[i + 2], edges[i + 1] - edges[i], edges[i + 3] - edges[i + 2]);
    }
  }
}
