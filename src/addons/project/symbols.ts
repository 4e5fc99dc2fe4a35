// `symbols_of`: the declarations of one file, as an outline or an indexer needs them.

import { checkResult } from '../../base/argument-checks/types.js';
import { Loc, type Node, type ParserResult } from '../../index.js';
import {
  type Body,
  isName,
  type Member,
  type Site,
  type WrittenCall,
  writtenPath,
  writtenReceiver,
} from '../declarations/facts.js';
import { FileText } from '../declarations/file-text.js';
import { Namespaces } from '../declarations/namespaces.js';
import { type Parameter, parametersOf } from '../declarations/parameters.js';
import { readDeclarations } from '../declarations/read.js';
import type { Declaration, Declarations } from '../declarations/reading.js';
import { Docs } from './docs.js';
import type { FileCall, FileSymbol, FileSymbols, MethodSymbol, SymbolMixin } from './symbol-types.js';
import { methodName } from './table.js';

/** What a file declares, requires and calls. It takes recovered trees and templates too. */
export function symbols_of(result: ParserResult): FileSymbols {
  checkResult(result);
  return new SymbolWriter(result, readDeclarations(result)).write();
}

class SymbolWriter {
  readonly #declarations: Declarations;
  readonly #text: FileText;
  readonly #docs: Docs;
  readonly #namespaces: Namespaces;
  /** In source order. */
  readonly #listed: Declaration<Body | Member>[];
  readonly #indexes = new Map<Site['parent'], number>();

  constructor(result: ParserResult, declarations: Declarations) {
    this.#declarations = declarations;
    this.#text = new FileText(result.input);
    this.#docs = new Docs(result, this.#text, declarations.signatures);
    this.#namespaces = new Namespaces(declarations, (loc) => this.#source(loc));
    this.#namespaces.run(declarations.entries);
    this.#listed = [...declarations.constants, ...declarations.entries.filter(isMethod)];
    this.#listed.sort((a, b) => a.node.expression_l.begin - b.node.expression_l.begin);
    for (const { fact } of this.#listed) this.#indexes.set(fact, this.#indexes.size);
  }

  write(): FileSymbols {
    const { calls, requires } = this.#declarations.facts;
    return {
      symbols: this.#listed.map((one) =>
        one.fact.kind === 'method' ? this.#method(one.fact, one) : this.#constant(one.fact, one),
      ),
      requires: requires.sort((a, b) => a.loc.begin - b.loc.begin),
      calls: calls
        .filter(({ receiver }) => receiver !== 'super')
        .sort((a, b) => a.begin - b.begin)
        .map((call) => this.#call(call)),
    };
  }

  #constant(body: Body, declaration: Declaration<Body | Member>): FileSymbol {
    const { fullName: full_name, visibility } = this.#namespaces.of(body);
    const { text: name, begin, end } = body.name;
    const { node } = declaration;
    const [loc, name_l] = [node.expression_l, new Loc(begin, end)];
    const parent = this.#indexOf(declaration.parent);
    const doc = this.#docs.of(loc.begin);
    if (body.kind === 'value') return { kind: 'constant', name, full_name, parent, loc, name_l, visibility, doc };
    const mixins = this.#mixins(body);
    if (body.kind === 'module')
      return { kind: 'module', name, full_name, parent, loc, name_l, visibility, doc, mixins };
    const superclass = this.#superclass(body, node);
    return { kind: 'class', name, full_name, parent, loc, name_l, visibility, doc, superclass, mixins };
  }

  #mixins(body: Body): SymbolMixin[] {
    const written = this.#declarations.mixins.get(body) ?? [];
    return written.map(({ kind, node }) => ({ kind, module: this.#source(node.expression_l) }));
  }

  #superclass({ superclass }: Body, node: Node): string | null {
    if (node.type === 'Class' && node.superclass !== null) return this.#source(node.superclass.expression_l);
    return isName(superclass) ? writtenPath(superclass) : null;
  }

  #method(member: Member, { node, owner, parent }: Declaration<Body | Member>): MethodSymbol {
    const { name, singleton, by, loc, argument } = member;
    const { fullName, methods } = this.#namespaces.of(owner.body);
    // An alias has the parameters of its original.
    const original = methods.originalOf(member);
    const args = this.#declarations.parameters.get(original) ?? null;
    return {
      kind: 'method',
      name,
      full_name: methodName(fullName, member),
      parent: this.#indexOf(parent),
      loc: node.expression_l,
      name_l: loc,
      visibility: methods.visibilityOf(member) ?? 'public',
      // In a list of several lines, a name can have a comment of its own.
      doc: (argument && this.#docs.above(argument.begin)) ?? this.#docs.of(node.expression_l.begin),
      singleton,
      by,
      signature: this.#signature(args),
      parameters: args === null ? impliedParameters(original) : parametersOf(args),
    };
  }

  #signature(args: Node | null): string {
    if (args?.type !== 'Args' || args.args.length === 0) return '';
    const [first, last] = [args.args[0], args.args[args.args.length - 1]];
    return this.#source({ begin: first.expression_l.begin, end: last.expression_l.end });
  }

  #call(call: WrittenCall): FileCall {
    const { name, begin, end, site } = call;
    return {
      name,
      name_l: new Loc(begin, end),
      receiver: writtenReceiver(call),
      parent: this.#indexOf(site.parent),
    };
  }

  #indexOf(fact: Site['parent']): number | null {
    return this.#indexes.get(fact) ?? null;
  }

  #source({ begin, end }: Pick<Loc, 'begin' | 'end'>): string {
    const text = this.#text.slice(begin, end);
    return text.includes('\r') ? text.replaceAll('\r\n', '\n') : text;
  }
}

function isMethod(declaration: Declarations['entries'][number]): declaration is Declaration<Member> {
  return declaration.fact.kind === 'method';
}

/** A writer takes a value, though no parameter is written. */
function impliedParameters({ parameters }: Member): Parameter[] {
  return parameters === '' ? [] : [{ name: null, kind: 'req' }];
}
