// The settings in a Git configuration file. `git help config` describes its syntax.

/** A section's header, a key and its value, each optional: `[core] ignorecase = true`. */
const LINE = /^\s*(?:\[([^\]]*)\])?\s*([\w-]*)\s*(?:=\s*(.*))?/;

/** A value up to its comment. In quotes or after a backslash, `#` and `;` start none. */
const BEFORE_COMMENT = /^(?:\\.|"(?:\\.|[^"\\])*"|[^#;])*/;

const ESCAPES: Record<string, string | undefined> = { n: '\n', t: '\t', b: '\b' };

/** The last value of each key, by a name in small letters such as `core.ignorecase`. A key without a value is true. */
export function settingsIn(text: string): Map<string, string> {
  const settings = new Map<string, string>();
  let section = '';
  for (const line of text.split('\n')) {
    const [, header, key, value] = LINE.exec(line) ?? [];
    section = header ?? section;
    if (key) settings.set(`${section}.${key}`.toLowerCase(), value === undefined ? 'true' : unquoted(value));
  }
  return settings;
}

/** `"C:\\My #1" ; note` is `C:\My #1`. */
function unquoted(value: string): string {
  const [written = ''] = BEFORE_COMMENT.exec(value) ?? [];
  return written.trimEnd().replace(/\\(.)|"/g, (_, escaped = '') => ESCAPES[escaped] ?? escaped);
}
