// Imports frePPLe's example workbooks in ../shared with the built command, and has the independent checker judge their plans.
// Usage: node .ci/check-frepple.js
import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as xlsx from '@e965/xlsx';
import { checkSchedule } from '../../shared/tools/check-schedule.mjs';
import { readPlant, readTable } from '../../shared/tools/plant.mjs';
import { check, reportChecks } from '../scripts/checks.js';
import { drumline } from './drumline.js';

const EXAMPLES = join(import.meta.dirname, '..', '..', 'shared', 'frepple');

/** Sheets, or a sheet's columns, that have no counterpart: if a workbook fills one, a warning must name it. */
const NO_COUNTERPART = [
  ['location'],
  ['itemdistribution'],
  ['supplier'],
  ['skill'],
  ['item', 'owner'],
  ['buffer', 'batch'],
  ['resource', 'efficiency'],
  ['operation', 'sizeminimum'],
  ['operationmaterial', 'transferbatchquantity'],
  ...['sizeminimum', 'sizemultiple'].map((column) => ['itemsupplier', column]),
  ...['salesorder', 'demand'].flatMap((sheet) =>
    ['batch', 'priority', 'minimumshipment', 'deliveryoperation'].map((column) => [sheet, column]),
  ),
];

const plain = (name) => name.toLowerCase().replace(/[^a-z]/g, '');

/** The open orders, resources and items that the table in the examples' README gives for a workbook. */
function expectedCounts(file) {
  const lines = readFileSync(join(EXAMPLES, 'README.md'), 'utf8').split('\n');
  const cells = lines.find((line) => line.startsWith(`| ${file} |`)).split('|');
  return cells.slice(2, 5).map((cell) => parseInt(cell));
}

/** The rows of each sheet, read without the product's own reader. */
function sheetsOf(file) {
  const { Sheets } = xlsx.read(readFileSync(join(EXAMPLES, file)));
  const plainKeys = (row) => Object.fromEntries(Object.entries(row).map(([key, value]) => [plain(key), value]));
  return new Map(
    Object.entries(Sheets).map(([name, sheet]) => [plain(name), xlsx.utils.sheet_to_json(sheet).map(plainKeys)]),
  );
}

/** The resources that are all there: as that many like machines, or in the count of an aid. */
function countResources(resources, folder) {
  const singles = resources.filter(({ name }) => !resources.some(({ owner }) => owner === name));
  const machines = readTable(folder, 'machines').map((row) => row.Machine.replace(/ #\d+$/, ''));
  const sizeOf = (members) => members.reduce((sum, { maximum }) => sum + Number(maximum || 1), 0);
  const inAids = readTable(folder, 'aids').flatMap(({ Aid, Count }) => {
    const members = singles.filter(({ name, owner }) => name === Aid || owner === Aid);
    return sizeOf(members) === Number(Count) ? members : [];
  });
  const isMachine = (resource) => machines.filter((name) => name === resource.name).length === sizeOf([resource]);
  return singles.filter((resource) => isMachine(resource) || inAids.includes(resource)).length;
}

function unlisted(sheets, warnings) {
  // A warning is a sentence, or an object with its sheet and column.
  const texts = warnings.map((one) => plain(typeof one === 'string' ? one : Object.values(one).join(' ')));
  return NO_COUNTERPART.filter(([sheet, column]) => {
    const isFilled = sheets.get(sheet)?.some((row) => !column || (row[column] ?? '') !== '');
    return isFilled && !texts.some((text) => text.includes(sheet) && text.includes(column ?? ''));
  });
}

for (const file of readdirSync(EXAMPLES).filter((name) => name.endsWith('.xlsx'))) {
  const scratch = mkdtempSync(join(tmpdir(), 'drumline-check-'));
  const [plant, folder, sheets] = [join(scratch, 'model.plant'), join(scratch, 'csv'), sheetsOf(file)];
  await check(`${file} lists what it leaves out`, async () => {
    const { warnings } = await drumline('import', join(EXAMPLES, file), '--into', plant);
    assert.deepEqual(unlisted(sheets, warnings), []);
  });
  await check(`${file} has its orders, resources and items`, async () => {
    await drumline('export', plant, '--out', folder);
    const resources = countResources(sheets.get('resource') ?? [], folder);
    const counts = [readTable(folder, 'orders').length, resources, readTable(folder, 'items').length];
    assert.deepEqual(counts, expectedCounts(file));
  });
  await check(`${file} gets a valid schedule`, async () => {
    const schedule = await drumline('schedule', join(EXAMPLES, file), '--method', 'edd');
    assert.deepEqual(checkSchedule(readPlant(folder), schedule).faults, []);
  });
  rmSync(scratch, { recursive: true, force: true });
}
reportChecks();
