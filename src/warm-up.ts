// V8 compiles a hot function for the branches that it has taken so far, and throws that code away when it takes another.
// Real files bring the lexer's rare branches one by one, which would have it compiled up to five times. So a sample with
// many of them is parsed just before V8 starts compiling. `npm run bench -- DIR --only bail-outs` counts what is left.

/** Each piece is here for a branch. Common syntax needs no place, and would cost time. */
export const SAMPLE = `# -*- mode: "ruby" -*-
def name= _a, key:
  id.a&.b(if: a!=@é, Key: :a=, "é": "#@a #{a}\\n#", ok?: %w[[a]]) \\
    .()
  self.a = <<'A', <<~B\r
é
A
  é\\t
B
end
`;

/** V8 takes no notes in the first few calls of a function. */
const ROUNDS = 10;

/** V8 starts compiling after about this many bytes. */
const DUE_AT = 8_000;

export class WarmUp {
  readonly #parse: (sample: string) => unknown;
  #parsedBytes = 0;
  #isDone = false;

  constructor(parse: (sample: string) => unknown) {
    this.#parse = parse;
  }

  /** Takes the size of the next input. The first may be the only one, and so never waits for the sample. */
  before(size: number): void {
    if (this.#isDone) return;
    this.#isDone = this.#parsedBytes > 0 && this.#parsedBytes + size >= DUE_AT;
    this.#parsedBytes += size;
    if (this.#isDone) for (let round = 0; round < ROUNDS; round++) this.#parse(SAMPLE);
  }
}
