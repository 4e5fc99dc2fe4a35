// Nodes and messages have no base class, which would slow their constructors. This gives them what they share.

/** Puts `toJSON`, and each class's name as `type`, on its prototype, where they take no room in the instances. */
export function tagClasses(toJSON: () => object, classes: Record<string, { name: string; prototype: object }>): void {
  for (const type in classes) {
    const tagged = classes[type];
    Object.defineProperty(tagged.prototype, 'type', { value: type });
    Object.defineProperty(tagged.prototype, 'toJSON', { value: toJSON, writable: true, configurable: true });
    // A bundler renames a class that shares its name with a global, as `Array` and `File` do.
    if (tagged.name !== type) Object.defineProperty(tagged, 'name', { value: type });
  }
}
