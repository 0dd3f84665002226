import { defineStore } from 'pinia';
import { computed } from 'vue';
import type { CodeKind } from '../../src-core/editing/codes';
import type { Line } from '../../src-core/editing/lines';
import { doubtsAmong, type Ways } from '../../src-core/editing/notation';
import { answeredCells, savedTextAt, textAt } from '../../src-core/editing/read-line';
import { settle, type Settlement } from '../../src-core/editing/settle';
import type { Unreadable } from '../../src-core/plant/cells/raw-cell';
import { fieldsOf } from '../../src-core/plant/columns';
import { describeProblem, type Problem } from '../../src-core/plant/problems';
import { TABLE_NAMES, type PlantTables, type TableName } from '../../src-core/plant/tables';
import { counted } from '../format';
import { useAppStore } from '../stores/app';
import { useEditStore, type Rewrite } from '../stores/edit';
import { useHistoryStore } from '../stores/history';
import { perPlant } from '../stores/per-plant';
import { useLinesStore } from './lines-store';
import { MARK, NOTATION } from '../notation';
import { KIND_NOUNS, WORDS } from './wording';

export type Entry = [line: Line, field: string, text: string];
type Unsaved = Pick<Line, 'typed' | 'problems'>;

/** What an action left unsaved, which Undo has to take back though the plant's history knows nothing of it. */
interface UnsavedStep {
  table: TableName;
  before: [Line, Unsaved][];
  tablesAfter: PlantTables;
  savedAny: boolean;
}

function keepTyped(line: Line, isKept: (field: string, text: string) => boolean): void {
  const kept = Object.entries(line.typed ?? {}).filter(([field, text]) => isKept(field, text));
  line.typed = kept.length > 0 ? Object.fromEntries(kept) : undefined;
  if (!line.typed) line.problems = undefined;
}

/** A new text takes away the question about the old one, and may bring its own. */
function setQuestion(line: Line, field: string, doubt?: Unreadable): void {
  if (!doubt && !line.problems?.[field]?.question) return;
  const others = Object.entries(line.problems ?? {}).filter(([name]) => name !== field);
  line.problems = {
    ...Object.fromEntries(others),
    ...(doubt && { [field]: { message: doubt.reason, question: doubt.question } }),
  };
}

