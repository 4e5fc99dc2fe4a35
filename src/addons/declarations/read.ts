// The one reader of declarations: a pass that turns a tree into plain facts. `symbols_of`, the project index and the
// Kuniri outline are views of what it gives.

import { children, type Node, type ParserResult } from '../../index.js';
import { atTopLevel, type Context, inScope, lookingAhead, underCondition } from './context.js';
import { RUBY } from './macros.js';
import { CallReader } from './read-calls.js';
import { readAssignment, readClass, readMultipleAssignment } from './read-constants.js';
import { readAlias, readDef, readUndef } from './read-methods.js';
import { type Declarations, Reading, type ReadOptions } from './reading.js';

export function readDeclarations(result: ParserResult, options: ReadOptions = {}): Declarations {
  const { path = '', dialect = RUBY, usages = true, insideMethods = true } = options;
  const reading = new Reading(result, { path, dialect, usages, insideMethods });
  const calls = new CallReader(reading);
  reading.push(result.ast, atTopLevel(reading.top));
  for (let step = reading.pop(); step !== null; step = reading.pop()) {
    if (step.isResumed) calls.resume(step.node, step.context);
    else visit(step.node, step.context, reading, calls);
  }
  const { top, facts } = reading;
  if (top.entries.length > 0 || top.mixins.length > 0) facts.bodies.push(top);
  return reading;
}

function visit(node: Node, context: Context, reading: Reading, calls: CallReader): void {
  switch (node.type) {
    case 'Send':
    case 'CSend':
      calls.readSend(node, null, context);
      break;

    // Most other nodes are these. They declare nothing, and `children` would make a list for each.
    case 'Lvar':
    case 'Sym':
    case 'Str':
    case 'Int':
    case 'Ivar':
    case 'Arg':
    case 'Nil':
    case 'True':
    case 'False':
    case 'Self_':
    case 'Procarg0':
      break;
    case 'Begin':
      reading.pushAll(node.statements, context);
      break;
    case 'Lvasgn':
    case 'Ivasgn':
      reading.push(node.value, context);
      break;
    case 'Array':
      reading.pushAll(node.elements, context);
      break;
    case 'Args':
    case 'Return':
      reading.pushAll(node.args, context);
      break;
    case 'Dstr':
    case 'Regexp':
      reading.pushAll(node.parts, context);
      break;
    case 'Hash':
    case 'Kwargs':
      reading.pushAll(node.pairs, context);
      break;

    case 'Const':
      reading.read(node, context);
      break;
    case 'Pair':
      // In `{ X: }`, the key is the constant too.
      if (node.value.type === 'Const' && node.value.name_l.begin === node.key.expression_l.begin) {
        reading.use(reading.nameOf(node.value, context, 'shorthand'));
      } else reading.push(node.value, context);
      reading.push(node.key, context);
      break;
    case 'Defined':
      reading.push(node.value, lookingAhead(context));
      break;

    case 'Class':
    case 'Module':
      readClass(node, context, reading);
      break;
    case 'SClass':
      reading.push(node.body, inScope(context, calls.readSingleton(node.expr, context), context.site.parent));
      break;
    case 'Casgn':
      readAssignment(node, node, node.value, context, reading);
      break;
    case 'Masgn':
      readMultipleAssignment(node, context, reading);
      break;
    case 'OrAsgn':
    case 'AndAsgn':
    case 'OpAsgn':
      if (node.type === 'OrAsgn' && node.recv.type === 'Casgn')
        readAssignment(node, node.recv, node.value, context, reading);
      else calls.readUpdate(node.recv, node.value, context);
      break;

    case 'Def':
      readDef(node, context.owner, context, reading);
      break;
    case 'Defs':
      readDef(node, calls.readSingleton(node.definee, context), context, reading);
      break;
    case 'Alias':
      readAlias(node, context, reading);
      break;
    case 'Undef':
      readUndef(node, context, reading);
      break;
    case 'Block':
    case 'Numblock':
    case 'Itblock':
      calls.readBlock(node, context);
      break;
    case 'Index':
    case 'IndexAsgn':
      calls.readIndex(node, context);
      break;
    case 'Super':
    case 'ZSuper':
      calls.readSuper(node, context);
      break;

    case 'IfMod':
      reading.push(node.cond, underCondition(context));
      reading.push(node.if_true ?? node.if_false, underCondition(context));
      break;
    case 'If':
    case 'IfTernary':
    case 'Case':
    case 'CaseMatch':
    case 'And':
    case 'Or':
    case 'RescueBody':
      reading.pushAll(children(node), underCondition(context));
      break;
    default:
      reading.pushAll(children(node), context);
  }
}
