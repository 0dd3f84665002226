// Has LibreOffice open our files and save them in its formats, and reads them back with the built command.
// Usage: node .ci/check-libreoffice.js
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as xlsx from '@e965/xlsx';
import { check, reportChecks } from '../scripts/checks.js';

const ROOT = join(import.meta.dirname, '..');
const AS_SHOWN = 'csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,true,false,false,false,-1';
/** Far from the plant, and with summer time, to show any drift. */
const TZ = 'America/New_York';
const cwd = mkdtempSync(join(tmpdir(), 'drumline-libreoffice-'));
const env = { ...process.env, TZ, DRUMLINE_HOME: join(cwd, 'home') };

const run = (program, args) => execFileSync(program, args, { cwd, env, stdio: 'pipe', timeout: 120_000 });
const drumline = (line) => run(process.execPath, [join(ROOT, 'bin', 'drumline.js'), ...line.split(' ')]);
const textOf = (...path) => readFileSync(join(cwd, ...path), 'utf8');

function convert(file, format, folder) {
  const profile = `-env:UserInstallation=${pathToFileURL(join(cwd, 'profile'))}`;
  run('soffice', [profile, '--headless', '--convert-to', format, '--outdir', folder, file]);
}

function tablesOf(source) {
  const folder = `tables-of-${source.replace(/\W/g, '-')}`;
  drumline(`export ${source} --out ${folder}`);
  return readdirSync(join(cwd, folder)).map((name) => textOf(folder, name));
}

cpSync(join(ROOT, 'resources', 'samples', 'machine-shop'), join(cwd, 'shop'), { recursive: true });
appendFileSync(
  join(cwd, 'shop', 'orders.csv'),
  '=1+1,Manifold MF-6,0.125,2027-03-14 02:30:15,2027-01-05,2,<b>한빛 & Söhne</b>\n0012,Manifold MF-6,1250,,,,@SUM(A1)\n',
);
drumline('export shop --out shop.xlsx');

const original = tablesOf('shop');

const comesBack = (format, source) => () => {
  convert('shop.xlsx', format, 'saved');
  assert.deepEqual(tablesOf(source), original);
};

const CHECKS = {
  'our workbook, saved as .xlsx': comesBack('xlsx', 'saved/shop.xlsx'),
  'our workbook, saved as .xlsm': comesBack('xlsm:Calc MS Excel 2007 VBA XML', 'saved/shop.xlsm'),
  'our workbook, saved as .xls': comesBack('xls', 'saved/shop.xls'),
  'our workbook, saved as .ods': comesBack('ods', 'saved/shop.ods'),
  'our workbook, saved as a CSV file for each sheet': comesBack(AS_SHOWN, 'saved'),
  'our schedule shows dates, and codes as text'() {
    drumline('schedule shop --method edd --out plan.xlsx');
    convert('plan.xlsx', AS_SHOWN, 'plan');
    assert.match(
      textOf('plan', 'plan-Order dates.csv'),
      /^=1\+1,<b>한빛 & Söhne<\/b>,Manifold MF-6,0\.125,2027-03-14 02:30:15,2027-/m,
    );
    assert.match(textOf('plan', 'plan-Schedule.csv'), /,0012,Manifold MF-6,/);
  },
  'a time cell keeps its fraction of a second in .ods'() {
    const rows = [
      ['Item', 'Step', 'Resource', 'Run min'],
      ['Manifold MF-6', 10, 'Milling', { t: 'n', v: 0.6 / 86400, z: 'mm:ss.0' }],
    ];
    writeFileSync(
      join(cwd, 'routings.xlsx'),
      xlsx.write(xlsx.utils.book_new(xlsx.utils.aoa_to_sheet(rows)), { type: 'buffer' }),
    );
    convert('routings.xlsx', 'ods', 'timed');
    drumline('import shop --into timed.plant');
    drumline('import timed/routings.ods --into timed.plant');
    assert.match(tablesOf('timed.plant').join(), /^Manifold MF-6,10,Milling,[^,]*,0\.01,/m);
  },
  'no formula runs from our CSV files'() {
    drumline('export shop --out texts');
    convert('texts/orders.csv', AS_SHOWN, 'opened');
    assert.match(textOf('opened', 'orders-orders.csv'), /^'?=1\+1,/m);
  },
};

for (const [name, attempt] of Object.entries(CHECKS)) await check(name, attempt);
rmSync(cwd, { recursive: true, force: true });
reportChecks();
