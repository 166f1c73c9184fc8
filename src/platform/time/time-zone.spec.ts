import { canonicalTimeZone, replacementTimeZone } from './time-zone.js';

const ONLY_IN_INTL =
  'ACT AET AGT ART AST BET BST CAT CNT CST CTT EAT ECT IET IST JST MIT NET NST PLT PNT PRT PST SST VST pst Ist';

it.each(ONLY_IN_INTL.split(' '))('refuses %s, and has a zone to put in its place', (name) => {
  expect(canonicalTimeZone(name)).toBeUndefined();
  expect(canonicalTimeZone(replacementTimeZone(name) ?? '')).toContain('/');
});

it.each(['UTC', 'EST', 'CET', 'PST8PDT', 'US/Pacific', 'Asia/Kolkata', 'Etc/GMT+5'])('keeps %s', (name) => {
  expect([canonicalTimeZone(name), replacementTimeZone(name)]).toEqual([name, undefined]);
});
