import type { MigrationInterface, QueryRunner } from 'typeorm';
import { foldCase } from '../../../../platform/text/text.js';
import { searchText } from '../../model/matching.js';

interface Texts {
  readonly title: string;
  readonly notes: string;
}

/** With the longest notes, a batch is 20 MB. */
const BATCH = 50;
/** A client may have chosen even this id. */
const LOWEST_ID = '00000000-0000-0000-0000-000000000000';

export class SearchKeys1797811202000 implements MigrationInterface {
  /**
   * It takes the live `searchText` on purpose. A key is right only if it is what the running code computes,
   * and comes from the title and notes alone, so a later change of keys needs nothing that this one wrote.
   */
  up(runner: QueryRunner): Promise<void> {
    return rewriteKeys(runner, searchText);
  }

  down(runner: QueryRunner): Promise<void> {
    return rewriteKeys(runner, formerSearchText);
  }
}

async function rewriteKeys(runner: QueryRunner, keyOf: (texts: Texts) => string): Promise<void> {
  type Row = Texts & { readonly id: string };
  let rows = await runner.sql<Row[]>`SELECT id, title, notes FROM todos WHERE id = ${LOWEST_ID}`;
  let after = LOWEST_ID;
  do {
    // The key of a text in ASCII is its lower case, before and after.
    for (const row of rows.filter(({ title, notes }) => /[^\t-~]/.test(title + notes))) {
      const key = keyOf(row);
      await runner.sql`UPDATE todos SET search_text = ${key} WHERE id = ${row.id} AND search_text <> ${key}`;
    }
    rows = await runner.sql<
      Row[]
    >`SELECT id, title, notes FROM todos WHERE id > ${after} ORDER BY id LIMIT ${BATCH}`;
    after = rows.at(-1)?.id ?? after;
  } while (rows.length > 0);
}

const FORMER_PLAIN: Readonly<Record<string, string>> = {
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ħ: 'h',
  æ: 'ae',
  œ: 'oe',
  '’': "'",
};

function formerSearchText({ title, notes }: Texts): string {
  return foldCase(`${title}\n${notes}`)
    .normalize('NFD')
    .replace(/(?=\p{M})[\p{Diacritic}\u0300-\u036F\u0653-\u0655]/gu, '')
    .normalize('NFC')
    .replace(/[øłđħæœ’]/g, (letter) => FORMER_PLAIN[letter] ?? letter);
}
