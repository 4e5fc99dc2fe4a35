// The text of a YAML file: UTF-8, or UTF-16, which Windows PowerShell writes.

import { isUtf8 } from 'node:buffer';
import { Failure } from '../failure.js';

export function decodeYaml(bytes: Buffer, path: string): string {
  // UTF-16 starts with a byte order mark or has a zero byte.
  const mark = bytes.toString('hex', 0, 2);
  const encoding = /^(?:feff|00)/.test(mark) ? 'UTF-16BE' : /^(?:fffe|..00)/.test(mark) ? 'UTF-16LE' : 'UTF-8';
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, '\n');
  const stray = encoding === 'UTF-8' && isUtf8(bytes) ? -1 : text.search(/[\0\ufffd]/);
  if (stray === -1) return text;
  const line = text.slice(0, stray).split('\n').length;
  throw new Failure(`${path} is not in UTF-8: line ${line} has bytes of another encoding; save the file as UTF-8`);
}
