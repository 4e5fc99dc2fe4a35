// Nodes and messages have no base class, which would slow their constructors. This gives them what they share.

/** Puts each class's name on its prototype as `type`, so that it takes no room in the instances. */
export function tagClasses(classes: Record<string, { name: string; prototype: object }>): void {
  for (const type in classes) {
    const tagged = classes[type];
    Object.defineProperty(tagged.prototype, 'type', { value: type });
    // A bundler renames a class that shares its name with a global, as `Array` and `File` do.
    if (tagged.name !== type) Object.defineProperty(tagged, 'name', { value: type });
  }
}
