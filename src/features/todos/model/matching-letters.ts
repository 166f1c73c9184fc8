import { foldCase } from '../../../platform/text/text.js';
import { plainForms } from './matching-forms.js';

/** Accents, and the vowels of scripts that are usually written without them. */
const OPTIONAL_MARKS =
  /([\p{sc=Latin}\p{sc=Greek}\p{sc=Coptic}\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}\p{sc=Samaritan}\p{sc=Mandaic}\u0640\s\d#*])\p{M}+/gu;

/** Stress on a Cyrillic vowel and the dots of ё are optional too. Other marks there make letters, such as й. */
const CYRILLIC_STRESS = /([аеиоуыэюяієъ]\u0308?)[\u0300\u0301\u030F\u0311]+/gu;
const CYRILLIC_YO = /е\u0308/gu;
const VEDIC_ACCENTS = /[\u0951-\u0954\u1CD0-\u1CE8]/gu;

/** Thai and Lao's vowel am is typed before or after the tone. */
const TONE_AFTER_AM = /([\u0E4D\u0ECD])([\u0E48-\u0E4B\u0EC8-\u0ECB])/gu;

/** A character with a nukta, virama, tone or the like, for which Unicode has no single code. */
const MARKED = /.(?=\p{M})[\p{Diacritic}\u0300-\u036F]/gu;
/** Invisible, so `foldCase` has taken any others out. In front of ज़, it keeps राज from being a part of राज़. */
const MARKED_SIGN = '\u034F';

/** The same for two spellings of a word, and different for two words. */
export function foldForSearch(text: string): string {
  if (!/[^\t-~]/.test(text)) return text.toLowerCase();
  // NFKC would make a space and an accent of what people type for an apostrophe.
  const bare = foldCase(text.replaceAll('´', "'"))
    .normalize('NFD')
    .replace(OPTIONAL_MARKS, '$1')
    .replace(CYRILLIC_STRESS, '$1')
    .replace(CYRILLIC_YO, 'е')
    .replace(VEDIC_ACCENTS, '')
    .replace(TONE_AFTER_AM, '$2$1');
  return plainForms(bare).normalize('NFC').replace(MARKED, `${MARKED_SIGN}$&`);
}
