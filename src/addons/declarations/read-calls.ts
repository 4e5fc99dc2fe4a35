// Calls and their blocks. Each is recorded, and one that names a macro is handed on with the class that it is made on.

import type { CSend, Node, NodeByGroup, NodeByType, Send, Super, ZSuper } from '../../index.js';
import { classMaker, givenName } from './calls.js';
import { type Context, inBlock, newOwner, type Owner, singletonOf } from './context.js';
import { isName, type Name, type WrittenCall } from './facts.js';
import { readMadeClass } from './read-constants.js';
import { readMacro } from './read-macros.js';
import type { Reading } from './reading.js';

type Block = NodeByGroup['AnyBlock'];
type Call = NodeByType['Send' | 'CSend' | 'Index' | 'IndexAsgn'];

export class CallReader {
  readonly #reading: Reading;
  /** The classes that calls give back: `Cart.singleton_class`, and the `Cart.include(A)` of a chain. */
  readonly #givenBack = new Map<Node, Owner>();

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  /** A receiver that may hold calls itself is read first, as it runs first. */
  read(node: Call | Block, context: Context): void {
    const call = isBlock(node) ? node.call : node;
    if (isCall(call) && call.recv !== null && !isSimple(call.recv)) {
      this.#reading.push(node, context, true);
      this.#reading.push(call.recv, context);
    } else this.resume(node, context);
  }

  resume(node: Node, context: Context): void {
    const reading = this.#reading;
    const block = isBlock(node) ? node : null;
    const call = block === null ? node : block.call;
    const maker = block && classMaker(block);
    if (maker) readMadeClass(node, maker, reading.addNameless(call, context), context, reading);
    else if (call.type === 'Send' || call.type === 'CSend') this.#readSend(call, block, context);
    else {
      if (block) this.#pushBlock(block, inBlock(context, false));
      if (call.type === 'Index' || call.type === 'IndexAsgn') this.#readIndex(call, context);
      else reading.push(call, context);
    }
  }

  /** `self.count += 1` calls `count`, and then `count=`. */
  readUpdate(target: Node, value: Node, context: Context): void {
    const reading = this.#reading;
    reading.push(value, context);
    if ((target.type === 'Send' || target.type === 'CSend') && target.recv !== null && target.selector_l !== null) {
      const receiver = this.#readReceiver(target.recv, context);
      if (!isSimple(target.recv)) reading.push(target.recv, context);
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
    if (owner === null || owner.singleton || owner.body.kind === 'top')
      return this.#reading.addNameless(receiver, context, true);
    return singletonOf(owner);
  }

  #readSend(call: Send | CSend, block: Block | null, context: Context): void {
    const reading = this.#reading;
    const receiver = this.#readReceiver(call.recv, context);
    // `handler.(event)` has no name of its own.
    reading.addCall(call.method_name, call.selector_l ?? call.dot_l ?? call.expression_l, receiver, context);

    const { macros } = reading.dialect;
    const written = macros.get(call.method_name);
    const sent = written?.does === 'send' ? givenName(call.args[0], reading.result) : null;
    const name = sent?.text ?? call.method_name;
    const macro = sent ? macros.get(name) : written;
    if (macro === undefined || macro.does === 'send') {
      if (name === 'singleton_class') this.#giveBackSingleton(call, receiver, context);
      if (block) this.#pushBlock(block, inBlock(context, false));
      reading.pushAll(call.args, context);
      return;
    }
    const findOwner = (): Owner | null => this.#classOf(call.recv, receiver, context);
    const args = sent ? call.args.slice(1) : call.args;
    const { inside, givesBack } = readMacro(macro, { name, call, args, block, receiver, context, findOwner }, reading);
    if (givesBack) this.#givenBack.set(call, givesBack);
    if (block) this.#pushBlock(block, inside ?? inBlock(context, false));
  }

  #readIndex(call: NodeByType['Index' | 'IndexAsgn'], context: Context): void {
    const reading = this.#reading;
    reading.addCall(
      call.type === 'Index' ? '[]' : '[]=',
      call.begin_l,
      this.#readReceiver(call.recv, context),
      context,
    );
    if (call.type === 'IndexAsgn') reading.push(call.value, context);
    reading.pushAll(call.indexes, context);
  }

  /** Of the receivers that `isSimple`, only a constant has something to read. */
  #readReceiver(receiver: Node | null, context: Context): WrittenCall['receiver'] {
    if (receiver === null) return null;
    if (receiver.type === 'Const') return this.#reading.read(receiver, context);
    return receiver.type === 'Self_' ? 'self' : 'other';
  }

  #pushBlock(block: Block, inside: Context): void {
    this.#reading.push(block.body, inside);
    if (block.type === 'Block') this.#reading.push(block.args, inside);
  }

  #giveBackSingleton(call: Send | CSend, receiver: WrittenCall['receiver'], context: Context): void {
    const owner = this.#classOf(call.recv, receiver, context);
    if (owner && !owner.singleton && owner.body.kind !== 'top') this.#givenBack.set(call, singletonOf(owner));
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

function isBlock(node: Node): node is Block {
  const { type } = node;
  return type === 'Block' || type === 'Numblock' || type === 'Itblock';
}

function isCall(node: Node): node is Call {
  const { type } = node;
  return type === 'Send' || type === 'CSend' || type === 'Index' || type === 'IndexAsgn';
}

function isSimple({ type }: Node): boolean {
  return type === 'Lvar' || type === 'Const' || type === 'Ivar' || type === 'Self_';
}
