const UNPACK =
  'Unpack an archive, and import the file in it: Tasks.json from Google Takeout, data.json from Vikunja, or each CSV from Todoist or Notion.';

/** Each signature is matched against a file's first bytes in hexadecimal. */
const SIGNATURES: readonly (readonly [RegExp, string, advice?: string])[] = [
  [
    /^504b(?:0304|0506|0708)/,
    'a ZIP archive or a workbook (.xlsx, .ods, .numbers)',
    `${UNPACK} Save a workbook as CSV.`,
  ],
  [/^d0cf11e0a1b11ae1/, 'an Excel or Word document (.xls, .doc)'],
  [/^255044462d/, 'a PDF'],
  [/^7b5c72746631/, 'an RTF document'],
  [/^89504e47/, 'a PNG image'],
  [/^ffd8ff/, 'a JPEG image'],
  [/^474946383[79]61/, 'a GIF image'],
  [/^52494646.{8}57454250/, 'a WebP image'],
  [/^(?:49492a00|4d4d002a)/, 'a TIFF image'],
  [/^000000..66747970/, 'a photo or a video'],
  [/^(?:1f8b08|377abcaf271c|fd377a585a00|28b52ffd|526172211a07)/, 'a compressed archive', UNPACK],
  [/^53514c69746520666f726d6174203300/, 'an SQLite database'],
];

export function binaryKind(sample: Buffer): { name: string; advice: string } | undefined {
  const start = sample.toString('hex', 0, 16);
  const [, name, advice = 'Save or export it as CSV or text.'] =
    SIGNATURES.find(([signature]) => signature.test(start)) ?? [];
  return name === undefined ? undefined : { name, advice };
}

/** Detects control characters that text never has, unlike tabs, line ends, DOS's end mark and Escape. */
export function isStrayControl(code: number): boolean {
  return code < 0x09 || (code > 0x0d && code < 0x20 && code !== 0x1a && code !== 0x1b);
}

export function controlShare(sample: Buffer): number {
  return sample.filter(isStrayControl).length / Math.max(sample.length, 1);
}
