// What the generated tables have room for. Past a limit they would be misread, so generation stops.

import { Packing } from '../src/base/tables/packed.js';

/** A rule's length is four bits of its entry in RULES, and the symbol that it makes is the other twelve. */
export const MOST_SYMBOLS_IN_RULE = 15;
export const MOST_SYMBOLS: number = 1 << 12;

/** A cell of a packed table holds a state or a rule. */
export const MOST_CELL_VALUES: number = Packing.Largest;

/** Each is a byte of an entry in OUTCOMES. Handlers count from 1, and one with a warning counts apart. */
export const MOST_TOKENS = 256;
export const MOST_HANDLERS = 255;

/** A row of the scanner has 128 cells, the first of which is the lexeme. */
export const MOST_BYTE_CLASSES = 127;
