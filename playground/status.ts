// The verdict in the header. Its counts are links to the first error and the first warning.

import { find, link } from './dom.js';
import { counted } from './wording.js';
import type { Level, Summary } from './worker/protocol.js';

export function showVerdict({ errors, warnings, milliseconds }: Summary, chosen: (level: Level) => void): void {
  const linkTo = (level: Level, count: number): HTMLElement =>
    link(counted(count, level, `${level}s`), () => chosen(level));
  show(errors === 0 ? 'valid' : 'error', [
    errors === 0 ? 'Syntax OK' : linkTo('error', errors),
    ...(warnings === 0 ? [] : [', ', linkTo('warning', warnings)]),
    ` · ${milliseconds.toFixed(1)} ms`,
  ]);
}

export function showFailure(text: string): void {
  show('error', [text]);
}

function show(style: 'valid' | 'error', content: (Node | string)[]): void {
  find('#status').className = style;
  find('#status').replaceChildren(...content);
}
