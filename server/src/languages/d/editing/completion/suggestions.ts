import type { Suggestion, Suggestions } from '../../../../core/completions';
import { valueOf } from '../../semantics/calls/calls';
import { meaningOfNode, scopeAt } from '../../semantics/inspection/places';
import { type Meaning, UNKNOWN_VALUE } from '../../semantics/model/meaning';
import type { DModule } from '../../semantics/model/module';
import type { Scope } from '../../semantics/model/scope';
import type { Expression } from '../../syntax/ast';
import { afterDot, exportsOf, fullNamesFor } from './after-dot';
import { inScope, words } from './in-scope';
import { modulesIn } from './module-names';
import { type Place, placeAt } from './place';
import type { Request } from './request';
import { AT_ATTRIBUTES, KEYWORD_LIST } from './words';

const NAME_PART = /[\p{L}\w]*/uy;

export function suggestionsAt(module: DModule, offset: number): Suggestions | undefined {
  const place = placeAt(module.tree, offset);
  if (!place) return undefined;
  const { typed } = place;
  const { file } = module.tree;
  NAME_PART.lastIndex = offset;
  const word = file.slice(typed) || (NAME_PART.exec(file.text)?.[0] ?? '');
  return {
    typed,
    partial: place.kind === 'member' || place.kind === 'scope',
    matching: (wanted) =>
      suggestionsFor(module, place, { offset: typed.start, word, typedLength: offset - typed.start, wanted }),
  };
}

function suggestionsFor(module: DModule, place: Place, given: Omit<Request, 'scope'>): Iterable<Suggestion> {
  const within = (scope: Scope): Request => ({ ...given, scope });
  switch (place.kind) {
    case 'member': {
      const { meaning, scope } = objectBeforeDot(module, place.receiver);
      return afterDot(meaning, within(scope));
    }
    case 'qualified-member': {
      const { meaning, scope } = objectBeforeDot(module, place.member.object);
      const qualifiers = place.member.qualifiers.filter(({ end }) => end < given.offset).map(({ text }) => text);
      return meaning.kind === 'value' ? fullNamesFor(meaning, qualifiers, within(scope)) : [];
    }
    case 'module-name':
      return modulesIn(place.packageName, within(module.scope));
    case 'import-binding': {
      const imported = module.findImport(place.from.module.text);
      return imported ? exportsOf(imported, within(module.scope)) : [];
    }
    case 'words':
      return words(place.words, within(module.scope));
    case 'module-scope':
      return inScope(within(module.scope), []);
    case 'attribute':
    case 'scope':
      return inScope(within(scopeAt(module, given.offset)), place.kind === 'scope' ? KEYWORD_LIST : AT_ATTRIBUTES);
  }
}

function objectBeforeDot(module: DModule, node: Expression): { meaning: Meaning; scope: Scope } {
  const { meaning, scope } = meaningOfNode(module, node);
  const object = valueOf(meaning, scope);
  return { meaning: object.kind === 'unknown' ? UNKNOWN_VALUE : object, scope };
}
