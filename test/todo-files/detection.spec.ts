import iconv from 'iconv-lite';
import { fixture, imported } from './support.js';

const has = (text: string) => expect.stringContaining(text);

it.each([
  'Milk, eggs\nTea, sugar\nBread, jam',
  'Call Ada, tomorrow\nPay rent, friday',
  'Pay 1,000 in rent\nSave 2,500 more',
  'Milk; eggs\nTea; sugar',
  '-\tMilk\n-\tEggs',
  'Milk\n\tEggs\n\tTea',
  '(A) Call a,b due:2027-01-31\n(B) Ask c,d',
  '<3 for Mum\nMilk',
  'Milk,eggs',
])('takes %j for a plain list', async (text) => {
  const { format, todos, warnings } = await imported(text);
  expect([format, todos.length, warnings]).toEqual(['TODO_TXT', text.split('\n').length, []]);
});

it.each([',', ';', '\t', '|', ', '])(
  'takes rows with a steady %j for a table, and says what it assumed',
  async (separator) => {
    const rows = [
      ['2027-01-15', 'Oil the gate', '是'],
      ['2027-01-16', 'Fix the tap', '否'],
    ];
    for (const header of [[], [['日期', '任务', '完成']]]) {
      expect(await imported([...header, ...rows].map((row) => row.join(separator)).join('\n'))).toMatchObject(
        {
          todos: [{ title: 'Oil the gate', due: '2027-01-15', done: true }, { done: false }],
          warnings: [has('for the title')],
        },
      );
    }
  },
);

it.each(['My week\n', '# Exported\n# by hand\n', 'sep=,\n'])(
  'finds a table without a header below %j',
  async (above) => {
    const { todos } = await imported(fixture('csv-no-header.csv'));
    expect(await imported(above + fixture('csv-no-header.csv').toString())).toMatchObject({ todos });
  },
);

describe('a table whose title is not clear', () => {
  const table = 'Kuka,Mitä\nAda Lovelace,Oil the gate\nBo,Fix the tap';

  it('is refused, with its columns', async () => {
    expect((await imported(table)).refusal).toMatch(/1 "Kuka", 2 "Mitä".*--column title=/);
  });

  it.each([
    { title: 'mitä', list: 'Kuka' },
    { title: '2', list: '1', hasHeader: true },
  ])('is read with %j', async (columns) => {
    expect(await imported(table, { columns })).toMatchObject({
      todos: [{ title: 'Oil the gate', list: 'Ada Lovelace' }, {}],
      warnings: [],
    });
  });

  it('is read line by line if that format is named', async () => {
    expect((await imported(table, { format: 'TODO_TXT' })).todos).toHaveLength(3);
  });

  it.each([
    [{ title: '3' }, 'no column "3"'],
    [{ title: '1', notes: '1' }, 'twice'],
  ])('is refused with %j', async (columns, message) => {
    expect((await imported(table, { columns })).refusal).toContain(message);
  });
});

it.each([
  [fixture('xml.opml').toString(), 'XML'],
  ['<tasks>\n<task>a</task></tasks>', 'XML'],
  ['<!DOCTYPE html>\n<p>Milk', 'HTML'],
  ['<ul><li>Milk</li></ul>', 'HTML'],
  ['\\documentclass{article}', 'LaTeX'],
  ['#+TITLE: Home\n* TODO Milk', 'Org mode'],
  ['tasks:\n  - title: Milk\n    done: true', 'YAML'],
  ['{"things":[]}', 'Trello and Vikunja'],
  ['[{"name":"Milk"}]', 'Trello and Vikunja'],
  ['PK\x03\x04\x14\0', 'Unpack'],
])('refuses %j, and speaks of %s', async (text, name) => {
  expect((await imported(text)).refusal).toContain(name);
});

it('warns when it takes prose for a list', async () => {
  const letter =
    'Dear all, I am writing to you about the gate, which has been squeaking since\nthe spring, and about the tap.';
  expect((await imported(letter)).warnings).toEqual([has('prose')]);
});

describe('encodings', () => {
  it.each([
    ['Смазать калитку', 'cp1251'],
    ['Смазать калитку', 'koi8-r'],
    ['Купить молоко', 'cp866'],
    ['牛乳を買う', 'shift_jis'],
    ['歯医者を予約する', 'euc-jp'],
    ['给妈妈打电话', 'gbk'],
    ['給媽媽打電話', 'big5'],
    ['우유 사기', 'euc-kr'],
    ['Αγορά γάλακτος', 'cp1253'],
    ['לקנות חלב', 'cp1255'],
    ['شراء الحليب', 'cp1256'],
    ['ซื้อนมและไข่', 'cp874'],
    ['Zapłacić rachunek za prąd', 'cp1250'],
    ['Příliš žluťoučký kůň', 'cp1250'],
    ['Çöpü dışarı çıkar', 'cp1254'],
    ['Größe ändern', 'cp1252'],
    ['Þvo bílinn og fá æði', 'cp1252'],
    ['Informações úteis', 'cp1252'],
  ])('reads %j in %s, and shows what it made of it', async (title, encoding) => {
    const file = iconv.encode(`title,due\n${title},2027-01-15\n`, encoding);
    expect(await imported(file)).toMatchObject({ todos: [{ title }], warnings: [has(title)] });
    expect(await imported(file, { encoding })).toMatchObject({ todos: [{ title }], warnings: [] });
  });

  it.each(['klingon', 'base64', '__proto__'])('refuses the name %s', async (encoding) => {
    expect((await imported('Milk', { encoding })).refusal).toContain('not known');
  });

  it('warns of bytes that the named encoding lacks', async () => {
    expect((await imported(fixture('cp1251.csv'), { encoding: 'ascii' })).warnings).toEqual([
      has('not ascii'),
    ]);
  });
});

it('keeps a rare warning among thousands of common ones', async () => {
  const rows = Array.from({ length: 3000 }, (_, index) => `a,blue,"soon ""${index}""",`);
  const { warnings } = await imported(['title,colour,due,priority', ...rows, 'b,,,whenever'].join('\n'));
  expect(warnings.filter((message) => /colour|like it|whenever/.test(message))).toEqual([
    has('2,999 more (lines 3, 4, '),
    has('2,995 more'),
    has('priority'),
  ]);
  expect(warnings).toHaveLength(7);
});
