// Parses the pieces of TypeScript in the grammar, so that a syntax error is reported there and not in generated/.

import { Project, type SourceFile, ts } from 'ts-morph';
import { GrammarError } from '../grammar-error.js';

const project = new Project({
  useInMemoryFileSystem: true,
  compilerOptions: { noLib: true, noResolve: true, types: [] },
});

/** The result is good until the next call. */
export function parseTypeScript(code: string): SourceFile {
  project.getSourceFile('/grammar.ts')?.forget();
  return project.createSourceFile('/grammar.ts', code);
}

/** The same for what a contributor wrote. `placeOf` locates a line of it, and `subject` names it in an error. */
export function parseWritten(code: string, placeOf: (line: number) => string, subject: string): SourceFile {
  const file = parseTypeScript(code);
  const [fault] = project.getProgram().compilerObject.getSyntacticDiagnostics(file.compilerNode);
  if (!fault) return file;
  const { line, character } = file.compilerNode.getLineAndCharacterOfPosition(fault.start);
  const reason = ts.flattenDiagnosticMessageText(fault.messageText, ' ');
  throw new GrammarError(
    placeOf(line + 1),
    `${subject} is not TypeScript: ${reason} Mend it at the mark.\n  ${code.split('\n')[line]}\n  ${' '.repeat(character)}^`,
  );
}
