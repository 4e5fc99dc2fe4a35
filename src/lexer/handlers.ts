// The functions that a reading in grammar/readings.ts can name with `by`.

export { closeBrace, closeBracket, detachedParameters, openBrace, openBracket } from './brackets.js';
export { characterOrQuestionMark } from './characters.js';
export { embeddedDocument } from './comments.js';
export { heredoc } from './heredocs.js';
export { escapedGlobal, globalOrHole, listHole } from './holes.js';
export { conditionKeyword, doKeyword, endMarker, keyword, keywordInClassPath } from './keywords.js';
export { identifier, name, namelessVariable, predicate, variable } from './names.js';
export { bareFraction, minusSign, number, suffixedNumber } from './numbers.js';
export {
  endOfInput,
  shorten,
  strayBackslash,
  strayByte,
  symbolOrColon,
  threeDots,
  withWarning,
} from './punctuation.js';
export { percentLiteral, percentSymbolOrName, quote } from './quotes.js';
