import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { InputError } from "../../src/ir/source.js";
import { decode } from "../../src/languages/decode.js";

const TEXT = '(display "café λ 😀")\r\n';

const utf16 = (text) => Buffer.from(text, "utf16le");
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16 LE", utf16(TEXT)],
  ["UTF-16 BE", utf16(TEXT).swap16()],
  ["UTF-16 LE with a mark", utf16(`\ufeff${TEXT}`)],
  ["UTF-16 BE with a mark", utf16(`\ufeff${TEXT}`).swap16()],
  ["UTF-32 LE with a mark", utf32(`\ufeff${TEXT}`)],
  ["UTF-32 BE with a mark", utf32(`\ufeff${TEXT}`).swap32()],
  ["a file that ends in Ctrl-Z", Buffer.from(`${TEXT}\x1a`)],
])("decodes %s", (_, bytes) => {
  expect(decode(bytes, "a.scm")).toBe(TEXT);
});

test("takes what is not UTF-8 as Windows-1252", () => {
  expect(decode(Uint8Array.of(0x93, 0x63, 0xe9, 0x94, 0x80, 0x9f), "a.scm")).toBe("“cé”€Ÿ");
});

test("accepts an empty file, and a stray control character", () => {
  expect(decode(new Uint8Array(), "a.scm")).toBe("");
  expect(decode(Buffer.from('(display "a\0b\x01")'), "a.scm")).toBe('(display "a\0b\x01")');
});

test.each([
  ["compressed", gzipSync(TEXT.repeat(20))],
  ["all zeros", new Uint8Array(100)],
  ["every byte", Uint8Array.from({ length: 1024 }, (_, index) => index)],
])("refuses a binary file: %s", (_, bytes) => {
  expect(() => decode(bytes, "a.bin")).toThrow(InputError);
  expect(() => decode(bytes, "a.bin")).toThrow(/binary/);
});

test("one stray byte does not turn a UTF-8 file into Windows-1252, nor one likely pair the other way", () => {
  expect(decode(Buffer.concat([Buffer.from("(λ é) ; "), Buffer.of(0x96)]), "a")).toBe("(λ é) ; –");
  expect(decode(Buffer.from("\x93CAF\xc9\x94", "latin1"), "a")).toBe("“CAFÉ”");
});
