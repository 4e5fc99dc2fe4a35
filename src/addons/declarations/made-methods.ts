// The methods that a macro such as `attr_reader`, `delegate` or `has_many` makes, and how its options change them.

import { has_type, Loc, type Node } from '../../index.js';
import { type GivenName, givenName, givenNames, optionsIn, optionValue } from './calls.js';
import type { Member, Name, Site, WrittenAssociation } from './facts.js';
import type { Definer } from './macros.js';
import { addMadeMethods, type Made, type Origin } from './members.js';
import { newName, type Reading } from './reading.js';

type Options = WrittenAssociation['options'];

export function defineMethods(macro: Definer, args: readonly Node[], origin: Origin, reading: Reading): Member[] {
  const { result } = reading;
  const { node, owner, context } = origin;
  const written = optionsIn([...context.defaults, ...args], result);
  const options: Options = new Map([...written].map(([key, value]) => [key, optionValue(value, result)]));
  const prefix = prefixOf(options);
  if (prefix === null) return [];
  const made: Made = {
    makes: options.size === 0 ? macro.makes : macro.makes.filter((pattern) => !isTurnedOff(pattern, options)),
    access: options.get('private') === true ? 'private' : macro.obeysSection ? owner.section : 'public',
    args: macro.takesBody && node.type === 'Block' ? node.args : null,
    association: macro.association && {
      kind: macro.association,
      options,
      hasScope: args.some((one) => has_type(one, 'AnyBlock')),
    },
  };
  const members = givenNames(argumentsWithNames(macro, args), result).flatMap(({ text, loc, node }) =>
    addMadeMethods({ text: prefix + text, loc, node }, made, origin, reading),
  );
  const className = macro.association && givenName(written.get('class_name'), result);
  if (className) useClassName(className, context.site, reading);
  return members;
}

function argumentsWithNames({ names }: Definer, args: readonly Node[]): readonly Node[] {
  if (names === 'first') return args.slice(0, 1);
  if (names === 'last') return args.slice(-1);
  return names === 'after the first' ? args.slice(1) : args;
}

/** `delegate :name, to: :user, prefix: true` makes `user_name`. `null` if the prefix is computed. */
function prefixOf(options: Options): string | null {
  const prefix = options.get('prefix');
  if (prefix === undefined || prefix === false) return '';
  const word = prefix === true ? options.get('to') : prefix;
  return typeof word === 'string' ? `${word}_` : null;
}

/** For Active Support's `instance_writer: false` and its like. */
function isTurnedOff(pattern: string, options: Options): boolean {
  if (pattern.endsWith('?') && options.get('instance_predicate') === false) return true;
  if (pattern.startsWith('self.')) return false;
  const option = pattern.endsWith('=') ? 'instance_writer' : 'instance_reader';
  return (options.has(option) ? options.get(option) : options.get('instance_accessor')) === false;
}

/** Each segment of `class_name: "Shop::Cart"` is a use of a constant. */
function useClassName({ text, loc, node }: GivenName, around: Site, reading: Reading): void {
  // The associations of one `with_options` share its `class_name`.
  if (reading.classNames.has(node)) return;
  reading.classNames.add(node);
  const site = { ...around, isLoading: false, className: text };
  const segments = text.split('::');
  const encoder = new TextEncoder();
  let left: Name['left'] = null;
  let { begin } = loc;
  for (const [index, segment] of segments.entries()) {
    const end = begin + encoder.encode(segment).length;
    const kind = index < segments.length - 1 ? 'prefix' : node.type === 'Sym' ? 'symbol' : 'string';
    left = segment === '' ? 'top' : reading.use(newName(kind, segment, new Loc(begin, end), left, site));
    begin = end + '::'.length;
  }
}
