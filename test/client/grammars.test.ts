import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { describe, expect, test } from 'vitest';
import manifest from '../../package.json';

const require = createRequire(import.meta.url);
await oniguruma.loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));

const { grammars } = manifest.contributes;
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  async loadGrammar(scope) {
    const grammar = grammars.find(({ scopeName }) => scopeName === scope);
    return grammar && require(`../../${grammar.path}`);
  },
  getInjections: (scope) => grammars.filter(({ injectTo }) => injectTo?.includes(scope)).map((each) => each.scopeName),
});

/** The innermost scope of each character between « and », without repeats. */
async function markedScopes(language, marked) {
  const grammar = await registry.loadGrammar(language);
  const scopes = [];
  let state = textmate.INITIAL;
  for (const line of marked.replace(/[«»]/g, '').split('\n')) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    for (let column = 0; column <= line.length; column++) {
      scopes.push(tokens.findLast((token) => token.startIndex <= column).scopes.at(-1));
    }
    state = ruleStack;
  }
  return [...new Set(scopes.slice(marked.indexOf('«'), marked.indexOf('»') - 1))];
}

describe('BlitzMax', () => {
  test.each([
    ["x = 1 '« If Then»", 'comment.line.apostrophe'],
    ['Rem\n«Function F(a Extends T)»\nEnd Rem', 'comment.block'],
    ['rem\ntext\n  endrem\n«Local» x', 'storage.type'],
    ['«remaining» = 1', 'variable.other'],
    ['Rem\n«bbdoc:» Adds @value.\nEnd Rem', 'storage.type.class.bbdoc'],
    ['Print "«it\'s Rem»"', 'string.quoted.double'],
    ['Print "a«~q~65~»b"', 'constant.character.escape'],
    ['Print "never closed\n«Return»', 'keyword.control'],
    ['s = """\n«a "b" c»\n"""', 'string.quoted.triple'],
    ['?Not «win32»', 'entity.name.function.preprocessor'],
    ['«#retry»', 'entity.name.label'],
    ['Import «brl.map»', 'entity.name.namespace'],
    ['«END FUNCTION»', 'storage.type'],
    ['«EndIf»', 'keyword.control'],
    ['Function «Area»:Int()', 'entity.name.function'],
    ['Method Operator«[]=»(key:Int)', 'entity.name.function.operator'],
    ['Method Operator «:+»(other:TVector)', 'entity.name.function.operator'],
    ['Type «TBox»<T> Extends TBase', 'entity.name.type'],
    ['Type TBox<«T»> Extends TBase', 'entity.name.type'],
    ['Type TBox Extends TBase Implements IOne, «ITwo» Final', 'entity.name.type'],
    ['Type TBox Extends TBase «Abstract»', 'storage.modifier'],
    ['Local map:TTreeMap<String, TList<«TItem»>>', 'entity.name.type'],
    ['Local map:TTreeMap<String, Int> = «other»', 'variable.other'],
    ['If count:Int<«limit» Then Return', 'variable.other'],
    ['Local bytes:«Byte» Ptr', 'support.type.primitive'],
    ['x = New «TPlayer»', 'entity.name.type'],
    ['Local name«$» = ""', 'support.type.primitive.sigil'],
    ['x = «$FF00»', 'constant.numeric.hex'],
    ['x = «%1010»', 'constant.numeric.binary'],
    ['x = «1.5e-3»', 'constant.numeric.decimal'],
    ['x = text[1«..»count]', 'keyword.operator.range'],
    ['x = text[1..«count»]', 'variable.other'],
    ["x = 1 + «..» ' more", 'punctuation.separator.continuation'],
    ['x «:Shl» 2', 'keyword.operator.assignment'],
    ['Local x «:=» 2', 'keyword.operator.assignment'],
    ['x = node.«next»', 'variable.other.property'],
    ['list.«AddLast»(x)', 'entity.name.function.member'],
    ['\t«Print» message', 'entity.name.function'],
    ['If «done» Return', 'variable.other'],
    ['Field x:Int {«nosave»}', 'entity.other.attribute-name'],
    ['«Yield» value', 'keyword.control'],
    ['«Yield» = 2', 'variable.other'],
    ['Function F:Int(«player» Extends TPlayer)', 'variable.parameter.receiver'],
    ['Function F:Int(player «Extends» TPlayer)', 'storage.modifier.extension'],
    ['Function F(n Extends Int «Var», x:Int)', 'storage.modifier'],
    ['Function F:Int(shape:TShape) Extends «TShape»', 'entity.name.type.receiver'],
    ['Function F(text:String) «{extension}»', 'storage.modifier.extension'],
    ['player.(«save.xml.»Serialize)()', 'entity.name.namespace'],
    ['player.(save.xml.«Serialize»)()', 'entity.name.function.qualified'],
    ['x = text[1..(«count»)]', 'variable.other'],
  ])('%j is %s', async (marked, scope) => {
    expect(await markedScopes('source.bmx', marked)).toEqual([`${scope}.bmx`]);
  });
});

describe('D', () => {
  test.each([
    ['«extension» NodeBackup : Node { }', 'storage.type.extension'],
    ['private extension «NodeBackup» : Node { }', 'entity.name.type.extension'],
    ['extension FileBackup : NodeBackup,\n  «File»\n{ }', 'entity.other.inherited-class'],
    ['extension NodeBackup : Node { «void» backup() { } }', 'storage.type.basic-type'],
    ['void f() { node.(archive.NodeBackup.«backup»)(folder); }', 'entity.name.function.qualified'],
  ])('%j is %s', async (marked, scope) => {
    expect(await markedScopes('source.d', marked)).toEqual([`${scope}.d`]);
  });

  test.each([
    'auto suffix = path.«extension»;',
    'auto suffix = known ? «extension» : "";',
    'import std.path : «extension»;',
    '// «extension» NodeBackup : Node',
    'auto text = "«extension» NodeBackup : Node";',
  ])('%j declares no extension', async (marked) => {
    expect(await markedScopes('source.d', marked)).not.toContain('storage.type.extension.d');
  });
});
