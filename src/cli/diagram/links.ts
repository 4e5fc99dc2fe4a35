// The associations of a project as lines between its models: one line for two that are each other's inverse.

import type { Associations, Reflection } from '../../addons/project/associations.js';
import { addTo } from '../../base/groups.js';

/** Like a superclass, the model that others belong to comes first, so that it is laid out first. */
export interface Link {
  readonly first: End;
  readonly second: End;
  /** Whether it goes `through:` other associations. */
  readonly isIndirect: boolean;
}

export interface End {
  readonly model: string;
  /** The association that leads to this end, if one does. */
  readonly role: { readonly name: string; readonly multiplicity: string } | null;
}

interface Resolved {
  readonly reflection: Reflection;
  readonly target: string;
}

export function linksBetween(models: string[], associations: Associations): Link[] {
  const all = models.flatMap((model) =>
    associations.of(model).flatMap((reflection) => {
      const target = associations.targetOf(reflection);
      return target === null ? [] : { reflection, target };
    }),
  );
  const inverses = pairUp(all, associations);
  const drawn = new Set<Resolved | undefined>();
  return all.flatMap((one) => {
    if (drawn.has(one)) return [];
    drawn.add(inverses.get(one));
    return linkOf(one, inverses.get(one));
  });
}

/** Its names, in the order of its ends: `cart / lines`. */
export function labelOf({ first, second }: Link, escaped: (name: string) => string): string {
  return [first, second].flatMap(({ role }) => (role ? escaped(role.name) : [])).join(' / ');
}

/** Where several fit, as `lines` and `paid_lines` fit `cart`, one that names its inverse wins, then one without a scope. */
function pairUp(all: Resolved[], associations: Associations): Map<Resolved, Resolved> {
  const rank = ({ reflection }: Resolved): number =>
    reflection.options.get('inverse_of') ? 0 : reflection.hasScope ? 2 : 1;
  const ranked = all.toSorted((a, b) => rank(a) - rank(b));
  const byModels = new Map<string, Resolved[]>();
  for (const one of ranked) addTo(byModels, `${one.reflection.owner} ${one.target}`, one);
  const inverses = new Map<Resolved, Resolved>();
  for (const one of ranked) {
    if (inverses.has(one)) continue;
    const inverse = byModels
      .get(`${one.target} ${one.reflection.owner}`)
      ?.find(
        (other) => other !== one && !inverses.has(other) && associations.areInverse(one.reflection, other.reflection),
      );
    if (inverse) inverses.set(one, inverse).set(inverse, one);
  }
  return inverses;
}

function linkOf({ reflection, target }: Resolved, inverse: Resolved | undefined): Link {
  const own: End = { model: reflection.owner, role: inverse ? roleOf(inverse.reflection) : null };
  const far: End = { model: target, role: roleOf(reflection) };
  const [first, second] = reflection.kind === 'belongs_to' ? [far, own] : [own, far];
  return { first, second, isIndirect: reflection.options.has('through') };
}

function roleOf({ kind, name, options }: Reflection): End['role'] {
  if (kind !== 'belongs_to' && kind !== 'has_one') return { name, multiplicity: '*' };
  const isOptional =
    kind === 'has_one'
      ? options.get('required') !== true
      : options.get('optional') === true || options.get('required') === false;
  return { name, multiplicity: isOptional ? '0..1' : '1' };
}
