// All that the user has typed or chosen, which a reload or a link brings back.

import { type RubyVersion, ruby_versions } from '../src/index.js';
import { SAMPLE } from './sample.js';
import { TAB_NAMES, type TabName } from './tabs.js';

export interface State {
  readonly code: string;
  readonly pattern: string;
  readonly template: string;
  readonly version: RubyVersion;
  readonly isErb: boolean;
  readonly tab: TabName;
}

export const INITIAL_STATE: State = {
  code: SAMPLE,
  pattern: '',
  template: '',
  version: '4.0',
  isErb: false,
  tab: 'tree',
};

/** Null unless `stored` has code. A link may come from another release, so the rest falls back on its default. */
export function stateFrom(stored: Partial<Record<keyof State, unknown>> | null): State | null {
  if (typeof stored?.code !== 'string') return null;
  const { code, pattern, template, version, isErb, tab } = stored;
  return {
    code,
    pattern: typeof pattern === 'string' ? pattern : '',
    template: typeof template === 'string' ? template : '',
    version: ruby_versions.find((name) => name === version) ?? INITIAL_STATE.version,
    isErb: isErb === true,
    tab: TAB_NAMES.find((name) => name === tab) ?? INITIAL_STATE.tab,
  };
}
