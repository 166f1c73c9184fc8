import { imported } from '../todo-files/support.js';
import { Recording } from './support/recording.js';

/** Small files that the release read rightly, with what it stored to know each todo again. */
const FILES: { text: string; encoding: BufferEncoding; sources: string[] }[] = JSON.parse(
  new Recording('0.1.0').read('import-sources.json'),
);

it.each(FILES)(
  'knows the todos of a file that the release imported: %#',
  async ({ text, encoding, sources }) => {
    expect((await imported(Buffer.from(text, encoding))).sources).toEqual(sources);
  },
);
