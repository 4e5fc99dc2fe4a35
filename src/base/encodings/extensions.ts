// Parts of Ruby's tables that some runtimes lack, and that follow a rule, so that they need not be spelled out.

/** Takes a character's bytes as one big-endian number, and gives `null` if Unicode has no such character. */
export type Table = (code: number) => string | null;

/** The characters to add to a table, by their codes. */
export type Extension = (base: Table) => Map<number, string>;

/** Big5's two areas for users' own characters, where browsers put Hong Kong's: first code, last, first code point. */
const BIG5_USER_AREAS = [
  [0xc6a1, 0xc8fe, 0xf6b1],
  [0xfa40, 0xfefe, 0xe000],
];

export function listBig5UserCharacters(): Map<number, string> {
  const extension = new Map<number, string>();
  for (const [first, last, firstPoint] of BIG5_USER_AREAS) {
    for (let code = first, point = firstPoint; code <= last; code++) {
      const trail = code & 0xff;
      if (isEucTrail(trail) || (trail >= 0x40 && trail <= 0x7e)) extension.set(code, String.fromCharCode(point++));
    }
  }
  return extension;
}

/** CP949 puts the Hangul syllables that EUC-KR lacks, in Unicode's order, on the codes that EUC-KR leaves free. */
export function listExtendedHangul(eucKr: Table): Map<number, string> {
  const inEucKr = new Set<string | null>();
  for (let code = 0xb0a1; code <= 0xc8fe; code++) {
    if (isEucTrail(code & 0xff)) inEucKr.add(eucKr(code));
  }
  const extension = new Map<number, string>();
  let code = 0x8141;
  for (let point = 0xac00; point <= 0xd7a3; point++) {
    const syllable = String.fromCharCode(point);
    if (inEucKr.has(syllable)) continue;
    while (!isExtendedHangulCode(code)) code++;
    extension.set(code++, syllable);
  }
  return extension;
}

function isExtendedHangulCode(code: number): boolean {
  const trail = code & 0xff;
  if (isEucTrail(trail)) return code < 0xa100;
  return /[A-Za-z\x81-\xa0]/.test(String.fromCharCode(trail));
}

function isEucTrail(byte: number): boolean {
  return byte >= 0xa1 && byte <= 0xfe;
}

/** Unpacks one of the generated `CODE_PAGES`. */
export function listCodePage(packed: string): Map<number, string> {
  const points: number[] = [];
  for (const character of packed) {
    if (character > '9') points.push(character.charCodeAt(0));
    else for (let run = Number(character); run > 0; run--) points.push(points[points.length - 1] + 1);
  }
  return new Map(points.flatMap((point, low) => (point === 0xfffd ? [] : [[0x80 + low, String.fromCharCode(point)]])));
}

export function readCesu8(code: number): string {
  const unit = (bytes: number): number => ((bytes >> 4) & 0xf000) | ((bytes >> 2) & 0xfc0) | (bytes & 0x3f);
  if (code > 0xffffff) return String.fromCharCode(unit(code / 0x1000000), unit(code % 0x1000000));
  return String.fromCharCode(unit(code));
}
