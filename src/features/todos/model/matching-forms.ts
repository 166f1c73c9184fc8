/** Each plain spelling, with the characters that are other forms of it and that NFKC leaves apart. */
const FORMS: readonly (readonly [plain: string, forms: string])[] = [
  // Latin letters that people type without their stroke or ligature.
  ['o', 'ø'],
  ['l', 'ł'],
  ['d', 'đ'],
  ['h', 'ħ'],
  ['t', 'ŧ'],
  ['ae', 'æ'],
  ['oe', 'œ'],
  // Arabic kaf, yeh, heh, teh marbuta and alef, as Persian, Urdu and the Quran write them. Tatweel only stretches.
  ['\u0643', '\u06A9\u06AA'],
  ['\u064A', '\u06CC\u0649'],
  ['\u0647', '\u06C1\u06D5'],
  ['\u0629', '\u06C3'],
  ['\u0627', '\u0671'],
  ['', '\u0640'],
  // Hebrew's final letters, and the ligatures of Yiddish.
  ['\u05DB', '\u05DA'],
  ['\u05DE', '\u05DD'],
  ['\u05E0', '\u05DF'],
  ['\u05E4', '\u05E3'],
  ['\u05E6', '\u05E5'],
  ['\u05D5\u05D5', '\u05F0'],
  ['\u05D5\u05D9', '\u05F1'],
  ['\u05D9\u05D9', '\u05F2'],
  // Bengali's khanda ta and Malayalam's chillus, which are also typed as a consonant and a virama.
  ['ত্', 'ৎ'],
  ['ണ്', 'ൺ'],
  ['ന്', 'ൻ'],
  ['ര്', 'ർ'],
  ['ല്', 'ൽ'],
  ['ള്', 'ൾ'],
  ['ക്', 'ൿ'],
  // Punctuation.
  ["'", '‘’‚‛‹›′ʹʻʼ\u05F3\u055A'],
  ['"', '“”„‟«»「」『』〝〞〟\u05F4'],
  ['-', '‐‒–—―−\u05BE\u058A'],
  ['~', '〜'],
  ['/', '⁄∕'],
  ['.', '。।։።။។\u06D4\u066B'],
  [',', '、፣၊\u060C\u066C'],
  [';', '፤\u061B'],
  ['?', '¿፧\u061F'],
  ['!', '¡'],
  ['%', '\u066A'],
];

const PLAIN = new Map(FORMS.flatMap(([plain, forms]) => Array.from(forms, (form) => [form, plain] as const)));
const OTHER_FORM = new RegExp(`[${[...PLAIN.keys()].join('')}]`, 'gu');
const KATAKANA = /[ァ-ヶヽヾ]/g;
const HIRAGANA_TO_KATAKANA = 0x60;
const OTHER_DIGIT = /(?![0-9])\p{Nd}/gu;

/** Gives every form of a letter, digit or punctuation mark one spelling. */
export function plainForms(text: string): string {
  return text
    .replace(OTHER_FORM, (form) => PLAIN.get(form) ?? form)
    .replace(KATAKANA, (kana) => String.fromCharCode(kana.charCodeAt(0) - HIRAGANA_TO_KATAKANA))
    .replace(OTHER_DIGIT, plainDigit);
}

/** Unicode keeps each script's digits in a row from 0 to 9, and some rows touch. */
function plainDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let before = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(code - before - 1))) before += 1;
  return String(before % 10);
}
