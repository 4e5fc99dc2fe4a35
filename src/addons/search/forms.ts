// Which spelling counts. By default a term has the fields of its node, without the locations. Here are the exceptions:
// nodes that differ only in spelling share a form, and one that hides a difference in a location gets it as a part.

import { isBodyField } from '../../base/schema/bodies.js';
import { bytes_to_utf8_lossy, fields_of, Loc, type Node, nodes, to_sexp } from '../../index.js';
import { type Code, List, type Part, type Span, Term } from './term.js';

const KINDS: { readonly [Type in Node['type']]?: string } = {
  Index: 'call',
  MatchWithLvasgn: 'call',
  Numblock: 'Block',
  Itblock: 'Block',
  Str: 'string',
  Dstr: 'string',
  Heredoc: 'string',
  XHeredoc: 'Xstr',
  Kwargs: 'keywords',
  Lvar: 'variable',
  Ivar: 'variable',
  Cvar: 'variable',
  Gvar: 'variable',
  Arg: 'variable',
  MatchVar: 'variable',
};

/** The target of an assignment has the form in which it is read, so that `$X = $X + 1` can match. */
export function kindOf(node: Node): string {
  switch (node.type) {
    case 'Send':
    case 'CSend':
      return node.operator_l === null ? 'call' : 'assignment';
    case 'Lvasgn':
    case 'Ivasgn':
    case 'Cvasgn':
    case 'Gvasgn':
      return node.value === null ? 'variable' : 'assignment';
    case 'Casgn':
      return node.value === null ? 'Const' : 'assignment';
    case 'IndexAsgn':
      return node.value === null ? 'call' : 'assignment';
    case 'Hash':
      return node.begin_l === null ? 'keywords' : 'Hash';
    case 'Procarg0':
      return 'Mlhs';
    default:
      return KINDS[node.type] ?? node.type;
  }
}

export function bareName(node: Node): string | null {
  if (node.type === 'Send')
    return node.recv === null && node.begin_l === null && node.args.length === 0 ? node.method_name : null;
  if (node.type === 'Const' || node.type === 'Casgn')
    return node.scope === null && kindOf(node) === 'Const' ? node.name : null;
  return kindOf(node) === 'variable' && 'name' in node && typeof node.name === 'string' ? node.name : null;
}

export function partsOf(code: Code, node: Node): Part[] {
  const assigned = splitAssignment(node);
  if (assigned !== null) return assigned.map((side) => code.term(side));
  const call = (receiver: Node | null, name: string, loc: Span, args: readonly Node[]): Part[] => [
    receiver && code.term(receiver),
    node.type === 'CSend' ? '&.' : '.',
    code.leaf('name', name, loc),
    code.list('items', args),
  ];
  switch (node.type) {
    case 'Send':
    case 'CSend':
      return call(node.recv, readerName(node), node.selector_l ?? node.dot_l ?? node.expression_l, node.args);
    case 'Index':
    case 'IndexAsgn':
      return call(node.recv, '[]', node.begin_l, node.indexes);
    case 'MatchWithLvasgn':
      return call(node.re, '=~', node.operator_l, [node.value]);
    case 'Const':
    case 'Casgn':
      return [node.scope && code.term(node.scope), code.leaf('name', node.name, node.name_l)];
    case 'Block':
      return [code.term(node.call), parameters(code, node.args), code.statements(node.body)];
    case 'Numblock':
    case 'Itblock':
      return [code.term(node.call), parameters(code, null), code.statements(node.body)];
    case 'Str':
    case 'Dstr':
    case 'Heredoc':
      return [textOf(code, [node])];
    case 'Dsym':
    case 'Xstr':
    case 'XHeredoc':
      return [textOf(code, node.parts)];
    case 'Regexp':
      return [textOf(code, node.parts), node.options && to_sexp(node.options)];
    case 'Sym':
      return [symbolName(code, node)];
    case 'Int':
    case 'Float':
    case 'Rational':
    case 'Complex':
      return [to_sexp(node)];
    case 'RescueBody': {
      const classes = node.exc_list?.type === 'Array' ? node.exc_list.elements : [];
      return [code.list('items', classes), node.exc_var && code.term(node.exc_var), code.statements(node.body)];
    }
    default: {
      const name = bareName(node);
      return name === null ? [...fieldsOf(code, node), keywordsOf(code, node)] : [name];
    }
  }
}

const PART_NAMES: Readonly<Record<string, readonly string[]>> = {
  assignment: ['target', 'value'],
  call: ['receiver', 'dot', 'name', 'args'],
  Const: ['scope', 'name'],
  Block: ['call', 'args', 'body'],
};

/** What each of a term's parts is called. Most kinds have the names of their node's fields. */
export function partNamesOf({ kind, node }: Term): readonly string[] {
  const fields = node === null ? [] : fields_of(node.type).filter((field) => field.kind !== 'loc');
  return PART_NAMES[kind] ?? fields.map(({ name }) => name);
}

function fieldsOf(code: Code, node: Node): Part[] {
  return fields_of(node.type)
    .filter(({ kind }) => kind !== 'loc')
    .map(({ name }): Part => {
      const value: Node | Node[] | string | null = Reflect.get(node, name);
      if (Array.isArray(value)) return code.list(isBodyField(node, name) ? 'statements' : 'items', value);
      if (typeof value === 'string')
        return 'name_l' in node && node.name_l !== null ? code.leaf('name', value, node.name_l) : value;
      if (name === 'args') return parameters(code, value);
      return isBodyField(node, name) ? code.statements(value) : value && code.term(value);
    });
}

