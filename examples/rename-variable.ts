// Renames a local variable, as an editor's "rename" does, or says why that would change what the code means.
//
//   renameVariable('n = 1; show(n:)', 0, 'size')   gives   size = 1; show(n: size)

import { find_all, type ParserResult, parse, Rewriter } from 'ruby-syntax';
import { type Scope, scopes_of, type Variable } from 'ruby-syntax/analysis';

/** Methods that can reach a variable through a string or a symbol, which no rename can follow. */
const REFLECTION = ['binding', 'local_variables', 'eval', 'instance_eval', 'class_eval', 'module_eval'];

/** `index` is a place in `code` where the variable is spelled. */
export function renameVariable(code: string, index: number, newName: string): string {
  const result = parse(code);
  const error = result.diagnostics.find(({ level }) => level === 'error');
  if (error) throw new Error(error.message.text);

  const scopes = scopes_of(result);
  const variable = scopes.variable_at(result.source.offset_of_index(index));
  if (variable === null) throw new Error('there is no local variable here');

  checkOldName(variable);
  checkNewName(newName, variable, scopes.variables);
  checkCalls(newName, variable, result);

  const rewriter = new Rewriter(result);
  for (const { loc, shorthand } of variable.references) {
    // In `show(n:)` the name is also a key, which has to stay.
    if (shorthand) rewriter.insert_after(shorthand, ` ${newName}`);
    else rewriter.replace(loc, newName);
  }
  return rewriter.to_string();
}

function checkOldName({ name, kind, writes }: Variable): void {
  // def pad(width:)
  if (kind === 'keyword_parameter') throw new Error(`callers pass ${name} by name`);
  // rows.map { _1 * 2 }
  if (kind === 'implicit_parameter') throw new Error(`Ruby chooses the name ${name}`);
  // /(?<year>\d+)/ =~ text
  if (writes.some(({ node }) => node.type === 'MatchWithLvasgn')) throw new Error(`a regexp's group sets ${name}`);
}

function checkNewName(newName: string, variable: Variable, all: Variable[]): void {
  const { ast } = parse(`${newName} = 1`);
  if (ast?.type !== 'Lvasgn' || ast.name !== newName) throw new Error(`${newName} is no name for a variable`);

  const home = homeOf(variable.scope);
  const neighbours = all.filter((other) => homeOf(other.scope) === home);
  if (neighbours.some(({ name }) => name === newName)) throw new Error(`${newName} is a variable already`);
}

function checkCalls(newName: string, variable: Variable, result: ParserResult): void {
  const home = homeOf(variable.scope);
  for (const { recv, method_name } of find_all(home.node ?? result.ast, 'Call')) {
    // In `n = 1; n + size`, a variable called `size` would hide the method.
    if (recv === null && method_name === newName) throw new Error(`${newName} is a method that is called here`);
    if (REFLECTION.includes(method_name)) throw new Error(`${method_name} may use ${variable.name} by name`);
  }
}

/** A block shares the variables around it, so a name can clash anywhere in the method, class or file that holds it. */
function homeOf(scope: Scope): Scope {
  let home = scope;
  while (home.parent && (home.kind === 'block' || home.kind === 'lambda')) home = home.parent;
  return home;
}
