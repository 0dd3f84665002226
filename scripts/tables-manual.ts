import { format, resolveConfig } from 'prettier';
import { fieldsOf, isRequired } from '../src-core/plant/columns';
import { TABLE_NAMES, TABLES, type TableName } from '../src-core/plant/tables';
import { holds, needs } from '../src-main/exchange/writing/table-help';

const INTRODUCTION = `<!-- Made from src-core/plant/declarations by \`node scripts/generate.js\`. Edit those files, not this one. -->

# The plant's tables

A plant is a workbook with a sheet for each table, or a folder with a CSV file for each (\`orders.csv\`).
[The template](../resources/template.xlsx) is such a workbook, blank. [Importing](importing.md) lists the spellings of
numbers, dates and times that are read.

- A table or column that is not marked as required may be left out. A plant with \`inflow\` needs no \`orders\`.
- No two rows of a table may agree in all its key columns.
- Codes are text, and their case counts: \`0012\` is not \`12\`, and \`Pin\` is not \`PIN\`.
- No number may be negative. A blank quantity, length of time or cost is 0, unless its column says otherwise.
- Times are the plant's wall clock, with no time zone.
`;

function section(table: TableName): string {
  const rows = fieldsOf(table).map((column) =>
    [column.header, holds(column), needs(column), column.help.replaceAll('*', '`*`'), column.aliases?.join(', ')].join(
      ' | ',
    ),
  );
  return `## ${table}

${TABLES[table].help}${isRequired(table) ? ' Required.' : ''}

Also called: ${TABLES[table].aliases.join(', ')}.

| Column | Holds | Rule | Meaning | Also called |
|---|---|---|---|---|
${rows.map((row) => `| ${row} |`).join('\n')}
`;
}

/** The text of docs/tables.md. */
export async function tablesManual(): Promise<string> {
  const options = await resolveConfig(import.meta.filename);
  return format([INTRODUCTION, ...TABLE_NAMES.map(section)].join('\n'), { ...options, parser: 'markdown' });
}
