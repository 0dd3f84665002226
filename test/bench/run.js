// Usage: npm run bench [-- SECTION... --seed N]. Run it with nothing else running.
import { availableParallelism, cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { ALLOCATION_SECTIONS } from './allocation.js';
import { CHART_SECTIONS } from './chart.js';
import { hasShared } from './command.js';
import { CYCLE_SECTIONS } from './cycles.js';
import { DBR_SECTIONS } from './dbr.js';
import { DROP_SECTIONS } from './dropping.js';
import { GENERATED_SECTIONS } from './generated-plants.js';
import { GRID_SECTIONS } from './grid.js';
import { IMPORT_SECTIONS } from './importing.js';
import { JIT_SECTIONS } from './jit.js';
import { PROMISING_SECTIONS } from './promising.js';
import { hasInstances, PUBLIC_SECTIONS, WHERE_INSTANCES_ARE } from './public-instances.js';
import { targets } from './report.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seed: { type: 'string', default: '1' } },
});
const ownSections = {
  ...GENERATED_SECTIONS,
  ...IMPORT_SECTIONS,
  ...CHART_SECTIONS,
  ...DROP_SECTIONS,
  ...GRID_SECTIONS,
  ...PROMISING_SECTIONS,
  ...DBR_SECTIONS,
  ...JIT_SECTIONS,
  ...ALLOCATION_SECTIONS,
  ...CYCLE_SECTIONS,
};
const sections = { ...ownSections, ...PUBLIC_SECTIONS };
const chosen = positionals.length > 0 ? positionals : Object.keys(sections);
if (chosen.some((name) => !Object.hasOwn(sections, name))) {
  console.error(`The sections are: ${Object.keys(sections).join(', ')}.`);
  process.exit(2);
}

const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
console.log(
  `${cpus()[0]?.model}, ${availableParallelism()} cores, ${memory}, ${process.platform}, Node ${process.version}`,
);
console.log(
  hasShared
    ? 'The independent checker judges every schedule.'
    : 'No schedule is checked: the checker in ../shared is missing.',
);
if (!hasInstances) console.log(WHERE_INSTANCES_ARE);

for (const name of chosen) if (hasInstances || name in ownSections) await sections[name](values.seed);

if (targets.length > 0) console.log('\n## Targets\n');
for (const { wanted, measured, isMet } of targets)
  console.log(`${isMet ? 'met   ' : 'MISSED'}  ${wanted}: ${measured}`);
process.exitCode = targets.every(({ isMet }) => isMet) ? 0 : 1;
