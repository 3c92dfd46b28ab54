import type { Import, ImportBinding, ImportDeclaration, ModuleDeclaration, ModuleName, Name } from '../ast';
import type { Head } from './attributes';
import { compact, type Cursor, NONE } from './cursor';
import { parseSeparated } from './lists';

export function parseModuleDeclaration(cursor: Cursor, head: Head): ModuleDeclaration {
  cursor.advance();
  const name = parseModuleName(cursor);
  // The language edition.
  cursor.accept('integer');
  cursor.expectSemicolon();
  return { kind: 'ModuleDeclaration', ...head, end: cursor.previousEnd, name };
}

export function parseImportDeclaration(cursor: Cursor, head: Head): ImportDeclaration {
  cursor.advance();
  const imports = parseSeparated(cursor, parseImport);
  cursor.expectSemicolon();
  return { kind: 'ImportDeclaration', ...head, end: cursor.previousEnd, imports };
}

function parseModuleName(cursor: Cursor): ModuleName {
  const parts = [cursor.expectName()];
  while (cursor.accept('.')) parts.push(cursor.expectName());
  const text = parts.map((part) => part.text).join('.');
  return { kind: 'ModuleName', start: parts[0].start, end: cursor.previousEnd, text, parts: compact(parts) };
}

function parseNewName(cursor: Cursor): Name | undefined {
  if (!cursor.at('identifier') || cursor.peek() !== '=') return undefined;
  const name = cursor.takeName();
  cursor.advance();
  return name;
}

function parseImport(cursor: Cursor): Import {
  const alias = parseNewName(cursor);
  const module = parseModuleName(cursor);
  const bindings = cursor.accept(':') ? parseSeparated(cursor, parseBinding) : NONE;
  return { kind: 'Import', start: (alias ?? module).start, end: cursor.previousEnd, alias, module, bindings };
}

function parseBinding(cursor: Cursor): ImportBinding {
  const alias = parseNewName(cursor);
  const name = cursor.expectName();
  return { kind: 'ImportBinding', start: (alias ?? name).start, end: name.end, alias, name };
}
