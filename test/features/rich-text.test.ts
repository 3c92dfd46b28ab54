import { expect, test } from 'vitest';
import { fromDocumentation, toMarkdown, toPlainText } from '../../server/src/features/rich-text';
import { fuzzyMatcher } from '../../server/src/features/search/fuzzy';

const markdownOf = (kind, text) => toMarkdown(fromDocumentation([{ kind, text }], 'd'));

test.each([
  ['paragraph', '[run](command:x) ![i](http://a/b)', '\\[run\\](command:x) !\\[i\\](http://a/b)'],
  ['paragraph', '<img src=x> &amp; <command:x>', '\\<img src=x\\> \\&amp; \\<command:x\\>'],
  ['paragraph', '\\[a](b)', '\\\\\\[a\\](b)'],
  ['paragraph', 'see `a<b` and snake_case or _this_', 'see `a<b` and snake_case or \\_this\\_'],
  ['paragraph', '`a``<b>`', '`a` `<b>`'],
  ['paragraph', '`a\n\n<b>`', '`a <b>`'],
  ['paragraph', 'a ` [b](c)', 'a \\` \\[b\\](c)'],
  ['paragraph', '1. first', '1\\. first'],
  ['heading', '** <b>', '**\\*\\* \\<b\\>**'],
  ['code', '```\n<b>', '````d\n```\n<b>\n````'],
])('a %s stays text: %j', (kind, text, markdown) => expect(markdownOf(kind, text)).toBe(markdown));

test('plain text has no markup', () => {
  const blocks = ['heading', 'item', 'item'].map((kind) => ({ kind, text: 'a <b>' }));
  expect(toPlainText(fromDocumentation(blocks, 'd'))).toBe('a <b>\n\n- a <b>\n- a <b>');
});

test('typed letters match in order, from the start of a word', () => {
  const names = ['EncodeString', 'reset', 'to_string', 'Substring', 'string'];
  expect(names.filter(fuzzyMatcher('str'))).toEqual(['EncodeString', 'to_string', 'Substring', 'string']);
  expect(names.filter(fuzzyMatcher('es'))).toEqual(['EncodeString']);
});
