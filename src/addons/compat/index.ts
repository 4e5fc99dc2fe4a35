// `ruby-syntax/compat`: a drop-in for lib-ruby-parser. That is a CommonJS package, so programs also import it whole.

export * from './api.js';
export * as default from './api.js';
