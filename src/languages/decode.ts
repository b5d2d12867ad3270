/** Turns a file's bytes into text, whichever common encoding it was saved in. */
import { Buffer, isUtf8 } from "node:buffer";
import { isScalarValue } from "../data/spelling.js";
import { InputError, Source } from "../ir/source.js";

type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "utf-32le" | "utf-32be" | "windows-1252";

/** UTF-32's little-endian mark starts with UTF-16's, so it comes first. */
const BYTE_ORDER_MARKS: readonly (readonly [Encoding, readonly number[]])[] = [
  ["utf-32le", [0xff, 0xfe, 0x00, 0x00]],
  ["utf-32be", [0x00, 0x00, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
  ["utf-8", [0xef, 0xbb, 0xbf]],
];

/** Windows-1252 from 0x80 to 0x9F, where it differs from Latin-1. Some versions of Node decode it as Latin-1. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** A character of UTF-8 beyond ASCII, or else one byte beyond it. */
const SEQUENCE_OR_BYTE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

const REPLACEMENT = 0xfffd;

/** How much of a file is looked at to tell its kind. */
const SAMPLE = 4096;

/** The text, without its byte-order mark or the Ctrl-Z that ends old DOS files. Refuses a binary file. */
export function decode(bytes: Uint8Array, file: string): string {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
  const body = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength).subarray(marked?.[1].length);
  const text = decodeAs(marked?.[0] ?? guessEncoding(body), body);
  let end = text.length;
  while (text[end - 1] === "\x1a") end--;
  const trimmed = text.slice(0, end);
  if (looksBinary(trimmed)) {
    throw new InputError("this is a binary file, not source text", { source: new Source(file, ""), start: 0, end: 0 });
  }
  return trimmed;
}

/** Programs are largely ASCII, so UTF-16 shows as zeros in every other byte. */
function guessEncoding(bytes: Buffer): Encoding {
  const size = Math.min(bytes.length, SAMPLE);
  const zeros = [0, 0];
  for (let index = 0; index < size; index++) if (bytes[index] === 0) zeros[index % 2]++;
  const [even, odd] = zeros;
  if (bytes.length % 2 === 0 && Math.abs(even - odd) > size / 16) return odd > even ? "utf-16le" : "utf-16be";
  return isUtf8(bytes) ? "utf-8" : "windows-1252";
}

function decodeAs(encoding: Encoding, bytes: Buffer): string {
  switch (encoding) {
    case "utf-8":
    case "utf-16le":
      return bytes.toString(encoding);
    case "utf-16be":
      return Buffer.from(bytes.subarray(0, bytes.length & ~1))
        .swap16()
        .toString("utf-16le");
    case "utf-32le":
      return decodeUtf32(bytes.length, (offset) => bytes.readUInt32LE(offset));
    case "utf-32be":
      return decodeUtf32(bytes.length, (offset) => bytes.readUInt32BE(offset));
    case "windows-1252":
      return decodeLegacy(bytes.toString("latin1"));
  }
}

/** A file that is UTF-8 for the most part has only its stray bytes read as Windows-1252. */
function decodeLegacy(latin1: string): string {
  let lead = 0;
  for (const [found] of latin1.matchAll(SEQUENCE_OR_BYTE)) lead += found.length > 1 ? 1 : -1;
  return latin1.replace(lead > 0 ? SEQUENCE_OR_BYTE : /[\x80-\x9f]/g, (found) =>
    found.length > 1 ? Buffer.from(found, "latin1").toString() : (WINDOWS_1252[found.charCodeAt(0) - 0x80] ?? found),
  );
}

function decodeUtf32(size: number, codeAt: (offset: number) => number): string {
  const characters: string[] = [];
  for (let offset = 0; offset + 4 <= size; offset += 4) {
    const code = codeAt(offset);
    characters.push(String.fromCodePoint(isScalarValue(code) ? code : REPLACEMENT));
  }
  return characters.join("");
}

/** Source text may hold a stray control character, in a string say, but not one in every twenty. */
function looksBinary(text: string): boolean {
  const size = Math.min(text.length, SAMPLE);
  let controls = 0;
  for (let index = 0; index < size; index++) {
    const code = text.charCodeAt(index);
    const usedInText = code >= 0x20 || (code >= 0x07 && code <= 0x0d) || code === 0x1b;
    if (!usedInText) controls++;
  }
  return controls > 2 && controls > size / 20;
}
