// The project index, used and also stood in for.

import { Loc, parse } from 'ruby-syntax';
import {
  type Attribute,
  type Constant,
  type ConstantKind,
  type Method,
  type Mixin,
  type MixinKind,
  type Place,
  Project,
} from 'ruby-syntax/project';

const project = new Project();
project.add('cart.rb', parse('class Cart; end'));
project.remove('order.rb');

export const found: (Constant | null)[] = [
  project.constant('Cart'),
  project.constant_at('cart.rb', 6),
  ...project.constants(),
];

export const SHAPES: Record<ConstantKind, string> = { class: 'box', module: 'oval', alias: 'arrow', value: 'dot' };
export const LINES: Record<MixinKind, string> = { include: 'solid', prepend: 'bold', extend: 'dashed' };
export const SIGNS: Record<Method['visibility'], string> = { public: '+', protected: '#', private: '-' };

const place: Place = { path: 'cart.rb', loc: new Loc(0, 1) };
const attribute: Attribute = { ...place, name: 'lines', singleton: false, visibility: 'public' };
const method: Method = { ...attribute, parameters: ['item', '*rest'] };
const mixin: Mixin = { kind: 'include', module: 'Comparable' };

export const madeUp: Constant = {
  full_name: 'Cart',
  kind: 'class',
  definitions: [place],
  references: [place],
  target: null,
  superclass: 'Record',
  ancestors: [],
  mixins: [mixin],
  attributes: [attribute],
  methods: [method],
};

export function rootOf(constant: Constant): Constant {
  const { superclass } = constant;
  return superclass === null || typeof superclass === 'string' ? constant : rootOf(superclass);
}
