import type { AnyRow } from '../plant/columns';
import type { TableName } from '../plant/tables';
import { placeOf, type CodeKind } from './codes';
import type { Line } from './lines';
import type { NewNames } from './rename';

/** A draft is in no table, so a rename passes it by. Saved later, it would belong to a code that is gone. */
export function followRenames(draft: Line, table: TableName, namesOf: (kind: CodeKind) => NewNames): void {
  function followed<Cells extends Readonly<AnyRow>>(cells: Cells): Cells {
    const changes = Object.entries(cells).flatMap(([field, code]) => {
      const place = placeOf(table, field);
      const name = place && place.role !== 'names' && namesOf(place.kind).get(code as string);
      return name ? [[field, name]] : [];
    });
    return changes.length > 0 ? { ...cells, ...Object.fromEntries(changes) } : cells;
  }
  draft.preset &&= followed(draft.preset);
  draft.typed &&= followed(draft.typed);
}
