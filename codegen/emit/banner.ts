/** The first line of a generated file. */
export function banner(sources: string): string {
  return `// Generated from ${sources} by \`npm run generate\`. Do not edit.\n`;
}
