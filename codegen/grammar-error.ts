/** A mistake in grammar/. It is shown to the contributor without a stack trace, so the message names the cure. */
export class GrammarError extends Error {
  /** The file and line, such as `grammar/nodes.yaml:12`. */
  readonly where: string;

  constructor(where: string, message: string) {
    super(`${where}: ${message}`);
    this.name = 'GrammarError';
    this.where = where;
  }
}
