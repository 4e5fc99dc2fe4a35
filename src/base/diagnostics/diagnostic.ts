import type { Message } from '../../../generated/messages.js';
import type { Loc } from '../source/loc.js';

export type Level = 'error' | 'warning';

/** Something wrong or doubtful in the Ruby source, and where. */
export class Diagnostic {
  readonly level: Level;
  readonly message: Message;
  readonly loc: Loc;

  constructor(level: Level, message: Message, loc: Loc) {
    this.level = level;
    this.message = message;
    this.loc = loc;
  }
}