/** The spelling that counts, but that the tree keeps only as a location. */
function keywordsOf(code: Code, node: Node): string | null {
  switch (node.type) {
    case 'And':
    case 'Or':
      return code.text(node.operator_l);
    case 'IfMod':
      return code.text(node.keyword_l);
    case 'If':
    case 'Case':
    case 'CaseMatch':
      return `${code.text(node.keyword_l)} ${node.else_l && code.text(node.else_l)}`;
    case 'While':
    case 'Until':
      return node.end_l === null ? 'modifier' : null;
    case 'Rescue': {
      const [clause] = node.rescue_bodies;
      if (node.body === null || clause === undefined) return null;
      const gap = code.text({ begin: node.body.expression_l.end, end: clause.expression_l.begin });
      return /^(?:[^\n;]|\\\r?\n)*$/.test(gap) ? 'modifier' : null;
    }
    default:
      return null;
  }
}

/** The target and the value of `a = 1`, for which the tree has one node. */
function splitAssignment(node: Node): [Node, Node] | null {
  const upTo = ({ end }: Span): Loc => new Loc(node.expression_l.begin, end);
  switch (node.type) {
    case 'Lvasgn':
    case 'Ivasgn':
    case 'Cvasgn':
    case 'Gvasgn':
      return node.value && [new nodes[node.type](node.name, null, node.name_l, null, node.name_l), node.value];
    case 'Casgn': {
      const { scope, name, value, double_colon_l, name_l } = node;
      return value && [new nodes.Casgn(scope, name, null, double_colon_l, name_l, null, upTo(name_l)), value];
    }
    case 'IndexAsgn': {
      const { recv, indexes, value, begin_l, end_l } = node;
      return value && [new nodes.IndexAsgn(recv, indexes, null, begin_l, end_l, null, upTo(end_l)), value];
    }
    case 'Send':
    case 'CSend': {
      const { recv, dot_l, selector_l: name_l } = node;
      if (node.operator_l === null || recv === null || dot_l === null || name_l === null) return null;
      const name = node.method_name.slice(0, -1);
      return [new nodes[node.type](recv, name, [], dot_l, name_l, null, null, null, upTo(name_l)), node.args[0]];
    }
    default:
      return null;
  }
}

/** In `a.b, c = list`, the first target is a call of `b=` without a value. */
export function isListedWriter({ method_name, args }: nodes.Send | nodes.CSend): boolean {
  return args.length === 0 && /[^=<>!\]]=$/.test(method_name);
}

function readerName(node: nodes.Send | nodes.CSend): string {
  return isListedWriter(node) ? node.method_name.slice(0, -1) : node.method_name;
}

export function setterAsCall(term: Term): Term {
  if (term.kind !== 'assignment') return term;
  const [target, value] = term.parts;
  const reader = target instanceof Term ? target.call : null;
  if (reader === null || !(value instanceof Term)) return term;
  const { receiver, dot, name, args } = reader;
  const parts = [
    receiver,
    dot,
    term.code.leaf('name', `${name.name}=`, name.loc),
    new List('items', [...args.items, value]),
  ];
  return new Term(term.code, 'call', term.node, term.loc, null, parts);
}

/** No list is an empty one. `|a,|` takes an array apart and `|a|` does not, so that comma is an item. */
function parameters(code: Code, args: Node | null): List {
  if (args?.type !== 'Args') return new List('items', []);
  const items = args.args.map((item) => code.term(item.type === 'Procarg0' && !item.begin_l ? item.args[0] : item));
  const [first, second] = args.args;
  const isAlone = (first?.type === 'Arg' || first?.type === 'Mlhs') && (!second || second.type === 'Shadowarg');
  if (isAlone && args.begin_l !== null && code.text(args.begin_l) === '|') {
    const begin = code.result.input.indexOf(','.charCodeAt(0), first.expression_l.end);
    items.splice(1, 0, code.leaf('comma', ',', { begin, end: begin + 1 }));
  }
  return new List('items', items);
}

/** Text and interpolations in turn, however the text is cut into lines or adjacent literals. */
function textOf(code: Code, parts: readonly Node[]): List {
  const items: Term[] = [];
  let text = '';
  const pending = parts.toReversed();
  for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
    const loc = part.expression_l;
    if (part.type === 'Dstr' || part.type === 'Heredoc')
      for (const inner of part.parts.toReversed()) pending.push(inner);
    else if (part.type === 'Str') text += byteString(part.value);
    else {
      const statements = code.list('statements', part.type === 'Begin' ? part.statements : [part]);
      items.push(code.leaf('text', text, NOWHERE), new Term(code, 'interpolation', part, loc, null, [statements]));
      text = '';
    }
  }
  return new List('text', [...items, code.leaf('text', text, NOWHERE)]);
}

const NOWHERE: Span = { begin: -1, end: -1 };

function symbolName(code: Code, { name, begin_l, end_l, expression_l }: nodes.Sym): Term {
  const text = bytes_to_utf8_lossy(name);
  const loc = { begin: begin_l?.end ?? expression_l.begin, end: end_l?.begin ?? expression_l.end };
  // Different bytes that are no text must stay different.
  return code.leaf('name', text.includes('\ufffd') ? `\ufffd${byteString(name)}` : text, loc);
}

/** One character for each byte. */
export function byteString(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 4096) text += String.fromCharCode(...bytes.subarray(at, at + 4096));
  return text;
}
