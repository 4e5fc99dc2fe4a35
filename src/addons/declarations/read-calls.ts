// Calls and their blocks. Each is recorded, and one that names a macro is handed on with the class that it is made on.

import {
  type CSend,
  has_type,
  type Index,
  type IndexAsgn,
  type Node,
  type NodeByGroup,
  type Send,
  type Super,
  type ZSuper,
} from '../../index.js';
import { classMaker } from './calls.js';
import { type Context, inBlock, newOwner, type Owner, singletonOwner } from './context.js';
import { isName, type Name, type WrittenCall } from './facts.js';
import type { Macro } from './macros.js';
import { readMadeClass } from './read-constants.js';
import { readMacro } from './read-macros.js';
import type { Reading } from './reading.js';

type Block = NodeByGroup['AnyBlock'];
type CallReceiver = WrittenCall['receiver'];

export class CallReader {
  readonly #reading: Reading;
  /** The classes that calls give back: `Cart.singleton_class`, and the `Cart.include(A)` of a chain. */
  readonly #givenBack = new Map<Node, Owner>();

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  /** `block` is the one that it is given. A receiver that may hold calls itself is read first, as it runs first. */
  readSend(call: Send | CSend, block: Block | null, context: Context): void {
    const receiver = this.#readSimpleReceiver(call.recv, context);
    if (receiver !== undefined) this.#readAfterReceiver(call, block, receiver, context);
    else {
      this.#reading.push(block ?? call, context, true);
      this.#reading.push(call.recv, context);
    }
  }

  /** Goes on with a call or its block, once the receiver has been read. */
  resume(node: Node, context: Context): void {
    if (isSend(node)) this.#readAfterReceiver(node, null, 'other', context);
    else if (has_type(node, 'AnyBlock') && isSend(node.call))
      this.#readAfterReceiver(node.call, node, 'other', context);
  }

  readBlock(block: Block, context: Context): void {
    const reading = this.#reading;
    const { call } = block;
    const maker = classMaker(call);
    if (maker) readMadeClass(block, maker, reading.addNameless(call, context), context, reading);
    else if (isSend(call)) this.readSend(call, block, context);
    else {
      this.#pushBlock(block, inBlock(context, false));
      reading.push(call, context);
    }
  }

  /** `list[0]` calls `[]`, and `list[0] = item` calls `[]=`. */
  readIndex(call: Index | IndexAsgn, context: Context): void {
    const reading = this.#reading;
    if (call.type === 'IndexAsgn') reading.push(call.value, context);
    reading.pushAll(call.indexes, context);
    reading.addCall(
      call.type === 'Index' ? '[]' : '[]=',
      call.begin_l,
      this.#readReceiver(call.recv, context),
      context,
    );
  }

  /** `self.count += 1` calls `count`, and then `count=`. */
  readUpdate(target: Node, value: Node, context: Context): void {
    const reading = this.#reading;
    reading.push(value, context);
    if (isSend(target) && target.recv !== null && target.selector_l !== null) {
      const receiver = this.#readReceiver(target.recv, context);
      for (const ending of ['', '='])
        reading.addCall(target.method_name + ending, target.selector_l, receiver, context);
    } else reading.push(target, context);
  }

  readSuper(node: Super | ZSuper, context: Context): void {
    const { parent } = context.site;
    const keyword = node.type === 'Super' ? node.keyword_l : node.expression_l;
    if (parent?.kind === 'method') this.#reading.addCall(parent.name, keyword, 'super', context);
    if (node.type === 'Super') this.#reading.pushAll(node.args, context);
  }

  /** Reads the receiver of `def Cart.x` or `class << self`, and gives its singleton class. */
  readSingleton(receiver: Node, context: Context): Owner {
    const owner = this.#classOf(receiver, this.#reading.read(receiver, context), context);
    return (owner && singletonOwner(owner)) ?? this.#reading.addNameless(receiver, context, true);
  }

  #readAfterReceiver(call: Send | CSend, block: Block | null, receiver: CallReceiver, context: Context): void {
    const reading = this.#reading;
    const name = call.method_name;
    // `handler.(event)` has no name of its own.
    reading.addCall(name, call.selector_l ?? call.dot_l ?? call.expression_l, receiver, context);
    const macro = reading.dialect.macros.get(name);
    let inside: Context | null = null;
    if (macro === undefined) reading.pushAll(call.args, context);
    else inside = this.#readMacro(macro, call, block, receiver, context);
    if (block) this.#pushBlock(block, inside ?? inBlock(context, false));
  }

  /** Gives the context of its block, unless that is like any block's. */
  #readMacro(
    macro: Macro,
    call: Send | CSend,
    block: Block | null,
    receiver: CallReceiver,
    context: Context,
  ): Context | null {
    const findOwner = (): Owner | null => this.#classOf(call.recv, receiver, context);
    const use = { name: call.method_name, call, args: call.args, block, receiver, context, findOwner };
    const { inside, givesBack } = readMacro(macro, use, this.#reading);
    if (givesBack) this.#givenBack.set(call, givesBack);
    return inside ?? null;
  }

  #readReceiver(node: Node, context: Context): CallReceiver {
    return node.type === 'Self_' ? 'self' : (this.#reading.read(node, context) ?? 'other');
  }

  /** `undefined` for one that may hold calls, which is left unread. */
  #readSimpleReceiver(node: Node | null, context: Context): CallReceiver | undefined {
    if (node === null) return null;
    const { type } = node;
    if (type === 'Lvar' || type === 'Ivar') return 'other';
    return type === 'Const' || type === 'Self_' ? this.#readReceiver(node, context) : undefined;
  }

  #pushBlock(block: Block, inside: Context): void {
    this.#reading.push(block.body, inside);
    if (block.type === 'Block') this.#reading.push(block.args, inside);
  }

  /** The class that a receiver is, if that is certain. `read` is what reading the receiver gave. */
  #classOf(receiver: Node | null, read: Name | string | null, context: Context): Owner | null {
    const { owner, base, runs } = context;
    if (receiver === null || receiver.type === 'Self_') return owner.within === 'method' ? null : owner;
    if (receiver.type === 'Lvar')
      return receiver.name === base?.variable ? newOwner(base.module, false, base.hook) : null;
    if (!isName(read)) return this.#givenBack.get(receiver) ?? null;
    return runs === 'later' || owner.hook !== null ? null : newOwner(this.#reading.addBody('reopening', read));
  }
}

function isSend(node: Node): node is Send | CSend {
  return node.type === 'Send' || node.type === 'CSend';
}
