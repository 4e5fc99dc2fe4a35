/** The keys and indexes that lead to a value of a rule file, as `['rules', 0, 'where', 'X']`. */
export type KeyPath = readonly (string | number)[];

/** Something to tell the author of a rule file. */
export interface RuleNote {
  readonly path: KeyPath;
  readonly message: string;
}

/** A mistake in a rule file. If it is in a pattern or a template, its `cause` is the `PatternError`. */
export class RuleError extends Error {
  override readonly name = 'RuleError';
  /** The message without the path. */
  readonly reason: string;
  readonly path: KeyPath;

  constructor(reason: string, path: KeyPath, options?: { cause?: unknown }) {
    super(path.length === 0 ? reason : `${spelledPath(path)}: ${reason}`, options);
    this.reason = reason;
    this.path = path;
  }
}

/** `rules[0].where.X` */
export function spelledPath(path: KeyPath): string {
  return path.map((key, at) => (typeof key === 'number' ? `[${key}]` : at === 0 ? key : `.${key}`)).join('');
}
