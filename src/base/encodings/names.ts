// Every name that Ruby takes in an encoding comment. They are not the web's labels: to Ruby `SJIS` is Windows-31J,
// `ISO-8859-1` is not Windows-1252, and `utf8` and `latin1` are no names at all.

import { CODE_PAGES } from '../../../generated/code-pages.js';
import type { Charset } from './charsets.js';
import * as charsets from './charsets.js';
import { type FileEncoding, UTF_8 } from './source-encoding.js';

export type Reading =
  | Charset
  | 'utf-8'
  | 'binary'
  | 'us-ascii'
  /** UTF-8 under another name, such as one for decomposed text or for a carrier's emoji. */
  | 'like-utf-8'
  /** Ruby knows it, and refuses it for source. */
  | 'not-ascii-compatible';

export interface Encoding extends FileEncoding {
  readonly reading: Reading;
}

/** Ruby's own name comes first, then its aliases. A comma parts encodings that are read alike. */
type Row = [names: string, reading: Reading];

const PLAIN_UTF_8: Encoding = { ...UTF_8, reading: 'utf-8' };

/** The full-width Latin, the Greek and the Cyrillic ones of JIS X 0208. */
const JAPANESE_CAPITALS = '[\uff21-\uff3a\u0391-\u03a9\u0401\u0410-\u042f]';

let byName: Map<string, Encoding> | undefined;

export function findEncoding(name: string): Encoding | undefined {
  // Not `toUpperCase` alone, which would find SJIS under `ſjis`.
  if (!/^[ -~]+$/.test(name)) return undefined;
  const capitals = name.toUpperCase();
  if (capitals === 'UTF-8' || capitals === 'CP65001') return PLAIN_UTF_8;
  byName ??= new Map([
    ...index(listWithLetterCase(), UTF_8.capitals),
    ...index(listJapanese(), JAPANESE_CAPITALS),
    ...index(listWithoutLetterCase(), null),
  ]);
  return byName.get(capitals);
}

function index(rows: Row[], capitals: string | null): [string, Encoding][] {
  return rows.flatMap(([row, reading]) =>
    row.split(', ').flatMap((names) => {
      const encoding = { name: names.split(' ')[0], reading, capitals };
      return names.split(' ').map((name): [string, Encoding] => [name.toUpperCase(), encoding]);
    }),
  );
}

function iso(part: number, charset = charsets.singleByte(`iso-8859-${part}`)): Row {
  return [`ISO-8859-${part} ISO8859-${part}`, charset];
}

function windows(page: number, charset = charsets.singleByte(`windows-${page}`)): Row {
  return [`Windows-${page} CP${page}`, charset];
}

function listWithLetterCase(): Row[] {
  return [
    ['UTF8-MAC UTF-8-MAC UTF-8-HFS, UTF8-DoCoMo, UTF8-KDDI, UTF8-SoftBank', 'like-utf-8'],
    ['CESU-8', charsets.CESU_8],
    ...[2, 3, 4, 5, 6, 7, 8, 10, 13, 14, 15].map((part) => iso(part)),
    iso(1, charsets.ISO_8859_1),
    iso(9, charsets.ISO_8859_9),
    iso(11, charsets.ISO_8859_11),
    iso(16, charsets.codePage(CODE_PAGES.iso885916)),
    ...[1250, 1251, 1253, 1254, 1257].map((page) => windows(page)),
    windows(1252, charsets.WINDOWS_1252),
    ['KOI8-R CP878', charsets.singleByte('koi8-r')],
    ['KOI8-U', charsets.KOI8_U],
  ];
}

function listJapanese(): Row[] {
  return [
    ['Shift_JIS, MacJapanese MacJapan', charsets.SHIFT_JIS],
    ['Windows-31J CP932 csWindows31J SJIS PCK, SJIS-DoCoMo', charsets.WINDOWS_31J],
    ['SJIS-KDDI, SJIS-SoftBank', charsets.SJIS_WITH_EMOJI],
    ['EUC-JP eucJP', charsets.EUC_JP],
    ['CP51932', charsets.CP51932],
    ['eucJP-ms euc-jp-ms', charsets.EUC_JP_MS],
    ['EUC-JIS-2004 EUC-JISX0213', charsets.EUC_JIS_2004],
  ];
}

/** Many of these have capitals, but Ruby knows of none beyond ASCII. */
function listWithoutLetterCase(): Row[] {
  const pages = Object.entries(CODE_PAGES).flatMap(([page, packed]): Row[] => {
    const number = /^cp(\d{3})$/.exec(page)?.[1];
    if (number === undefined) return page.startsWith('mac') ? [[page, charsets.codePage(packed)]] : [];
    const names = number === '850' ? 'CP850 IBM850' : `IBM${number}${/85[25]/.test(number) ? ',' : ''} CP${number}`;
    return [[names, charsets.codePage(packed)]];
  });
  return [
    ['ASCII-8BIT BINARY', 'binary'],
    ['US-ASCII ASCII ANSI_X3.4-1968 646', 'us-ascii'],
    ['EUC-KR eucKR', charsets.EUC_KR],
    ['CP949', charsets.CP949],
    ['GB2312 EUC-CN eucCN', charsets.GB2312],
    ['GB12345', charsets.GB12345],
    ['GBK CP936', charsets.GBK],
    ['GB18030', charsets.GB18030],
    ['GB1988', charsets.GB1988],
    ['Big5, CP950, Big5-UAO', charsets.BIG5],
    ['CP951', charsets.CP951],
    ['Big5-HKSCS Big5-HKSCS:2008', charsets.BIG5_HKSCS],
    ['EUC-TW eucTW', charsets.EUC_TW],
    ['Emacs-Mule, stateless-ISO-2022-JP, stateless-ISO-2022-JP-KDDI', charsets.EMACS_MULE],
    ['TIS-620', charsets.ISO_8859_11],
    ...[874, 1256, 1258].map((page) => windows(page)),
    windows(1255, charsets.WINDOWS_1255),
    ['IBM866 CP866', charsets.singleByte('ibm866')],
    ['macRoman', charsets.MAC_ROMAN],
    ...pages,
    ['UTF-16, UTF-16BE UCS-2BE, UTF-16LE, UTF-32, UTF-32BE UCS-4BE, UTF-32LE UCS-4LE', 'not-ascii-compatible'],
    ['ISO-2022-JP ISO2022-JP, ISO-2022-JP-2 ISO2022-JP2, ISO-2022-JP-KDDI', 'not-ascii-compatible'],
    ['CP50220, CP50221, UTF-7 CP65000, IBM037 ebcdic-cp-us', 'not-ascii-compatible'],
  ];
}
