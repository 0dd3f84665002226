export const whole = (value) => (value === null ? '' : Math.round(value).toLocaleString('en-US'));
export const percent = (share, digits = 1) => `${(100 * share).toFixed(digits)}%`;
export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
export const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
export const inMilliseconds = (value) => `${value.toFixed(1)} ms`;

/** Prints the heading of a Markdown table, and returns what prints each row as it is measured. */
export function table(title, headers) {
  const widths = headers.map((header, i) => Math.max(header.length, i === 0 ? 21 : 10));
  const row = (...cells) =>
    console.log(
      `| ${widths.map((width, i) => `${cells[i] ?? ''}`[i === 0 ? 'padEnd' : 'padStart'](width)).join(' | ')} |`,
    );
  console.log(`\n## ${title}\n`);
  row(...headers);
  row(...widths.map((width, i) => (i === 0 ? '-' : ':').padStart(width, '-')));
  return row;
}

export const targets = [];

export function target(wanted, measured, isMet) {
  targets.push({ wanted, measured, isMet });
}
