import { parseRepeatPhrase, type RepeatPhrase } from '../../../calendar/phrases/repeat-phrase.js';
import { withoutAccents } from './local-names.js';

/** Lists each language's spellings, without accents, for the English words of a repeating phrase. */
const WORDS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  de: {
    every: 'jeden,jede,jedes,jeder,alle',
    day: 'tag,tage',
    week: 'woche,wochen',
    month: 'monat,monate',
    quarter: 'quartal,quartale',
    year: 'jahr,jahre',
    daily: 'taglich',
    weekly: 'wochentlich',
    monthly: 'monatlich',
    yearly: 'jahrlich',
    weekdays: 'werktags,wochentags',
    weekday: 'werktag,wochentag,arbeitstag',
    weekend: 'wochenende',
    monday: 'montag,mo',
    tuesday: 'dienstag,di',
    wednesday: 'mittwoch,mi',
    thursday: 'donnerstag,do',
    friday: 'freitag,fr',
    saturday: 'samstag,sonnabend,sa',
    sunday: 'sonntag,so',
    other: 'zweiten,zweite,zweites',
    first: 'ersten',
    third: 'dritten',
    fourth: 'vierten',
    last: 'letzten',
    'of the month': 'im monat,des monats',
    and: 'und',
    on: 'am',
    at: 'um',
    '': 'uhr',
    starting: 'ab,ab dem',
    until: 'bis,bis zum',
  },
  fr: {
    every: 'chaque,tous les,toutes les',
    day: 'jour',
    week: 'semaine',
    month: 'mois',
    quarter: 'trimestre',
    year: 'an,annee',
    daily: 'quotidien,quotidiennement',
    weekly: 'hebdomadaire',
    monthly: 'mensuel,mensuellement',
    yearly: 'annuel,annuellement',
    weekday: 'jour ouvrable,jours ouvrables,jour ouvre,jours ouvres,jour de semaine,jours de semaine',
    weekend: 'week-end',
    monday: 'lundi,lun',
    tuesday: 'mardi,mar',
    wednesday: 'mercredi,mer',
    thursday: 'jeudi,jeu',
    friday: 'vendredi,ven',
    saturday: 'samedi,sam',
    sunday: 'dimanche,dim',
    2: 'deux',
    3: 'trois',
    first: 'premier,1er',
    second: 'deuxieme',
    third: 'troisieme',
    last: 'dernier',
    'of the month': 'du mois',
    and: 'et',
    on: 'le',
    at: 'a',
    starting: 'a partir du,a partir de,des le',
    until: "jusqu'au,jusqu’au,jusqu'a,jusqu’a",
  },
  es: {
    every: 'cada,todos los,todas las',
    day: 'dia',
    week: 'semana',
    month: 'mes,meses',
    quarter: 'trimestre',
    year: 'ano',
    daily: 'diariamente,a diario',
    weekly: 'semanalmente',
    monthly: 'mensualmente',
    yearly: 'anualmente',
    weekday: 'dia laborable,dias laborables,dia laboral,dia habil,dias habiles',
    weekend: 'fin de semana,fines de semana',
    monday: 'lunes,lun',
    tuesday: 'martes,mar',
    wednesday: 'miercoles,mie',
    thursday: 'jueves,jue',
    friday: 'viernes,vie',
    saturday: 'sabado,sab',
    sunday: 'domingo,dom',
    2: 'dos',
    3: 'tres',
    first: 'primer',
    second: 'segundo',
    third: 'tercer',
    last: 'ultimo',
    'of the month': 'del mes',
    and: 'y',
    on: 'el,los',
    at: 'a las,a la',
    starting: 'desde,desde el,a partir del,a partir de',
    until: 'hasta,hasta el',
  },
};

const DICTIONARIES = Object.entries(WORDS).map(([language, words]) => ({
  language,
  dictionary: new Map(
    Object.entries(words).flatMap(([english, all]) => all.split(',').map((word) => [word, english] as const)),
  ),
}));
const CLAUSES = ['starting', 'until'];
const LONGEST_ENTRY = 3;

/** Translates word for word. The date of a clause stays as it is, to be read in its own language. */
function translate(phrase: string, dictionary: ReadonlyMap<string, string>): string {
  const words = phrase
    .replace(/\b(\d\d?) ?h(\d\d)?\b/g, (_, hour: string, minute?: string) => `${hour}:${minute ?? '00'}`)
    .replace(/[,!]/g, ' $&')
    .split(' ');
  const english: string[] = [];
  while (words.length > 0) {
    const isInDate = english.some((word) => CLAUSES.includes(word));
    const meaningOf = (count: number): string | undefined => {
      const key = withoutAccents(words.slice(0, count).join(' '));
      const meaning = dictionary.get(key) ?? dictionary.get(key.replace(/s$/, ''));
      return isInDate && ![...CLAUSES, 'at', ''].includes(meaning ?? '') ? undefined : meaning;
    };
    let count = Math.min(LONGEST_ENTRY, words.length);
    while (count > 1 && meaningOf(count) === undefined) count -= 1;
    // German writes the third as "3.".
    english.push(meaningOf(count) ?? (words[0] ?? '').replace(/^(\d\d?)\.$/, isInDate ? '$&' : '$1th'));
    words.splice(0, count);
  }
  return english
    .filter(Boolean)
    .join(' ')
    .replace(/ ([,!])/g, '$1')
    .replace(/^every 2th (?=(?:day|week|month|year)\b)/, 'every 2 ')
    .replace(/^every other (?=\w+ of the month)/, 'every second ');
}

/** Reads a repeating phrase in English, German, French or Spanish. Each begins with words of its own. */
export function parseRepeat(phrase: string): (RepeatPhrase & { readonly language?: string }) | undefined {
  const english = parseRepeatPhrase(phrase);
  if (english || !/^\p{L}/u.test(phrase)) return english;
  for (const { language, dictionary } of DICTIONARIES) {
    const read = parseRepeatPhrase(translate(phrase, dictionary));
    if (read) return { ...read, language };
  }
  return undefined;
}
