// Every name that Ruby takes in an encoding comment. They are not the web's labels: to Ruby `SJIS` is Windows-31J,
// `ISO-8859-1` is not Windows-1252, and `utf8` and `latin1` are no names at all.

import type { Charset } from './charsets.js';
import * as charsets from './charsets.js';

export type Encoding =
  | Charset
  | 'utf-8'
  | 'binary'
  | 'us-ascii'
  /** UTF-8 under another name, such as one for decomposed text or for a carrier's emoji. */
  | 'like-utf-8'
  /** Ruby reads it, but we can only while the file is all ASCII. */
  | 'no-table'
  /** Ruby knows it, and refuses it for source. */
  | 'not-ascii-compatible';

let byName: Map<string, Encoding> | undefined;

export function findEncoding(name: string): Encoding | undefined {
  // Not `toUpperCase` alone, which would find SJIS under `ſjis`.
  if (!/^[ -~]+$/.test(name)) return undefined;
  const capitals = name.toUpperCase();
  if (capitals === 'UTF-8') return 'utf-8';
  byName ??= new Map(listEncodings().flatMap(([names, encoding]) => names.split(' ').map((one) => [one, encoding])));
  return byName.get(capitals);
}

function listEncodings(): [names: string, encoding: Encoding][] {
  const iso = (part: number, charset = charsets.singleByte(`iso-8859-${part}`)): [string, Encoding] => [
    `ISO-8859-${part} ISO8859-${part}`,
    charset,
  ];
  const windows = (page: number, charset = charsets.singleByte(`windows-${page}`)): [string, Encoding] => [
    `WINDOWS-${page} CP${page}`,
    charset,
  ];
  const dosPages = [437, 720, 737, 775, 850, 852, 855, 857, 860, 861, 862, 863, 864, 865, 869];
  return [
    ['CP65001', 'utf-8'],
    ['BINARY ASCII-8BIT', 'binary'],
    ['US-ASCII ASCII ANSI_X3.4-1968 646', 'us-ascii'],
    ['UTF8-MAC UTF-8-MAC UTF-8-HFS UTF8-DOCOMO UTF8-KDDI UTF8-SOFTBANK', 'like-utf-8'],
    ['SHIFT_JIS', charsets.SHIFT_JIS],
    ['WINDOWS-31J CP932 CSWINDOWS31J SJIS PCK', charsets.WINDOWS_31J],
    ['EUC-JP EUCJP', charsets.EUC_JP],
    ['CP51932', charsets.CP51932],
    ['EUC-KR EUCKR', charsets.EUC_KR],
    ['CP949', charsets.CP949],
    ['GB2312 EUC-CN EUCCN', charsets.GB2312],
    ['GBK CP936', charsets.GBK],
    ['GB18030', charsets.GB18030],
    ['BIG5 CP950', charsets.BIG5],
    ...[2, 3, 4, 5, 6, 7, 8, 10, 13, 14, 15].map((part) => iso(part)),
    iso(1, charsets.ISO_8859_1),
    iso(9, charsets.ISO_8859_9),
    iso(11, charsets.ISO_8859_11),
    iso(16, charsets.ISO_8859_16),
    ['TIS-620', charsets.ISO_8859_11],
    ...[874, 1250, 1251, 1253, 1254, 1256, 1257, 1258].map((page) => windows(page)),
    windows(1252, charsets.WINDOWS_1252),
    windows(1255, charsets.WINDOWS_1255),
    ['KOI8-R CP878', charsets.singleByte('koi8-r')],
    ['KOI8-U', charsets.KOI8_U],
    ['IBM866 CP866', charsets.singleByte('ibm866')],
    ['MACROMAN', charsets.MAC_ROMAN],
    ...dosPages.map((page): [string, Encoding] => [`IBM${page} CP${page}`, 'no-table']),
    ['MACCENTEURO MACCROATIAN MACCYRILLIC MACGREEK MACICELAND MACROMANIA MACTHAI MACTURKISH MACUKRAINE', 'no-table'],
    ['BIG5-HKSCS BIG5-HKSCS:2008 BIG5-UAO CP951 EUC-TW EUCTW GB12345 GB1988 CESU-8 EMACS-MULE', 'no-table'],
    ['EUCJP-MS EUC-JP-MS EUC-JIS-2004 EUC-JISX0213 MACJAPANESE MACJAPAN', 'no-table'],
    ['SJIS-DOCOMO SJIS-KDDI SJIS-SOFTBANK STATELESS-ISO-2022-JP STATELESS-ISO-2022-JP-KDDI', 'no-table'],
    ['UTF-16 UTF-16BE UTF-16LE UCS-2BE UTF-32 UTF-32BE UTF-32LE UCS-4BE UCS-4LE UTF-7 CP65000', 'not-ascii-compatible'],
    ['ISO-2022-JP ISO2022-JP ISO-2022-JP-2 ISO2022-JP2 ISO-2022-JP-KDDI CP50220 CP50221', 'not-ascii-compatible'],
    ['IBM037 EBCDIC-CP-US', 'not-ascii-compatible'],
  ];
}
