// A rule's `message`, in which a hole stands for its text.

/** `$NAME` or `$$$NAME`. With a backslash before it, it is plain text, as in a pattern. */
const HOLE = /(\\?)(\$(?:\$\$)?([A-Z][A-Z\d_]*)\b)/g;

/** `textOf` gives nothing for a name that is no hole, which then stays as it is. */
export function filledMessage(message: string, textOf: (name: string) => string | undefined): string {
  return message.replace(HOLE, (_whole, backslash: string, written: string, name: string) =>
    backslash ? written : oneLine(textOf(name) ?? written),
  );
}

/** The message that shows exactly `text`. */
export function plainMessage(text: string): string {
  return text.replace(HOLE, '$1\\$2');
}

export function oneLine(text: string): string {
  return text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '')
    .join(' ');
}
