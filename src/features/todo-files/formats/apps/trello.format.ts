import { z } from 'zod';
import type { FileTodo, Reader, Reading } from '../../format.js';
import { COLUMN_NAMES, type Field, SHAPES } from '../csv/columns.js';
import { TRELLO_PREFIX } from '../csv/dialects.js';
import { findHeader, type Header, SEARCHED_CHARACTERS } from '../csv/header.js';
import { readTable } from '../csv/read-table.js';
import { warning } from '../csv/table.js';
import { ARCHIVED, TodoReader } from '../csv/todo-reader.js';
import { dueAt, instant } from '../json/json-fields.js';
import type { JsonRecord } from '../json/json-record.js';
import type { JsonSource } from '../json/json-scanner.js';
import { eachPart, eachRecord, hasMembers, membersOf, stringIn } from '../json/json-walk.js';
import { failure, untilFailure } from '../../../../platform/text/reading.js';
import { ZoneClock } from '../../../../calendar/timestamps.js';

const text = z.string();
const labels = z.array(z.object({ name: text.nullish(), color: text.nullish() }));
const attachments = z.array(z.object({ name: text.nullish(), url: text }));
const comment = z.object({
  type: z.literal('commentCard'),
  date: text.optional(),
  data: z.object({ text, card: z.object({ id: text }) }),
});

const TRELLO_COLUMNS = {
  ...COLUMN_NAMES,
  title: ['cardname'],
  notes: ['carddescription'],
  id: ['cardid'],
  completed: ['duecomplete'],
  updatedAt: ['lastactivitydate'],
  archived: ['archived'],
};

export const trelloFormat: Reader = {
  read(file, setting) {
    if (file.trimStart().startsWith('{'))
      return untilFailure(new Board(new ZoneClock(setting.timeZone)).read(file));
    const header = headerOf(file);
    return header ? readTable(file, header, SHAPES, new TodoReader(header, setting)) : [NOT_TRELLO];
  },
};

const NOT_TRELLO = failure(
  'This is not a Trello board: its JSON has "cards", and its CSV the columns Card ID and Card Name.',
);

export function looksLikeTrello(file: string): boolean {
  return (
    hasMembers(file, '{', 'cards', 'lists') ||
    (/card.?name/i.test(file.slice(0, SEARCHED_CHARACTERS)) && headerOf(file) !== undefined)
  );
}

function headerOf(file: string): Header<Field> | undefined {
  return findHeader<Field>(file, TRELLO_COLUMNS, (columns) => columns.has('title') && columns.has('id'));
}

/** A board's lists become lists, its cards todos, and the items of their checklists subtasks. */
class Board {
  private readonly lists = new Map<unknown, { name: string; isClosed: boolean }>();
  private readonly comments = new Map<unknown, string[]>();
  private readonly cards = new Map<unknown, Pick<FileTodo, 'list'> & { isClosed: boolean }>();

  constructor(private readonly clock: ZoneClock) {}

  *read(file: string): Generator<Reading> {
    const { lists, cards, checklists, actions } = yield* membersOf(
      { text: file, line: 1 },
      'lists',
      'cards',
      'checklists',
      'actions',
    );
    if (!cards) yield NOT_TRELLO;
    yield* eachRecord(lists, 'list', (list) => this.noteList(list));
    yield* eachRecord(actions, 'action', (action) => this.noteComment(action));
    yield* eachRecord(cards, 'card', (card) => this.readCard(card));
    yield* eachPart(checklists, (checklist) => this.readChecklist(checklist));
  }

  private noteList(list: JsonRecord): Reading[] {
    this.lists.set(list.fields.id, {
      name: list.take('name', text) ?? '',
      isClosed: list.fields.closed === true,
    });
    return [];
  }

  private noteComment({ fields }: JsonRecord): Reading[] {
    const { data, date } = comment.safeParse(fields).data ?? {};
    if (!data) return [];
    const others = this.comments.get(data.card.id) ?? [];
    others.push(date ? `${date.slice(0, 10)}: ${data.text}` : data.text);
    this.comments.set(data.card.id, others);
    return [];
  }

  private *readCard(card: JsonRecord): Generator<Reading> {
    const { id, idList, closed, dueComplete } = card.fields;
    const list = this.lists.get(idList);
    const isClosed = closed === true || list?.isClosed === true;
    if (isClosed) yield warning(card.line, ARCHIVED);
    this.cards.set(id, { list: list?.name, isClosed });
    const files =
      card.take('attachments', attachments)?.map(({ name, url }) => `${name ?? 'Attachment'}: ${url}`) ?? [];
    // The file has the newest comment first.
    const notes = [card.take('desc', text), files.join('\n'), ...(this.comments.get(id) ?? []).toReversed()];
    yield {
      kind: 'todo',
      todo: {
        ...this.common(card),
        notes: notes.filter(Boolean).join('\n\n'),
        list: list?.name,
        tags: card.take('labels', labels)?.map(({ name, color }) => (name === '' ? color : name) ?? ''),
        completed: isClosed || dueComplete === true,
        updatedAt: card.take('dateLastActivity', instant),
        leftovers: card.leftoversAmong(['start', 'address', 'locationName', 'customFieldItems']),
      },
    };
  }

  private *readChecklist(checklist: JsonSource): Generator<Reading> {
    const { idCard, checkItems } = yield* membersOf(checklist, 'idCard', 'checkItems');
    const { list, isClosed = false } = this.cards.get(stringIn(idCard)) ?? {};
    yield* eachRecord(checkItems, 'item', (item) => [
      {
        kind: 'todo',
        todo: {
          ...this.common(item),
          parentRef: stringIn(idCard),
          list,
          completed: isClosed || item.fields.state === 'complete',
          leftovers: item.leftoversAmong([]),
        },
      },
    ]);
  }

  private common(record: JsonRecord): FileTodo {
    const [id, title = ''] = [record.take('id', text), record.take('name', text)];
    return {
      line: record.line,
      identity: id ? { uid: TRELLO_PREFIX + id } : { content: title },
      ref: id,
      title,
      due: dueAt(record.take('due', instant), this.clock),
    };
  }
}
