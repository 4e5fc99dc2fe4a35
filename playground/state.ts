// All that the user has typed or chosen, which a reload or a link brings back.

import { type RubyVersion, ruby_versions } from '../src/index.js';
import { SAMPLE } from './sample.js';
import { TAB_NAMES, type TabName } from './tabs.js';
import type { Query } from './worker/protocol.js';

export interface State extends Query {
  readonly code: string;
  readonly version: RubyVersion;
  readonly isErb: boolean;
  readonly tab: TabName;
}

export const INITIAL_STATE: State = {
  code: SAMPLE,
  usesRules: false,
  pattern: '',
  template: '',
  removes: false,
  rules: '',
  version: '4.0',
  isErb: false,
  tab: 'tree',
};

/** Null unless `stored` has code. A link may come from another release, so the rest falls back on its default. */
export function stateFrom(stored: Partial<Record<keyof State, unknown>> | null): State | null {
  if (typeof stored?.code !== 'string') return null;
  const { code, usesRules, pattern, template, removes, rules, version, isErb, tab } = stored;
  return {
    code,
    usesRules: usesRules === true,
    pattern: typeof pattern === 'string' ? pattern : '',
    template: typeof template === 'string' ? template : '',
    removes: removes === true,
    rules: typeof rules === 'string' ? rules : '',
    version: ruby_versions.find((name) => name === version) ?? INITIAL_STATE.version,
    isErb: isErb === true,
    tab: TAB_NAMES.find((name) => name === tab) ?? INITIAL_STATE.tab,
  };
}
