import iconv from 'iconv-lite';

const WESTERN = 'Windows-1252';
const LATIN = [WESTERN, 'Windows-1250', 'Windows-1254', 'Windows-1257', 'ISO-8859-2'];
const OTHER_SCRIPTS =
  'Windows-1251 KOI8-R KOI8-U IBM866 ISO-8859-5 Windows-1253 Windows-1255 Windows-1256 CP874 CP932 EUC-JP GB18030 Big5 CP949'.split(
    ' ',
  );
const SAMPLE_BYTES = 16_384;
/** The Latin code pages share most of their letters, so another must be this much likelier than the commonest. */
const MARGIN = 1.5;

/** Gives the detector's best guess, among the code pages that people's programs have used. */
export async function guessCodePage(buffer: Buffer): Promise<string> {
  const sample = nonAsciiLines(buffer.toString('latin1'));
  const { detectAll } = await import('jschardet');
  const found = detectAll(Buffer.from(sample, 'latin1'), { minimumThreshold: 0 });
  const scoreOf = (name: string): number => {
    const isReadable = !iconv.decode(Buffer.from(sample, 'latin1'), name).slice(0, -2).includes('\ufffd');
    const result = found.find(({ encoding }) => encoding?.toLowerCase() === name.toLowerCase());
    return (isReadable ? (result?.confidence ?? 0) : 0) * (name === WESTERN ? MARGIN : 1);
  };
  const names = isLatin(sample) ? LATIN : [...LATIN, ...OTHER_SCRIPTS];
  const scores = names.map(scoreOf);
  return names[scores.indexOf(Math.max(...scores))] ?? WESTERN;
}

/** Keeps the lines that are not plain ASCII, since the others would drown out their evidence. */
function nonAsciiLines(text: string): string {
  let sample = '';
  for (const { 0: line, index } of text.matchAll(/[\x80-\xff][^\r\n]{0,1000}/g)) {
    const before = text.slice(Math.max(index - 40, 0), index).replace(/^[^]*[\r\n]/, '');
    sample += `${before}${line}\n`;
    if (sample.length > SAMPLE_BYTES) break;
  }
  return sample;
}

/** In a Latin script, most bytes above ASCII stand alone among plain letters. In any other they come in runs. */
function isLatin(sample: string): boolean {
  const length = (pattern: RegExp): number => sample.match(pattern)?.join('').length ?? 0;
  return (
    2 *
      length(
        /[\x80-\xff]{3,}|(?<![a-z])(?:[\x81-\x9f][@-\xfc]){2,}|(?<![a-z])(?:[\xa1-\xfe][@-\xfe]){2,}(?![a-z])/gi,
      ) <=
    length(/[\x80-\xff]/g)
  );
}
