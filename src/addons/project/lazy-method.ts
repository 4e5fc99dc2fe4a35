// A method as a `Project` hands it out.

import type { Loc } from '../../index.js';
import type { Visibility } from '../declarations/facts.js';
import type { IndexedConstant, IndexedMethod, Place } from './index-types.js';
import type { Found } from './methods.js';
import { methodName, placeOf } from './table.js';
import type { Views } from './views.js';

/** Its own properties are plain data. What leads to other objects is a getter, which `JSON.stringify` leaves out. */
export class LazyMethod implements IndexedMethod {
  readonly name: string;
  readonly loc: Loc;
  readonly singleton: boolean;
  readonly visibility: Visibility;
  readonly path: string;
  readonly parameters: string[];
  readonly #found: Found;
  readonly #views: Views;

  constructor(found: Found, views: Views) {
    const { methods } = views.catalog;
    const { parameters } = methods.originalOf(found).member;
    this.name = found.member.name;
    this.loc = found.member.loc;
    this.singleton = found.member.singleton;
    this.visibility = methods.visibilityOf(found);
    this.path = found.member.path;
    this.parameters = parameters === '' ? [] : parameters.split(' ');
    this.#found = found;
    this.#views = views;
  }

  get full_name(): string {
    return methodName(this.#found.owner, this);
  }

  get owner(): IndexedConstant {
    return this.#views.owner(this.#found.owner);
  }

  get references(): Place[] {
    return this.#views.catalog.callsTo(this.#found).map(placeOf);
  }
}
