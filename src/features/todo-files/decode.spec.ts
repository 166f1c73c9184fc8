import fc from 'fast-check';
import iconv from 'iconv-lite';
import { decode } from './decode.js';

const TEXTS = [
  'Title,Due\r\nCrème brûlée 😀,2027-01-31\r\n',
  'Buy milk',
  'Купити молоко\nЗателефонувати мамі\n',
  'Привіт',
  '买牛奶\n给妈妈打电话\n预约牙医',
  '牛乳を買う\r\n歯医者を予約する\r\n',
  '우유 사기\n치과 예약\n',
  '整理资料并提交年度财务预算报表',
];

describe.each(['UTF-8', 'UTF-16LE', 'UTF-16BE'])('decoding %s', (encoding) => {
  it.each(TEXTS)('reads %j with a mark and without', async (text) => {
    for (const addBOM of [true, false]) {
      expect((await decode(iconv.encode(text, encoding, { addBOM })))._unsafeUnwrap()).toEqual({
        text,
        encoding,
      });
    }
  });
});

describe('decode', () => {
  it.each(['“Café” – 5 €\n', 'Überprüfung!', 'é'])(
    'assumes Windows-1252 for %j, and says so',
    async (text) => {
      expect((await decode(iconv.encode(text, 'windows-1252')))._unsafeUnwrap()).toEqual({
        text,
        encoding: 'Windows-1252',
        warning: expect.stringContaining('assumed'),
      });
    },
  );

  it('keeps the accents of UTF-8 that has one damaged byte', async () => {
    const bytes = Buffer.concat([Buffer.from('Crème brûlée '), Buffer.of(0xc3)]);
    expect((await decode(bytes))._unsafeUnwrap()).toMatchObject({
      text: 'Crème brûlée \ufffd',
      warning: expect.stringContaining('damaged'),
    });
  });

  it.each(['', 'a', 'Buy milk\nCall\0 Ada about the report\nPay rent\n'])(
    'takes %j for UTF-8',
    async (text) => {
      expect((await decode(Buffer.from(text)))._unsafeUnwrap()).toEqual({ text, encoding: 'UTF-8' });
    },
  );

  it.each([
    ['.xlsx', Buffer.from('PK\x03\x04\x14\0')],
    ['PDF', Buffer.from('%PDF-1.7\n')],
    ['PNG', Buffer.from('89504e470d0a1a0a', 'hex')],
    ['binary', Buffer.alloc(64)],
    ['UTF-32', iconv.encode('Milk', 'utf-32le', { addBOM: true })],
    ['UTF-32', iconv.encode('Milk', 'utf-32be', { addBOM: false })],
    ['cut short', Buffer.from('\ufeffMilk', 'utf16le').subarray(0, -1)],
    ['cut short', Buffer.from('Milk\nEggs', 'utf16le').subarray(0, -1)],
    ['cut short', Buffer.from('\ufeffMilk 😀', 'utf16le').subarray(0, -2)],
  ])('refuses a file with a message that says "%s"', async (cause, bytes) => {
    expect((await decode(bytes))._unsafeUnwrapErr()).toContain(cause);
  });

  it('leaves any bytes as they were, and never throws', async () => {
    const property = fc.asyncProperty(fc.uint8Array({ maxLength: 300, size: 'max' }), async (bytes) => {
      const copy = bytes.slice();
      expect((await decode(bytes)).match(({ text }) => text, String)).toEqual(expect.any(String));
      expect(bytes).toEqual(copy);
    });
    await fc.assert(property, { seed: 7, numRuns: 300 });
  });
});
