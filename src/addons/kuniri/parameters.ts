// Kuniri has no attributes for a parameter's kind or default: both are part of its name.

import type { Node } from '../../index.js';
import type { Excerpts } from './excerpts.js';

export function parameterName(parameter: Node, excerpts: Excerpts): string {
  switch (parameter.type) {
    case 'Optarg':
      return `${parameter.name}=${excerpts.text(parameter.default.expression_l)}`;
    case 'Kwoptarg':
      return `${parameter.name}:${excerpts.text(parameter.default.expression_l)}`;
    case 'Restarg':
    case 'Kwrestarg':
    case 'Kwnilarg':
    case 'Blockarg':
    case 'Blocknilarg':
      // `* rest` is `*rest`, while `(a, b)` keeps its space.
      return excerpts.text(parameter.expression_l).replace(' ', '');
    default:
      return excerpts.text(parameter.expression_l);
  }
}
