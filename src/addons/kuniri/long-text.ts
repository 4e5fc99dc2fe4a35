// `replace` keeps an object for each match until it is done, which fills the heap on a data file's one huge literal.

const PIECE_LENGTH = 4096;

/** A piece ends neither inside a character, nor inside a run of white space. */
const PIECE = new RegExp(`.{1,${PIECE_LENGTH}}[ \\t-\\r]*`, 'gsu');

/** `change(text)`, for a `change` that looks at single characters or at runs of white space. */
export function changeInPieces(text: string, change: (piece: string) => string): string {
  if (text.length <= PIECE_LENGTH) return change(text);
  // Splitting and joining gives a flat string, which lets go of those objects.
  return (text.match(PIECE) ?? []).map((piece) => change(piece).split('\n').join('\n')).join('');
}
