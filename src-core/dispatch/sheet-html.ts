// What every printed list shares, to be styled by `DISPATCH_CSS`.
import { DISPATCH_CSS } from './dispatch-css';

export const escaped = (text: string): string =>
  text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

/** Each part is HTML. */
interface Sheet {
  title: string;
  period: string;
  about: string;
  source: string;
  lead?: string;
  heads: string[];
  bodies: string[];
}

// The heading is part of the table's head, which is what a browser repeats on each page of a long list.
export const sheetHtml = ({
  title,
  period,
  about,
  source,
  lead,
  heads,
  bodies,
}: Sheet): string => `<section class="sheet"><table>
<thead><tr><th class="sheet-head" colspan="${heads.length}">
<div><h2>${title}</h2><time>${period}</time></div>
<div><span>${about}</span><span>${source}</span></div>
${lead ? `<p>${lead}</p>\n` : ''}</th></tr>
<tr>${heads.join('')}</tr></thead>
${bodies.join('\n')}
</table></section>`;

/** Sheets as a page that needs no other file. */
export const pageHtml = (title: string, sheets: string): string => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<title>${escaped(title)}</title>
<style>${DISPATCH_CSS}@media print { body { margin: 0; } }</style>
</head>
<body>
${sheets}
</body>
</html>
`;
