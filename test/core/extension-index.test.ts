import { expect, test } from 'vitest';
import { ExtensionIndex } from '../../server/src/core/extension-index';

test("a file's extensions replace its earlier ones, and leave those of other files", () => {
  const index = new ExtensionIndex();
  index.setFile('/a', [{ name: 'save', receiver: 'player', value: 1 }]);
  index.setFile('/b', [{ name: 'save', receiver: 'player', value: 2 }]);
  index.setFile('/a', [{ name: 'save', receiver: 'chest', value: 3 }]);
  expect(index.find('player', 'save')).toEqual([2]);
  expect([...index.forReceiver('chest')]).toEqual([['save', [3]]]);
  index.setFile('/b', []);
  expect([...index.named('save').keys()]).toEqual(['chest']);
});
