// The legacy encodings that are built in, as Ruby defines them: which bytes make a character, and where its table
// differs from the nearest one that `TextDecoder` has, in Node or in a browser.

import { CODE_PAGES } from '../../../generated/code-pages.js';
import {
  type Extension,
  listBig5UserCharacters,
  listCodePage,
  listExtendedHangul,
  readCesu8,
  type Table,
} from './extensions.js';

/** One shape of character: for each of its bytes, the first and last value of every range allowed there. */
export type Form = readonly (readonly number[])[];

export interface Charset {
  /** Beyond ASCII, which all of them share. */
  readonly forms: readonly Form[];
  /** The `TextDecoder` label to build on. Without one, a byte is the code point of the same number. */
  readonly base?: string;
  /** Ruby's characters for a run of codes, by its first code. */
  readonly corrections?: Readonly<Record<number, string>>;
  readonly extension?: Extension;
  /** Stands between the file's codes and the base's table, where only some are the same or a rule gives the rest. */
  readonly read?: (code: number, base: Table) => string | null;
  /** Its codes of three and four bytes are told apart by more than their last two. */
  readonly hasPlanes?: boolean;
}

const EUC_BYTE = [0xa1, 0xfe];
const GBK_LEAD = [0x81, 0xfe];
const MULE_BYTE = [0xa0, 0xff];
const UTF8_TAIL = [0x80, 0xbf];
const DIGIT = [0x30, 0x39];
const SJIS_LEAD = [0x81, 0x9f, 0xe0, 0xfc];
const SJIS_TRAIL = [0x40, 0x7e, 0x80, 0xfc];
const GBK_TRAIL = [0x40, 0x7e, 0x80, 0xfe];
const BIG5_TRAIL = [0x40, 0x7e, 0xa1, 0xfe];
const CP949_TRAIL = [0x41, 0x5a, 0x61, 0x7a, 0x81, 0xfe];

const ANY_BYTE: Form = [[0x80, 0xff]];
const BYTE_80: Form = [[0x80, 0x80]];
const SJIS_KANA: Form = [[0xa1, 0xdf]];
const EUC_PAIR: Form = [EUC_BYTE, EUC_BYTE];
const GBK_PAIR: Form = [GBK_LEAD, GBK_TRAIL];

export function singleByte(base?: string, corrections?: Charset['corrections']): Charset {
  return { forms: [ANY_BYTE], base, corrections };
}

/** `packed` is one of the generated `CODE_PAGES`. */
export function codePage(packed: string): Charset {
  return { forms: [ANY_BYTE], read: () => null, extension: () => listCodePage(packed) };
}

export const WINDOWS_31J: Charset = { forms: [[SJIS_LEAD, SJIS_TRAIL], SJIS_KANA], base: 'shift_jis' };

/** The web has Microsoft's reading of seven JIS characters, the wave dash among them. Ruby has the standard's. */
export const SHIFT_JIS: Charset = {
  ...WINDOWS_31J,
  corrections: { 33116: '\u2014', 33120: '\u301c\u2016', 33148: '\u2212', 33169: '¢£', 33226: '¬' },
};

/** The carriers put their emoji on codes from here on. */
export const SJIS_WITH_EMOJI: Charset = { ...WINDOWS_31J, read: (code, base) => (code < 0xf340 ? base(code) : null) };

export const CP51932: Charset = {
  forms: [EUC_PAIR, [[0x8e, 0x8e], EUC_BYTE], [[0x8f, 0x8f], EUC_BYTE, EUC_BYTE]],
  base: 'euc-jp',
};

const JIS_CHARACTERS = { 41405: '\u2014', 41409: '\u301c\u2016', 41437: '\u2212', 41457: '¢£', 41676: '¬' };

export const EUC_JP: Charset = { ...CP51932, corrections: { ...JIS_CHARACTERS, 9413303: '~' } };

/** Rows 85 to 94 of both planes are the user's, and the two rows before them in the second are a vendor's. */
export const EUC_JP_MS: Charset = {
  ...CP51932,
  corrections: { 9413315: '\uffe4' },
  read: (code, base) => ((code & 0xffff) < (code > 0xffff ? 0xf300 : 0xf500) ? base(code) : null),
};

/** What it adds to JIS X 0208, its second plane included, is not what EUC-JP has there. */
export const EUC_JIS_2004: Charset = {
  ...EUC_JP,
  corrections: JIS_CHARACTERS,
  read: (code, base) => (code < 0xf500 ? base(code) : null),
};

