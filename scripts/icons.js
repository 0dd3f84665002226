// Draws the app's icons for Windows and macOS from src-renderer/icon.svg. Usage: node scripts/icons.js
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { findBrowser } from './browser.js';
import { ROOT } from './setup.js';

const WINDOWS_SIZES = [16, 24, 32, 48, 64, 256];
const MAC_SIZES = { ic11: 32, ic12: 64, ic07: 128, ic08: 256, ic09: 512, ic10: 1024 };
/** Icons in the Dock keep a tenth of their canvas clear on each side. */
const MAC_MARGIN = 0.1;

const svg = readFileSync(join(ROOT, 'src-renderer', 'icon.svg'), 'utf8');
const browser = await chromium.launch({ executablePath: findBrowser() });

async function png(size, margin = 0) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  await page.setContent(`<body style="margin: ${Math.round(size * margin)}px; line-height: 0">${svg}`);
  return page.screenshot({ omitBackground: true });
}

/** A count, then 16 bytes about each picture, then the pictures. A size of 256 is written as 0. */
function ico(pictures) {
  const header = Buffer.alloc(6 + 16 * pictures.length);
  header.writeUInt16LE(1, 2);
  header.writeUInt16LE(pictures.length, 4);
  let offset = header.length;
  pictures.forEach((picture, index) => {
    const entry = header.subarray(6 + 16 * index);
    entry.set([WINDOWS_SIZES[index] % 256, WINDOWS_SIZES[index] % 256, 0, 0, 1, 0, 32, 0]);
    entry.writeUInt32LE(picture.length, 8);
    entry.writeUInt32LE(offset, 12);
    offset += picture.length;
  });
  return Buffer.concat([header, ...pictures]);
}

/** An .icns file and each picture in it are a type, a length and the content. */
function icnsBlock(type, content) {
  const header = Buffer.from(type.padEnd(8));
  header.writeUInt32BE(header.length + content.length, 4);
  return Buffer.concat([header, content]);
}

const save = (name, bytes) => writeFileSync(join(ROOT, 'resources', 'installer', name), bytes);

save('icon.ico', ico(await Promise.all(WINDOWS_SIZES.map((size) => png(size)))));
const blocks = Object.entries(MAC_SIZES).map(async ([type, size]) => icnsBlock(type, await png(size, MAC_MARGIN)));
save('icon.icns', icnsBlock('icns', Buffer.concat(await Promise.all(blocks))));
await browser.close();
