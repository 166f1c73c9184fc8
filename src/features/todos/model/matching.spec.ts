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

it.each([
  ['パス', 'バス'],
  ['ハス', 'バス'],
  ['かき', 'かぎ'],
  ['мой', 'мои'],
  ['їхати', 'іхати'],
  ['ўсе', 'усе'],
  ['ќе', 'ке'],
  ['ข้าว', 'ข่าว'],
  ['ขาว', 'ข่าว'],
  ['ไม', 'ไม้'],
  ['ປາ', 'ປ່າ'],
  ['जरा', 'ज़रा'],
  ['राज', 'राज़'],
  ['करम', 'कर्म'],
  ['பல', 'பல்'],
  ['a=b', 'a≠b'],
])('tells %s and %s apart, both ways', (one, other) => {
  expect([finds(one, other), finds(other, one)]).toEqual([false, false]);
  expect([finds(one, `(${one.normalize('NFD')})`), finds(other, `(${other})`)]).toEqual([true, true]);
});

it.each([
  ['كتاب', 'کتاب'],
  ['علي', 'علی'],
  ['كتاب', 'كـتَـاب'],
  ['الله', 'اللہ'],
  ['هذا', 'هٰذا'],
  ['12', '۱۲'],
  ['١٢', '१२'],
  ['2590', '๒๕๙๐'],
  ['09', '᪐᪙'],
  ['שלומ', 'שלום'],
  ['צה"ל', 'צה״ל'],
  ['еж', 'ёж'],
  ['замок', 'за\u0301мок'],
  ["м'ясо", 'мʼясо'],
  ["it's", 'it´s'],
  ['"a-b"', '«a–b»'],
  ['لم?', 'لم؟'],
  ['ﾊﾟｽ', 'パス'],
  ['ぱす', 'パス'],
  ['น้ำ', 'น\u0E4D\u0E49า'],
  ['\u095Bरा', 'ज\u093Cरा'],
  ['അവൻ', 'അവന്\u200D'],
])('takes %s and %s for the same', (one, other) => {
  expect([finds(one, other), finds(other, one)]).toEqual([true, true]);
});

it.each([
  ['ข้าว', 'ซื้อข้าวสาร'],
  ['नमस्', 'नमस्ते'],
  ['パス', 'パスポート'],
])('finds %s inside %s', (search, title) => expect(finds(search, title)).toBe(true));
