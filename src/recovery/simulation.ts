// Asks the tables what would happen after some tokens, without running an action or touching the parser's stack. After
// `go(1`, `accepts(tRPAREN)` is true and `accepts(kEND)` false. Other files ask with telling tokens: where `[]` (tAREF)
// fits, a method's name is due, and where `&&` fits, an operand has just ended.

import { RULES, Table } from '../../generated/tables.js';
import { TokenType } from '../../generated/tokens.js';
import { actionAt, table } from '../base/tables/parser.js';
import { rows } from '../parser/stack.js';

/** Counts steps, so that a caller can keep the work on hopeless input linear. */
export interface Effort {
  steps: number;
}

/** The state of a symbol that was only imagined, on top of those below it. */
interface Imagined {
  readonly row: number;
  readonly below: Imagined | null;
  readonly count: number;
}

function imagine(state: number, below: Imagined | null): Imagined {
  return { row: state * Table.Width, below, count: below === null ? 1 : below.count + 1 };
}

function rowOf(top: number, imagined: Imagined | null): number {
  return imagined === null ? rows[top] : imagined.row;
}

/** An imagined parser: the real stack up to `top`, and more states on top of that. It never changes. */
export class Simulation {
  readonly top: number;
  readonly effort: Effort;
  readonly #imagined: Imagined | null;

  constructor(top: number, effort: Effort, imagined: Imagined | null = null) {
    this.top = top;
    this.effort = effort;
    this.#imagined = imagined;
  }

  /** Where its top symbol would stand on the real stack. */
  get height(): number {
    return this.top + (this.#imagined?.count ?? 0);
  }

  /** The length of the rule that its last token ends, or 0 if that is not decided yet. */
  get endedRuleLength(): number {
    const decision = actionAt(rowOf(this.top, this.#imagined), Table.NoToken);
    return decision === Table.NeedsToken ? 0 : RULES[decision - Table.States] & Table.LengthMask;
  }

  /** The state under its top symbol. */
  get rowBelow(): number {
    return this.#imagined === null ? rows[this.top - 1] : rowOf(this.top, this.#imagined.below);
  }

  /** Equal for two that behave alike. */
  get key(): string {
    let key = `${this.top}`;
    for (let state = this.#imagined; state !== null; state = state.below) key += ` ${state.row}`;
    return key;
  }

  /** The parser after `token`, or null if that is a syntax error. */
  after(token: TokenType): Simulation | null {
    let { top } = this;
    let imagined = this.#imagined;
    for (let row = rowOf(top, imagined); ; row = imagined.row) {
      this.effort.steps++;
      const action = actionAt(row, token);
      if (action === 0) return null;
      if (action < Table.States) return new Simulation(top, this.effort, imagine(action, imagined));
      const rule = RULES[action - Table.States];
      for (let length = rule & Table.LengthMask; length > 0; length--) {
        if (imagined === null) top--;
        else imagined = imagined.below;
      }
      imagined = imagine(table[rowOf(top, imagined) + (rule >> Table.SymbolShift)], imagined);
    }
  }

  afterAll(tokens: readonly TokenType[]): Simulation | null {
    return tokens.reduce<Simulation | null>((parser, token) => parser?.after(token) ?? null, this);
  }

  accepts(token: TokenType): boolean {
    return this.after(token) !== null;
  }

  /** Whether a statement can start. `BEGIN` fits only there, or as a name after `def`, where an expression does not. */
  get takesStatement(): boolean {
    return this.accepts(TokenType.klBEGIN) && this.accepts(TokenType.tSKIPPED);
  }
}
