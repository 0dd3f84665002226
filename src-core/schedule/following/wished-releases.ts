import { withAncestors } from '../anchors/anchoring';
import type { Workload } from '../workload';

/** The kernel's releases, with none of `ops` before the start that its `wishes` have, unless a fixture waits for it. */
export function releasesAsWished({ kernel, shop, fixtures }: Workload, ops: Iterable<number>): Int32Array {
  const [release, wishes] = [kernel.ints('release').slice(), kernel.ints('wishes')];
  const anchors = new Set(withAncestors(shop, fixtures));
  for (const op of ops) if (!anchors.has(op)) release[op] = Math.max(release[op], wishes[op]);
  return release;
}
