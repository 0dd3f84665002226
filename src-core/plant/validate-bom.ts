import { itemCodes } from './known-codes';
import { LIMITS, withCommas } from './limits';
import type { Problem } from './problems';
import type { PlantTables, Row } from './tables';

type Bom = Row<'bom'>[];

/** The positions of each parent's rows. */
type Lines = Map<string, number[]>;

const MOST_LOOPS = 20;
const MOST_NAMES = 60;

const atLine = (index: number, message: string): Problem => ({ table: 'bom', index, column: 'Component', message });

function chain(items: string[]): string {
  const shown = items.length > MOST_NAMES ? [...items.slice(0, MOST_NAMES - 1), '…', items.at(-1)] : items;
  return shown.join(' → ');
}

/** The parents, each after its components, and any loops. It keeps its own stack, since a BOM may be of any depth. */
function walk(bom: Bom, lines: Lines): { bottomUp: string[]; loops: Problem[] } {
  const done = new Set<string>();
  const loops: Problem[] = [];
  for (const top of lines.keys()) {
    if (done.has(top)) continue;
    const path = [{ item: top, next: 0 }];
    const placeOnPath = new Map([[top, 0]]);
    while (path.length > 0) {
      const visit = path.at(-1)!;
      const index = lines.get(visit.item)!.at(visit.next++);
      if (index === undefined) {
        done.add(visit.item);
        placeOnPath.delete(path.pop()!.item);
        continue;
      }
      const { component } = bom[index];
      if (done.has(component) || !lines.has(component)) continue;
      if (!placeOnPath.has(component)) placeOnPath.set(component, path.push({ item: component, next: 0 }) - 1);
      else if (loops.length < MOST_LOOPS) {
        const items = [...path.slice(placeOnPath.get(component)).map(({ item }) => item), component];
        loops.push(
          atLine(
            index,
            `The BOM has a loop: ${chain(items)}. An item cannot go into itself, so remove one of these lines.`,
          ),
        );
      }
    }
  }
  return { bottomUp: [...done], loops };
}

function sizeProblems(tables: PlantTables, lines: Lines, bottomUp: string[]): Problem[] {
  const { made, components } = itemCodes(tables);
  const depths = new Map<string, number>();
  const phantomSizes = new Map<string, number>();
  let flatLines = 0;
  for (const parent of bottomUp) {
    let [depth, size] = [0, 0];
    for (const index of lines.get(parent)!) {
      const { component } = tables.bom[index];
      depth = Math.max(depth, 1 + (depths.get(component) ?? 0));
      size += phantomSizes.get(component) ?? 1;
      if (depth > LIMITS.bomDepth) {
        return [
          atLine(index, `The BOM of "${parent}" is more than ${LIMITS.bomDepth} levels deep, which is the limit.`),
        ];
      }
    }
    depths.set(parent, depth);
    if (!made.has(parent)) phantomSizes.set(parent, Math.min(size, components.size));
    flatLines += size;
  }
  if (flatLines <= LIMITS.flatBomLines) return [];
  const message = `With its phantoms replaced by their components, the BOM has more than the limit of ${withCommas(LIMITS.flatBomLines)} lines.`;
  return [{ table: 'bom', message }];
}

function unknownSteps({ bom, routings }: PlantTables): Problem[] {
  const steps = new Map(bom.filter((row) => row.step !== null).map((row) => [row.parent, new Set<number>()]));
  for (const { item, step } of routings) steps.get(item)?.add(step);
  return bom.flatMap(({ parent, step }, index) => {
    const known = steps.get(parent);
    // A phantom has no steps: what it holds is drawn at the step of whatever it goes into.
    if (step === null || !known?.size || known.has(step)) return [];
    const some = [...known].slice(0, 10).join(', ') + (known.size > 10 ? ', …' : '');
    const message = `The routing of "${parent}" has no step ${step}. Write one of its steps (${some}), or leave it blank for the first.`;
    return { table: 'bom', index, column: 'Step', message };
  });
}

/** For a BOM and routings whose cells are sound. */
export function bomProblems(tables: PlantTables): Problem[] {
  const lines = Map.groupBy(tables.bom.keys(), (index) => tables.bom[index].parent);
  const { bottomUp, loops } = walk(tables.bom, lines);
  return unknownSteps(tables).concat(loops.length > 0 ? loops : sizeProblems(tables, lines, bottomUp));
}
