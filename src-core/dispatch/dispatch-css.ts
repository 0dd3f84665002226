/** Sets no paper size, so that the printer's own applies: the columns fit the width of both A4 and Letter. */
export const DISPATCH_CSS = `
@page {
  margin: 12mm 12mm 15mm;
  @bottom-right { content: 'Page ' counter(page) ' of ' counter(pages); font: 8pt Inter, system-ui, sans-serif; }
}
.sheet { color: #000; background: #fff; font: 9pt/1.3 Inter, system-ui, sans-serif; }
.sheet + .sheet { break-before: page; }
.sheet table { width: 100%; border-collapse: collapse; font: inherit; }
.sheet * { box-sizing: border-box; }
.sheet tbody { break-inside: avoid; border-bottom: 0.5pt solid #777; }
.sheet th, .sheet td { padding: 1.2mm 1.4mm; text-align: left; vertical-align: top; overflow-wrap: anywhere; }
.sheet td { padding-block: 0.8mm 0; line-height: 1.2; }
.sheet .under td { padding-block: 0.4mm 1mm; }
.sheet .barcode { display: block; margin-left: -1.1mm; }
.sheet .machine { padding-top: 3.5mm; border-bottom: 0.5pt solid #777; font-size: 11.5pt; font-weight: 700; }
.sheet .status { display: inline-block; padding: 0 1.2mm; border: 0.75pt solid #000; font-size: 7.5pt; }
.sheet .buffer { print-color-adjust: exact; }
.sheet .buffer.green { background: #b9e6c4; }
.sheet .buffer.yellow { background: #ffe27a; }
.sheet .buffer.red { background: #c22a22; color: #fff; }
.sheet .buffer.black { background: #000; color: #fff; }
.sheet .finished .job { text-decoration: line-through; }
.sheet th[scope] { border-bottom: 1.2pt solid #000; font-size: 7.5pt; font-weight: 600; vertical-align: bottom; }
.sheet small { display: block; color: #444; font-size: 7.5pt; font-weight: 400; }
.sheet .period { font-size: 6pt; }
.sheet b { font-weight: 600; }
.sheet .sheet-head { padding: 0 0 4mm; font-weight: 400; }
.sheet .sheet-head > div { display: flex; justify-content: space-between; align-items: baseline; gap: 8mm; }
.sheet .sheet-head p { margin: 3mm 0 0; }
.sheet .sheet-head p b { font-size: 11pt; }
.sheet h2 { margin: 0; font-size: 19pt; font-weight: 700; }
.sheet time { flex: none; font-size: 13pt; font-weight: 600; }
.sheet .clock, .sheet .amount { width: 9mm; }
.sheet .clock, .sheet .amount, .sheet th[scope] { white-space: nowrap; }
.sheet .amount { padding-right: 3mm; text-align: right; }
.sheet .write { width: 12mm; border-left: 0.5pt solid #777; }
.sheet td.write { border-bottom: 0.5pt solid #777; }
.sheet .order { min-width: 35mm; }
.sheet .next { min-width: 15mm; }
.sheet .notes { width: auto; min-width: 12mm; }
.sheet .missing { color: #000; }
.sheet .carry { color: #000; font-style: italic; }
@media screen {
  .sheet {
    box-sizing: border-box; width: 210mm; margin: 0 auto 6mm; padding: 12mm;
    box-shadow: 0 0 0 1px #0002, 0 2px 8px #0002;
  }
}
`;
