import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decode, encode } from '../../src/system/encoding.ts';

const TEXT = '# Café 🔥\nsecond line\n';

describe('decode', () => {
  it.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['a byte-order mark', Buffer.from(`\uFEFF${TEXT}`)],
    ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
    ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
    ['UTF-16LE', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16()],
    ['UTF-16LE with no mark', Buffer.from(TEXT, 'utf16le')],
    ['UTF-16BE with no mark', Buffer.from(TEXT, 'utf16le').swap16()],
  ])('reads %s', (_, bytes) => {
    expect(decode(bytes)).toMatchObject({ text: TEXT });
  });

  it('refuses a legacy code page at the first byte that shows it', () => {
    expect(decode(Buffer.from('one\r\nCafé', 'latin1'))).toEqual({
      failure: expect.stringMatching(/0xE9.*legacy code page.*Save it as UTF-8/),
      position: { line: 2, column: 4 },
    });
  });

  it('refuses binary files and UTF-32', () => {
    expect(decode(Buffer.from([0xff, 0xfe, 0, 0, 0x41, 0, 0, 0]))).toHaveProperty('failure');
    expect(decode(Buffer.from([1, 0, 0, 2, 3]))).toHaveProperty('failure');
  });

  it('gives back the same bytes through encode, or refuses them', async () => {
    await fc.assert(
      fc.property(fc.uint8Array({ maxLength: 12 }), (array) => {
        const decoded = decode(Buffer.from(array));
        if ('raw' in decoded) {
          expect(encode(decoded.raw, decoded.encoding)).toEqual(Buffer.from(array));
        } else expect(decoded.failure).toContain('UTF-8');
      }),
      { seed: 1, numRuns: 2000 },
    );
  });
});
