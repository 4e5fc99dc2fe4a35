import { wrongType } from '../../base/argument-checks/types.js';

/** A misspelt option would be passed over without a word. */
export function checkOptions(options: object, names: readonly string[]): void {
  if (typeof options !== 'object' || options === null) throw wrongType('options', 'an object', options);
  const unknown = Object.keys(options).find((key) => !names.includes(key));
  if (unknown !== undefined) throw new TypeError(`there is no option ${unknown}, only ${names.join(', ')}`);
}
