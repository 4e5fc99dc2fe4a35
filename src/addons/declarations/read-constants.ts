// The code that defines a constant: `class`, `module`, and an assignment, whose value may make a class too.

import { type Casgn, type Class, children, has_type, type Masgn, type Module, type Node } from '../../index.js';
import { withoutParentheses } from '../analysis/values.js';
import { type ClassMaker, classMaker, givenNames } from './calls.js';
import { awaiting, type Context, inClassBlock, inScope, newOwner, type Owner } from './context.js';
import { addMadeMethods } from './members.js';
import type { Reading } from './reading.js';

export function readClass(node: Class | Module, context: Context, reading: Reading): void {
  const kind = node.type === 'Class' ? 'class' : 'module';
  const body = reading.addConstant(kind, reading.nameOf(node.name, context), node, context);
  reading.push(node.body, inScope(context, newOwner(body), body));
  if (node.type === 'Module' || node.superclass === null) return;
  const maker = classMaker(node.superclass);
  if (maker) readMadeClass(node.superclass, maker, newOwner(body), awaiting(context, body), reading);
  else body.superclass = reading.read(node.superclass, awaiting(context, body)) ?? 'unknown';
}

/** `node` is all of it, as in `LIMIT ||= 5`. In a chain such as `Old = Older = Real`, each name gets the last value. */
export function readAssignment(
  node: Node,
  target: Casgn,
  assigned: Node | null,
  context: Context,
  reading: Reading,
): void {
  const links = [{ node, target }];
  let value = assigned && withoutParentheses(assigned);
  while ((value?.type === 'Casgn' || value?.type === 'Lvasgn') && value.value !== null) {
    if (value.type === 'Casgn') links.push({ node: value, target: value });
    value = withoutParentheses(value.value);
  }
  const maker = classMaker(value);
  // A new class takes the name that it is first assigned to, which is the last one written.
  const bodies = links.map((link, index) => {
    const kind = maker && index === links.length - 1 ? maker.kind : 'value';
    return reading.addConstant(kind, reading.nameOf(link.target, context), link.node, context);
  });
  const last = bodies[bodies.length - 1];
  if (maker && value) readMadeClass(value, maker, newOwner(last), awaiting(context, last), reading);
  else last.alias = reading.read(value, awaiting(context, last));
  for (const body of bodies.slice(0, -1)) body.alias = maker ? last.name : last.alias;
}

/** `Old, Older = New, Newer` assigns in pairs, up to a `*` on either side. */
export function readMultipleAssignment({ lhs, rhs }: Masgn, context: Context, reading: Reading): void {
  if (lhs.type !== 'Mlhs' || rhs.type !== 'Array') {
    reading.pushAll([lhs, rhs], context);
    return;
  }
  const unpaired: Node[] = [];
  let index = 0;
  for (; index < Math.min(lhs.items.length, rhs.elements.length); index++) {
    const [target, value] = [lhs.items[index], rhs.elements[index]];
    if (target.type === 'Splat' || value.type === 'Splat') break;
    if (target.type === 'Casgn') readAssignment(target, target, value, context, reading);
    else unpaired.push(target, value);
  }
  reading.pushAll([...unpaired, ...lhs.items.slice(index), ...rhs.elements.slice(index)], context);
}

/** `node` is the `Struct.new(:x)` that makes the owner's class, with its block if it has one. */
export function readMadeClass(node: Node, maker: ClassMaker, owner: Owner, context: Context, reading: Reading): void {
  const { call, superclass, fields } = maker;
  const { body } = owner;
  if (has_type(node, 'AnyBlock')) {
    const inside = inClassBlock(context, owner, context.site.parent);
    reading.pushAll(
      children(node).filter((part) => part !== call),
      inside,
    );
  }
  reading.pushAll(
    call.args.filter((argument) => argument !== superclass),
    context,
  );
  const receiver = reading.read(call.recv, context);
  reading.addCall(call.method_name, call.selector_l ?? call.expression_l, receiver, context);
  if (superclass === call.recv) body.superclass = receiver;
  else if (superclass !== null) body.superclass = reading.read(superclass, context) ?? 'unknown';
  if (fields === null) return;
  // The string of `Struct.new("Point", :x)` names the class.
  const hasOwnName = fields.by === 'Struct' && call.args[0]?.type === 'Str';
  for (const name of givenNames(call.args.slice(hasOwnName ? 1 : 0), reading.result)) {
    addMadeMethods(
      name,
      { makes: fields.makes, access: 'public' },
      { by: fields.by, node: name.node, owner, context },
      reading,
    );
  }
}
