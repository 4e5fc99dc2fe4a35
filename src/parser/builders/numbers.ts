// A number keeps its spelling as its value: Ruby's integers and rationals do not fit in JavaScript's numbers.

import type { Loc } from '../../base/source/loc.js';
import { join } from './locations.js';
import type { Numeric } from './values.js';

export function negative(minus: Loc, number: Numeric): Numeric {
  number.value = `-${number.value}`;
  number.operator_l = minus;
  number.expression_l = join(minus, number.expression_l);
  return number;
}
