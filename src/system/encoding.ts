import { isUtf8 } from 'node:buffer';
import { type Position, positionAt } from '../model/source.ts';

export interface Encoding {
  charset: 'utf-8' | 'utf-16le' | 'utf-16be';
  byteOrderMark: boolean;
}

/** `raw` keeps the file's own line ends, so that `encode(raw, encoding)` gives its bytes back. */
export type Decoded =
  { text: string; raw: string; encoding: Encoding } | { failure: string; position: Position };

const REMEDY = 'Save it as UTF-8.';

function detect(bytes: Buffer): Encoding {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) {
    return { charset: 'utf-8', byteOrderMark: true };
  }
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return { charset: 'utf-16le', byteOrderMark: true };
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return { charset: 'utf-16be', byteOrderMark: true };
  // Without a mark, UTF-16 shows in the zero half of its ASCII characters.
  const head = bytes.subarray(0, 4096);
  if (bytes.length % 2 === 0 && head.includes(0)) {
    const zeros = (parity: number): number =>
      head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
    const [even, odd] = [zeros(0), zeros(1)];
    if (odd > head.length / 16 && odd > even * 4) {
      return { charset: 'utf-16le', byteOrderMark: false };
    }
    if (even > head.length / 16 && even > odd * 4) {
      return { charset: 'utf-16be', byteOrderMark: false };
    }
  }
  return { charset: 'utf-8', byteOrderMark: false };
}

function withLineFeeds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

function refuse(before: string, failure: string): Decoded {
  const text = withLineFeeds(before);
  return { failure, position: positionAt(text, text.length) };
}

/** Legacy code pages cannot be told apart with certainty, so they are refused rather than guessed. */
function refuseLegacy(bytes: Buffer): Decoded {
  const mended = Buffer.from(bytes.toString('utf8'));
  let at = bytes.findIndex((byte, index) => byte !== mended[index]);
  if (at < 0) at = bytes.length - 1;
  while (at > 0 && !isUtf8(bytes.subarray(0, at))) at--;
  const byte = (bytes[at] ?? 0).toString(16).toUpperCase();
  const cause = `Byte 0x${byte} is not UTF-8: the file's encoding is probably a legacy code page such as Windows-1252.`;
  return refuse(bytes.toString('utf8', 0, at), `${cause} ${REMEDY}`);
}

/** Reads UTF-8 or UTF-16, with or without a byte-order mark and with any line ends. */
export function decode(bytes: Buffer): Decoded {
  const encoding = detect(bytes);
  const body = bytes.subarray(encoding.byteOrderMark ? (encoding.charset === 'utf-8' ? 3 : 2) : 0);
  let raw: string;
  if (encoding.charset === 'utf-8') {
    if (!isUtf8(body)) return refuseLegacy(body);
    raw = body.toString('utf8');
  } else {
    if (body.length % 2 === 1) {
      return refuse('', `The file's UTF-16 encoding ends in the middle of a character. ${REMEDY}`);
    }
    raw = (encoding.charset === 'utf-16be' ? Buffer.from(body).swap16() : body).toString('utf16le');
    if (!raw.isWellFormed()) {
      return refuse('', `The file's UTF-16 encoding holds half of a character. ${REMEDY}`);
    }
  }
  const zero = raw.indexOf('\0');
  if (zero >= 0) {
    return refuse(
      raw.slice(0, zero),
      `The file holds a zero byte: it is binary, or its encoding is UTF-32. ${REMEDY}`,
    );
  }
  return { text: withLineFeeds(raw), raw, encoding };
}

export function encode(raw: string, { charset, byteOrderMark }: Encoding): Buffer {
  const bytes = Buffer.from(
    byteOrderMark ? `\uFEFF${raw}` : raw,
    charset === 'utf-8' ? 'utf8' : 'utf16le',
  );
  return charset === 'utf-16be' ? bytes.swap16() : bytes;
}
