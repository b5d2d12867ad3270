/** The encodings of characters as bytes. */
import { isScalarValue } from "../../../data/spelling.js";

export interface Codec {
  /** Undefined for a character that it lacks. */
  encode(code: number): number[] | undefined;
  /** The first character of one or more bytes, or undefined if they are malformed, and how many bytes that takes. */
  decode(bytes: Uint8Array): [code: number | undefined, length: number];
  /** The length of the byte-order mark that the bytes start with, or 0. */
  markLength(bytes: Uint8Array): number;
}

/** No codec needs more bytes than this for a character. */
export const LONGEST_CHARACTER = 4;
export const REPLACEMENT = 0xfffd;
export const BYTE_ORDER_MARK = 0xfeff;

function codec(encode: Codec["encode"], decode: Codec["decode"]): Codec {
  const markLength = (bytes: Uint8Array): number => {
    const mark = encode(BYTE_ORDER_MARK) ?? [];
    return mark.every((byte, index) => bytes[index] === byte) ? mark.length : 0;
  };
  return { encode, decode, markLength };
}

export const LATIN_1 = codec(
  (code) => (code <= 0xff ? [code] : undefined),
  (bytes) => [bytes[0], 1],
);

/** The least character that takes one, two, three and four bytes of UTF-8. */
const LEAST_OF_LENGTH = [0, 0x80, 0x800, 0x10000];

export const UTF_8 = codec(
  (code) => (code < 0x80 ? [code] : [...Buffer.from(String.fromCodePoint(code))]),
  (bytes) => {
    // The first byte starts with as many ones as there are bytes, unless it stands alone.
    const length = Math.clz32(~bytes[0] << 24);
    if (length === 0) return [bytes[0], 1];
    if (length === 1 || length > LONGEST_CHARACTER) return [undefined, 1];
    let code = bytes[0] & (0x7f >> length);
    for (let index = 1; index < length; index++) {
      if ((bytes[index] & 0xc0) !== 0x80) return [undefined, index];
      code = (code << 6) | (bytes[index] & 0x3f);
    }
    return [code >= LEAST_OF_LENGTH[length - 1] && isScalarValue(code) ? code : undefined, length];
  },
);

function unitBytes(unit: number, size: number, little: boolean): number[] {
  return Array.from({ length: size }, (_, index) => (unit >> (8 * (little ? index : size - 1 - index))) & 0xff);
}

function unitAt(bytes: Uint8Array, at: number, size: number, little: boolean): number {
  let unit = 0;
  for (let index = 0; index < size; index++) unit = unit * 256 + bytes[at + (little ? size - 1 - index : index)];
  return unit;
}

export function utf16(little: boolean): Codec {
  return codec(
    (code) =>
      String.fromCodePoint(code)
        .split("")
        .flatMap((unit) => unitBytes(unit.charCodeAt(0), 2, little)),
    (bytes) => {
      if (bytes.length < 2) return [undefined, bytes.length];
      const units = (bytes.length < 4 ? [0] : [0, 2]).map((at) => unitAt(bytes, at, 2, little));
      const code = String.fromCharCode(...units).codePointAt(0) ?? 0;
      return [isScalarValue(code) ? code : undefined, code > 0xffff ? 4 : 2];
    },
  );
}

export function utf32(little: boolean): Codec {
  return codec(
    (code) => unitBytes(code, 4, little),
    (bytes) => {
      if (bytes.length < 4) return [undefined, bytes.length];
      const code = unitAt(bytes, 0, 4, little);
      return [isScalarValue(code) ? code : undefined, 4];
    },
  );
}

/** What is malformed is replaced. */
export function decodeAll(bytes: Uint8Array, { decode }: Codec): number[] {
  const codes: number[] = [];
  for (let at = 0; at < bytes.length; ) {
    const [code, length] = decode(bytes.subarray(at, at + LONGEST_CHARACTER));
    codes.push(code ?? REPLACEMENT);
    at += length;
  }
  return codes;
}
