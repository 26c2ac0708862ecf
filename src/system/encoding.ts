/** Converts between a file's bytes and its text, for UTF-8 and UTF-16. */
import { isUtf8 } from 'node:buffer';
import { type Position, positionAt } from '../model/source.ts';

type Charset = 'utf-8' | 'utf-16le' | 'utf-16be';

export interface Encoding {
  charset: Charset;
  byteOrderMark: boolean;
}

interface DecodedText {
  /** The text with every line end changed to `\n`. */
  text: string;
  /** The text with the file's own line ends. `encode(raw, encoding)` gives the bytes back. */
  raw: string;
  encoding: Encoding;
}

interface DecodingFailure {
  /** A message for the author, with the remedy. */
  failure: string;
  position: Position;
}

export type Decoded = DecodedText | DecodingFailure;

/** How many bytes are examined to recognise UTF-16 that has no byte-order mark. */
const SAMPLE_BYTES = 4096;

function charsetFromMark(bytes: Buffer): Charset | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  return undefined;
}

/** In UTF-16 an ASCII character has one zero byte, and its position shows the byte order. */
function guessCharset(bytes: Buffer): Charset {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (bytes.length % 2 === 1 || !sample.includes(0)) return 'utf-8';

  const evenZeros = sample.filter((byte, offset) => byte === 0 && offset % 2 === 0).length;
  const oddZeros = sample.filter((byte, offset) => byte === 0 && offset % 2 === 1).length;
  const dominates = (zeros: number, otherZeros: number): boolean =>
    zeros > sample.length / 16 && zeros > otherZeros * 4;
  if (dominates(oddZeros, evenZeros)) return 'utf-16le';
  if (dominates(evenZeros, oddZeros)) return 'utf-16be';
  return 'utf-8';
}

function detectEncoding(bytes: Buffer): Encoding {
  const marked = charsetFromMark(bytes);
  return { charset: marked ?? guessCharset(bytes), byteOrderMark: marked !== undefined };
}

function markLength({ charset, byteOrderMark }: Encoding): number {
  if (!byteOrderMark) return 0;
  return charset === 'utf-8' ? 3 : 2;
}

/** Changes `\r\n` and `\r` to `\n`. */
export function withLineFeeds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** Makes a failure whose position is the end of `validText`. */
function failureAfter(validText: string, cause: string): DecodingFailure {
  const text = withLineFeeds(validText);
  return { failure: `${cause} Save it as UTF-8.`, position: positionAt(text, text.length) };
}

/** Returns the offset at which the first invalid UTF-8 sequence starts. */
function firstInvalidByte(bytes: Buffer): number {
  // Decoding replaces each invalid sequence, so the round trip differs at or just after the first.
  const roundTrip = Buffer.from(bytes.toString('utf8'));
  let offset = bytes.findIndex((byte, index) => byte !== roundTrip[index]);
  if (offset < 0) offset = bytes.length - 1;
  while (offset > 0 && !isUtf8(bytes.subarray(0, offset))) offset--;
  return offset;
}

/** Legacy code pages cannot be distinguished with certainty, so they are refused, not guessed. */
function decodeUtf8(bytes: Buffer): string | DecodingFailure {
  if (isUtf8(bytes)) return bytes.toString('utf8');
  const offset = firstInvalidByte(bytes);
  const hex = (bytes[offset] ?? 0).toString(16).toUpperCase();
  return failureAfter(
    bytes.toString('utf8', 0, offset),
    `Byte 0x${hex} is not UTF-8: ` +
      "the file's encoding is probably a legacy code page such as Windows-1252.",
  );
}

function decodeUtf16(bytes: Buffer, charset: Charset): string | DecodingFailure {
  if (bytes.length % 2 === 1) {
    return failureAfter('', "The file's UTF-16 encoding ends in the middle of a character.");
  }
  const littleEndian = charset === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes;
  const text = littleEndian.toString('utf16le');
  if (text.isWellFormed()) return text;
  return failureAfter('', "The file's UTF-16 encoding holds half of a character.");
}

/** Reads UTF-8 or UTF-16, with or without a byte-order mark and with any line ends. */
export function decode(bytes: Buffer): Decoded {
  const encoding = detectEncoding(bytes);
  const body = bytes.subarray(markLength(encoding));
  const raw = encoding.charset === 'utf-8' ? decodeUtf8(body) : decodeUtf16(body, encoding.charset);
  if (typeof raw !== 'string') return raw;

  const zeroOffset = raw.indexOf('\0');
  if (zeroOffset >= 0) {
    const cause = 'The file holds a zero byte: it is binary, or its encoding is UTF-32.';
    return failureAfter(raw.slice(0, zeroOffset), cause);
  }
  return { text: withLineFeeds(raw), raw, encoding };
}

/** Converts text back to bytes. Line ends are written as they are in `raw`. */
export function encode(raw: string, { charset, byteOrderMark }: Encoding): Buffer {
  const text = byteOrderMark ? `\uFEFF${raw}` : raw;
  const bytes = Buffer.from(text, charset === 'utf-8' ? 'utf8' : 'utf16le');
  return charset === 'utf-16be' ? bytes.swap16() : bytes;
}
