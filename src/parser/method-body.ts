// The core's part of `ruby-syntax/erb`: it reads the Ruby of a template as the body of a method.

import type { Node } from '../../generated/nodes.js';
import { Loc } from '../base/source/loc.js';
import type { MethodBody } from '../base/source/template.js';
import type { Outcome } from './driver.js';
import { Pass } from './pass.js';
import { Needs } from './pending-jumps.js';
import { Anonymous, ScopeKind } from './scope.js';

/** There is no `def` and `end` around it, which would get the blame for a stray or missing `end`. */
export class MethodBodyPass extends Pass {
  enter({ locals, takesKeywords }: MethodBody): this {
    const { scopes } = this.parser;
    scopes.open(ScopeKind.Method);
    if (takesKeywords) scopes.current.anonymous = Anonymous.KeywordRest;
    for (const local of locals) scopes.declare(this.lexer.names.ofText(local));
    return this;
  }

  override finish(outcome: Outcome): Node | null {
    this.parser.jumps.claim(Needs.Method, new Loc(0, 0));
    return super.finish(outcome);
  }
}
