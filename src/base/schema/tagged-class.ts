// Nodes and messages have no base class, which would slow their constructors. This gives them what they share.

/** The key of a node class's number, its place in grammar/nodes.yaml, which indexes tables faster than its name could. */
export const TAG: unique symbol = Symbol('tag');

/**
 * Puts `toJSON`, and each class's name as `type`, on its prototype, where they take no room in the instances.
 * With a `key`, the class's number goes there too.
 */
export function tagClasses(
  toJSON: () => object,
  classes: Record<string, { name: string; prototype: object }>,
  key?: symbol,
): void {
  let tag = 0;
  for (const type in classes) {
    const tagged = classes[type];
    Object.defineProperty(tagged.prototype, 'type', { value: type });
    if (key !== undefined) Object.defineProperty(tagged.prototype, key, { value: tag++ });
    Object.defineProperty(tagged.prototype, 'toJSON', { value: toJSON, writable: true, configurable: true });
    // A bundler renames a class that shares its name with a global, as `Array` and `File` do.
    if (tagged.name !== type) Object.defineProperty(tagged, 'name', { value: type });
  }
}
