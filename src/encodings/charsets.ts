// The legacy encodings that are built in, as Ruby defines them: which bytes make a character, and where its table
// differs from the nearest one that `TextDecoder` has, in Node or in a browser.

import { type Extension, listBig5UserCharacters, listExtendedHangul } from './extensions.js';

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
}

const EUC_BYTE = [0xa1, 0xfe];
const GBK_LEAD = [0x81, 0xfe];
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

export const WINDOWS_31J: Charset = { forms: [[SJIS_LEAD, SJIS_TRAIL], SJIS_KANA], base: 'shift_jis' };

/** The web has Microsoft's reading of seven JIS characters, the wave dash among them. Ruby has the standard's. */
export const SHIFT_JIS: Charset = {
  ...WINDOWS_31J,
  corrections: { 33116: '\u2014', 33120: '\u301c\u2016', 33148: '\u2212', 33169: '¢£', 33226: '¬' },
};

export const CP51932: Charset = {
  forms: [EUC_PAIR, [[0x8e, 0x8e], EUC_BYTE], [[0x8f, 0x8f], EUC_BYTE, EUC_BYTE]],
  base: 'euc-jp',
};

export const EUC_JP: Charset = {
  ...CP51932,
  corrections: { 41405: '\u2014', 41409: '\u301c\u2016', 41437: '\u2212', 41457: '¢£', 41676: '¬', 9413303: '~' },
};

export const EUC_KR: Charset = { forms: [EUC_PAIR], base: 'euc-kr', corrections: { 41702: '€®' } };

export const CP949: Charset = { ...EUC_KR, forms: [[GBK_LEAD, CP949_TRAIL], BYTE_80], extension: listExtendedHangul };

export const GB2312: Charset = { forms: [EUC_PAIR], base: 'gbk' };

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

// The web has no ISO-8859-1, -9 or -11: those labels give Windows pages, with letters where ISO has controls.
export const ISO_8859_1 = singleByte();
export const ISO_8859_9 = singleByte(undefined, { 208: 'Ğ', 221: 'İŞ', 240: 'ğ', 253: 'ış' });
export const ISO_8859_11 = singleByte('windows-874', { 128: '\x80', 133: '\x85', 145: '\x91\x92\x93\x94\x95\x96\x97' });

/** Node has no table for this one. */
export const ISO_8859_16 = singleByte(undefined, {
  161: 'ĄąŁ€„Š§š©Ș«Ź\xadźŻ°±ČłŽ”¶·žčș»ŒœŸż',
  192: 'ÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚß',
  224: 'àáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ',
});

/** Some versions of Node read `windows-1252` as ISO-8859-1. */
export const WINDOWS_1252 = singleByte(undefined, { 128: '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ' });

export const WINDOWS_1255 = singleByte('windows-1255', { 202: '\u05ba' });

/** Browsers put two Belarusian letters here. */
export const KOI8_U = singleByte('koi8-u', { 174: '╝', 190: '╬' });

export const MAC_ROMAN = singleByte('macintosh', { 189: '\u2126', 219: '¤' });
