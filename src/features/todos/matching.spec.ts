import { searchText, searchWords } from './matching.js';

const finds = (search: string, title: string) =>
  searchWords(search).every((word) => searchText({ title, notes: '' }).includes(word));

it.each([
  ['creme', 'Crème'],
  ['CRÈME', 'Cre\u0300me'],
  ['ПРИВІТ', 'привіт'],
  ['strasse', 'Straße'],
  ['οδοσ', 'ΟΔΌΣ'],
  ['lodz', 'Łódź'],
  ['istanbul', 'İstanbul'],
  ['viet', 'Việt'],
  ['שלום', 'שָׁלוֹם'],
  ['احمد', 'أَحْمَد'],
  ['abc', 'ＡＢＣ'],
  ['한국', '한국어'],
])('finds %s in %s', (search, title) => expect(finds(search, title)).toBe(true));

it.each([
  ['कल', 'काल'],
  ['하', '한'],
])('tells %s from %s, whose marks are letters', (search, title) => expect(finds(search, title)).toBe(false));