/** What is typed shows at once. Each row is then saved if it can be, and stays as a draft with its problems if not. */
export const useTypingStore = defineStore('typing', () => {
  const [app, edit, history, held] = [useAppStore(), useEditStore(), useHistoryStore(), useLinesStore()];
  const steps = perPlant<UnsavedStep[]>([]);

  function tellOfSpread(label: string): void {
    const names = (Object.keys(KIND_NOUNS) as CodeKind[]).flatMap((kind) => [...held.renames(kind)]);
    const [[old, name] = [], more] = [names[0], new Map(names).size - 1];
    const others = more > 0 ? `, with ${counted(more, 'other code')}` : '';
    const text = old
      ? `“${old}” is renamed to “${name}” everywhere${others}.`
      : `${label}. The other tables have followed.`;
    app.notice = { text, offersUndo: true };
  }

  /** Gives whether any of them was saved. */
  async function save(table: TableName, lines: Line[], label: string): Promise<boolean> {
    let result: Settlement | undefined;
    let hasSpread = false;
    const tried = new Map<Line, Line['typed']>();
    function rewrite(tables: PlantTables): PlantTables {
      for (const line of lines) if (line.typed && (!line.row || line.index >= 0)) tried.set(line, line.typed);
      const editing = { tables, table, today: app.plant!.today, lines: held.linesOf(table) };
      result = settle({ ...editing, notation: NOTATION }, [...tried.keys()]);
      for (const [line, row] of result.accepted) line.sent = row;
      hasSpread = TABLE_NAMES.some((name) => name !== table && result!.tables[name] !== tables[name]);
      return result.tables;
    }
    function conclude(problems: Problem[]): void {
      // The lines must meet their new rows while it is known what they sent.
      held.linesOf(table);
      for (const [line, typed] of tried) {
        line.problems = line.typed && result?.refused.get(line);
        if (line.sent && problems.length === 0) keepTyped(line, (field, text) => typed![field] !== text);
        else if (line.sent) line.problems = { [Object.keys(typed!)[0]]: { message: describeProblem(problems[0]) } };
        line.sent = undefined;
      }
      held.touch();
    }
    const problems = await edit.apply(label, rewrite, conclude);
    if (hasSpread && problems.length === 0) tellOfSpread(label);
    return problems.length === 0 && result!.accepted.size > 0;
  }

  /** A change may have brought what a draft was waiting for, such as its item. */
  function retry(except: ReadonlySet<Line> = new Set()): void {
    for (const [table, lines] of held.drafts) {
      const waiting = lines.filter((line) => line.problems && !except.has(line));
      if (waiting.length > 0) void save(table, waiting, `Save drafts of ${WORDS[table].title.toLowerCase()}`);
    }
  }

  async function enter(table: TableName, entries: Entry[], label: string): Promise<void> {
    const before = new Map<Line, Unsaved>();
    const columns = Object.fromEntries(fieldsOf(table).map((column) => [column.field, column]));
    const doubtOf = doubtsAmong(
      entries.map(([, field, text]) => [columns[field], text]),
      NOTATION,
    );
    for (const [line, field, text] of entries) {
      const doubt = doubtOf(columns[field], text);
      if (!doubt && text === textAt(line, field, MARK) && line.typed?.[field] === undefined) continue;
      if (!before.has(line)) before.set(line, { typed: line.typed, problems: line.problems });
      line.typed = { ...line.typed, [field]: text };
      setQuestion(line, field, doubt);
    }
    if (before.size === 0) return;
    for (const line of before.keys())
      keepTyped(
        line,
        (field, text) => !!line.sent || !!line.problems?.[field]?.question || text !== savedTextAt(line, field, MARK),
      );
    held.touch();
    const savedAny = await save(table, [...before.keys()], label);
    const unsaved = [...before].filter(([line]) => line.problems);
    if (savedAny) steps.value = [];
    if (unsaved.length > 0)
      steps.value = [...steps.value, { table, before: unsaved, tablesAfter: held.tables, savedAny }];
    if (savedAny) retry(new Set(before.keys()));
  }

  function discardCell(table: TableName, line: Line, field: string): void {
    if (line.typed?.[field] !== undefined)
      void enter(table, [[line, field, savedTextAt(line, field, MARK)]], `Change ${WORDS[table].noun}`);
  }

  /** For a change that is not typed into a cell. */
  async function change(label: string, rewrite: Rewrite): Promise<void> {
    if (await edit.applyAndTell(label, rewrite)) retry();
  }

  /** Settles the open questions of a table's drafts. What is typed later is read by the locale again. */
  function answer(table: TableName, ways: Ways): void {
    const entries = (held.drafts.get(table) ?? []).flatMap((line) =>
      answeredCells(line, table, NOTATION, ways).map((cell): Entry => [line, ...cell]),
    );
    void enter(table, entries, `Save drafts of ${WORDS[table].title.toLowerCase()}`);
  }

  /** What Undo would take back, be it a draft or a step of the plant's history. */
  const undoLabel = computed(() => {
    const step = steps.value.at(-1);
    return step?.tablesAfter === held.tables && !step.savedAny ? 'What is typed and not saved' : app.history.undo;
  });

  async function travel(direction: 'undo' | 'redo'): Promise<void> {
    await edit.idle();
    const step = steps.value.at(-1);
    if (direction === 'redo' || step?.tablesAfter !== held.tables) return history.travel(direction);
    steps.value = steps.value.slice(0, -1);
    for (const [line, unsaved] of step.before) Object.assign(line, unsaved);
    held.discard(
      step.table,
      step.before.flatMap(([line]) => (line.typed ? [] : line)),
    );
    if (step.savedAny) await history.travel('undo');
  }

  function discardAll(table: TableName): void {
    steps.value = [];
    held.discard(table, held.drafts.get(table) ?? []);
  }

  return { undoLabel, enter, discardCell, discardAll, change, retry, answer, travel };
});
