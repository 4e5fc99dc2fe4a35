// The capture groups of a pattern, and what refers to them: back-references, calls and conditions.

import type { Cursor } from './cursor.js';
import { clip, fail } from './fault.js';
import { type Place, recursesForever } from './recursion.js';

const MAX_GROUPS = 32767;

export class Groups {
  /** The numbers of the groups of each name. */
  readonly named = new Map<string, number[]>();
  /** By number, the groups that hold a call; 0 is the whole pattern. */
  readonly places: (Place | undefined)[] = [];
  count = 0;
  #highestReference = 0;
  readonly #calls: { target: string | number; place: Place }[] = [];

  constructor(private readonly cursor: Cursor) {}

  /** Adds a group and returns its number. `opener` is the `<` or `'` of its name, which comes next. */
  define(opener?: string): number {
    if (++this.count > MAX_GROUPS) fail('there are too many groups');
    if (opener) {
      const name = this.#readName(opener);
      if (/^[-\d]/.test(name)) fail(`the group name <${clip(name)}> starts with a digit or a minus`);
      const numbers = this.named.get(name) ?? [];
      numbers.push(this.count);
      this.named.set(name, numbers);
    }
    return this.count;
  }

  /** A number may be that of a later group, so it is judged at the end. */
  referTo(number: number): void {
    if (number < 1) fail('a reference points before the first group');
    this.#highestReference = Math.max(this.#highestReference, number);
  }

  /**
   * Takes the rest of `\k<name>`. Unlike a number, a name must be defined already.
   * A condition written as `<1>` passes for one by name, so it may stand beside named groups.
   */
  readReference(opener: string, inCondition: boolean): void {
    // `+1` or `-1` after the name is a level of recursion, in the digits of any script.
    const name = this.#readName(opener).replace(/(?<=.)[-+][\d\x80-\uffff]+$/s, '');
    const number = this.#numberOf(name);
    if (number === null) {
      if (!this.named.has(name) || /.[-+]/s.test(name))
        fail(`no group <${clip(name)}> comes before the reference to it`);
    } else if (!inCondition) this.referTo(number);
  }

  /** Takes the rest of `\g<name>`. */
  readCall(opener: string): Place {
    const place: Place = { needs: 1, users: [] };
    const { cursor } = this;
    let target: string | number = 0;
    if (!cursor.eat(opener === '<' ? '0>' : "0'")) {
      // Onigmo drops one leading zero, even from a name.
      const forward = cursor.match(/[0+]/y)?.[0] === '+';
      const name = this.#readName(opener);
      target = this.#numberOf(name) ?? name;
      if (forward && !name.startsWith('-')) target = this.count + (typeof target === 'number' ? target : 1);
      if (typeof target === 'number') this.referTo(target);
    }
    this.#calls.push({ target, place });
    return place;
  }

  /** Judges what had to wait until all groups were known. */
  finish(): void {
    if (this.#highestReference > 0 && this.named.size > 0) fail('a pattern with named groups cannot refer by number');
    if (this.#highestReference > this.count) fail(`there is no group ${this.#highestReference}`);
    const called = new Set<Place>();
    for (const { target, place } of this.#calls) {
      const numbers = typeof target === 'number' ? [target] : this.named.get(target);
      if (!numbers) fail(`there is no group <${clip(`${target}`)}> to call`);
      if (numbers.length > 1) fail(`several groups are named <${clip(`${target}`)}>, so it cannot be called`);
      const group = this.places[numbers[0]];
      group?.users.push({ place, atStart: true });
      if (group) called.add(group);
    }
    if (recursesForever(called)) fail('a group calls itself without end');
  }

  /** A negative number counts back from the last group opened. */
  #numberOf(name: string): number | null {
    if (!/^-?\d+$/.test(name)) return null;
    const number = Number(name);
    if (number === 0) fail('there is no group 0');
    return number < 0 ? this.count + 1 + number : number;
  }

  /** Ruby takes nearly anything for a name, even a `)` in first place. */
  #readName(opener: string): string {
    const found = this.cursor.match(opener === '<' ? /([^>][^>)]*)>/y : /([^'][^')]*)'/y);
    return found?.[1] ?? fail('a group name is empty or not closed');
  }
}
