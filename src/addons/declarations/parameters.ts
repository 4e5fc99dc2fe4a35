// The parameters of a method, as Ruby's `Method#parameters` has them, and as a diagram shows them.

import type { Node } from '../../index.js';

export type ParameterKind = 'req' | 'opt' | 'rest' | 'keyreq' | 'key' | 'keyrest' | 'nokey' | 'block' | 'noblock';

export interface Parameter {
  /** `null` where Ruby gives none, as for `(a, b)`. An anonymous `*`, `**` or `&` is named by its mark. */
  readonly name: string | null;
  readonly kind: ParameterKind;
}

/** The parameters in the `args` of a `def` or block. The `b` of `|a; b|` is a local variable, not one of them. */
export function parameterNodes(args: Node | null): Node[] {
  return args?.type === 'Args' ? args.args.filter((parameter) => parameter.type !== 'Shadowarg') : [];
}

export function parametersOf(args: Node | null): Parameter[] {
  const parameters: Parameter[] = [];
  for (const node of parameterNodes(args)) {
    if (node.type !== 'ForwardArg') parameters.push(parameterOf(node));
    else parameters.push({ name: '*', kind: 'rest' }, { name: '**', kind: 'keyrest' }, { name: '&', kind: 'block' });
  }
  return parameters;
}

/** With their marks, without defaults, and with a space between them: `item *rest limit:`. */
export function labelsOf(args: Node | null): string {
  return args === null ? '' : parameterNodes(args).map(labelOf).join(' ');
}

function parameterOf(node: Node): Parameter {
  switch (node.type) {
    case 'Arg':
      return { name: node.name, kind: 'req' };
    case 'Optarg':
      return { name: node.name, kind: 'opt' };
    case 'Restarg':
      return { name: node.name ?? '*', kind: 'rest' };
    case 'Kwarg':
      return { name: node.name, kind: 'keyreq' };
    case 'Kwoptarg':
      return { name: node.name, kind: 'key' };
    case 'Kwrestarg':
      return { name: node.name ?? '**', kind: 'keyrest' };
    case 'Kwnilarg':
      return { name: null, kind: 'nokey' };
    case 'Blockarg':
      return { name: node.name ?? '&', kind: 'block' };
    case 'Blocknilarg':
      return { name: null, kind: 'noblock' };
    // A block's only parameter: `|item|`, or `|(key, value)|`.
    case 'Procarg0': {
      const [first] = node.args;
      return { name: node.begin_l === null && first?.type === 'Arg' ? first.name : null, kind: 'req' };
    }
    default:
      return { name: null, kind: 'req' };
  }
}

function labelOf(node: Node): string {
  if (node.type === 'ForwardArg') return '...';
  const { name, kind } = parameterOf(node);
  const marked = (mark: string): string => (name === mark ? mark : mark + (name ?? 'nil'));
  switch (kind) {
    case 'req':
    case 'opt':
      return name ?? '_';
    case 'keyreq':
    case 'key':
      return `${name}:`;
    case 'rest':
      return marked('*');
    case 'keyrest':
    case 'nokey':
      return marked('**');
    case 'block':
    case 'noblock':
      return marked('&');
  }
}
