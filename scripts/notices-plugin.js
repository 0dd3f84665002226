// Writes the licences of all that ships, from the modules that the build really bundles.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const PACKAGE_FOLDER = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /\b(licen[cs]e|copying|notice)\b/i;
const RULE = `\n\n${'-'.repeat(80)}\n\n`;

/** No bundled module comes from these: they are loaded from their own folders, or leave code in what they compile. */
const UNSEEN = ['better-sqlite3', 'node-addon-api', 'highs', 'assemblyscript', 'vite', '@vitejs/plugin-vue'];

const INTRODUCTION = `Drumline includes the software of others, under the licences below.

SQLite, which better-sqlite3 contains, is in the public domain: https://sqlite.org/copyright.html

The package highs is the HiGHS solver, compiled with Emscripten. They list the code that they in turn include at
https://github.com/ERGO-Code/HiGHS/blob/master/THIRD_PARTY_NOTICES.md and
https://github.com/emscripten-core/emscripten/blob/main/LICENSE

The desktop app also includes Electron, with Chromium and Node.js. Their notices are in its folder, as
LICENSE.electron.txt and LICENSES.chromium.html.`;

/** Vite's file goes on to the licences of its own dependencies, of which nothing ships. */
const ownPart = (text) => text.split('# Licenses of bundled dependencies')[0].replaceAll('\r\n', '\n').trim();

function noticeOf(folder) {
  const read = (file) => readFileSync(join(folder, file), 'utf8');
  const { name, version, license = 'no licence declared', author } = JSON.parse(read('package.json'));
  const texts = readdirSync(folder)
    .filter((file) => LICENCE_FILE.test(file))
    .map((file) => ownPart(read(file)));
  const inPlaceOfText = `By ${author?.name ?? author ?? 'its authors'}. Its terms: https://spdx.org/licenses/${license}.html`;
  return `${name} ${version} (${license})\n\n${texts.join('\n\n') || inPlaceOfText}`;
}

/** Each bundle of a build gets a plugin from the function returned, and adds its packages to the one file. */
export function noticesPlugins() {
  const folders = new Set(UNSEEN.map((name) => join(ROOT, 'node_modules', name)));
  return () => ({
    name: 'notices',
    generateBundle(_options, bundle) {
      for (const id of Object.values(bundle).flatMap((chunk) => chunk.moduleIds ?? [])) {
        const [folder] = PACKAGE_FOLDER.exec(id.replaceAll('\\', '/')) ?? [];
        if (folder && !id.startsWith('\0')) folders.add(folder);
      }
    },
    writeBundle() {
      const notices = [...new Set([...folders].map(noticeOf))].sort();
      writeFileSync(join(ROOT, 'out', 'THIRD-PARTY-NOTICES.txt'), `${[INTRODUCTION, ...notices].join(RULE)}\n`);
    },
  });
}