/** A first byte names a character set. That of JIS X 0208 is followed by the code in EUC-JP. */
export const EMACS_MULE: Charset = {
  forms: [
    [[0x81, 0x8f], MULE_BYTE],
    [[0x90, 0x99], MULE_BYTE, MULE_BYTE],
    [[0x9a, 0x9b], [0xe0, 0xef], MULE_BYTE],
    [[0x9c, 0x9c], [0xf0, 0xf4], MULE_BYTE, MULE_BYTE],
    [[0x9d, 0x9d], [0xf5, 0xfe], MULE_BYTE, MULE_BYTE],
  ],
  base: 'euc-jp',
  read: (code, base) => (code >>> 16 === 0x92 ? base(code & 0xffff) : null),
  hasPlanes: true,
};

export const EUC_TW: Charset = {
  forms: [EUC_PAIR, [[0x8e, 0x8e], [0xa1, 0xb0], EUC_BYTE, EUC_BYTE]],
  read: () => null,
  hasPlanes: true,
};

/** UTF-8, but for a character past U+FFFF, which is written as its two surrogates. */
export const CESU_8: Charset = {
  forms: [
    [[0xc2, 0xdf], UTF8_TAIL],
    [[0xe0, 0xe0], [0xa0, 0xbf], UTF8_TAIL],
    [[0xe1, 0xec, 0xee, 0xef], UTF8_TAIL, UTF8_TAIL],
    [[0xed, 0xed], [0x80, 0x9f], UTF8_TAIL],
    [[0xed, 0xed], [0xa0, 0xaf], UTF8_TAIL, [0xed, 0xed], [0xb0, 0xbf], UTF8_TAIL],
  ],
  read: readCesu8,
};

export const EUC_KR: Charset = { forms: [EUC_PAIR], base: 'euc-kr', corrections: { 41702: '€®' } };

export const CP949: Charset = { ...EUC_KR, forms: [[GBK_LEAD, CP949_TRAIL], BYTE_80], extension: listExtendedHangul };

export const GB2312: Charset = { forms: [EUC_PAIR], base: 'gbk' };

/** It has the symbols of GB2312, but traditional characters where that has simplified ones. */
export const GB12345: Charset = { ...GB2312, read: (code, base) => (code < 0xb000 ? base(code) : null) };

export const GB1988: Charset = { forms: [ANY_BYTE], read: () => null };

export const GBK: Charset = { forms: [GBK_PAIR, BYTE_80], base: 'gbk' };

/** Ruby has the first edition, in which these were still private characters. */
export const GB18030: Charset = {
  forms: [GBK_PAIR, [GBK_LEAD, DIGIT, GBK_LEAD, DIGIT]],
  base: 'gb18030',
  corrections: {
    41888: '\ue5e5',
    42713: '\ue78d\ue78e\ue78f\ue790\ue791\ue792\ue793',
    42732: '\ue794\ue795',
    42739: '\ue796',
    43196: '\ue7c7',
    65113: '\ue81e',
    65121: '\ue826',
    65126: '\ue82b\ue82c',
    65133: '\ue832',
    65150: '\ue843',
    65168: '\ue854',
    65184: '\ue864',
    2167796791: '\u1e3f',
    2217845815: '\ufffd',
  },
};

export const BIG5: Charset = {
  forms: [[EUC_BYTE, BIG5_TRAIL]],
  base: 'big5',
  corrections: { 63998: '▓' },
  extension: listBig5UserCharacters,
};

export const CP951: Charset = { ...BIG5, corrections: { 63998: '\uffed' } };

export const BIG5_HKSCS: Charset = {
  ...BIG5,
  corrections: {
    ...CP951.corrections,
    41285: '•',
    41294: '\uff64',
    41410: '‾',
    41443: '\u223c',
    41458: '♁☉',
    41537: '\uff0f\uff3c',
    41540: '¥',
    41542: '¢£',
  },
};

// The web has no ISO-8859-1, -9 or -11: those labels give Windows pages, with letters where ISO has controls.
export const ISO_8859_1 = singleByte();
export const ISO_8859_9 = singleByte(undefined, { 208: 'Ğ', 221: 'İŞ', 240: 'ğ', 253: 'ış' });
export const ISO_8859_11 = singleByte('windows-874', { 128: '\x80', 133: '\x85', 145: '\x91\x92\x93\x94\x95\x96\x97' });

/** Some versions of Node read `windows-1252` as ISO-8859-1. Its five free bytes are controls, as on the web. */
export const WINDOWS_1252: Charset = { ...codePage(CODE_PAGES.cp1252), read: (code, base) => base(code) };

export const WINDOWS_1255 = singleByte('windows-1255', { 202: '\u05ba' });

/** Browsers put two Belarusian letters here. */
export const KOI8_U = singleByte('koi8-u', { 174: '╝', 190: '╬' });

export const MAC_ROMAN = singleByte('macintosh', { 189: '\u2126', 219: '¤' });
