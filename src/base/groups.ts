// Lists by key.

export function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const others = groups.get(key);
  if (others) others.push(item);
  else groups.set(key, [item]);
}
