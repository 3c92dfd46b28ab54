// What Graft needs of a dub.json or dub.sdl, in one form.
import { MAX_NESTING } from '../../../../core/limits';
import { asArray, asObject, asString, asStrings, isObject, type JsonObject, parseJson } from './json';
import { FormatError, parseSdl, type Tag } from './sdl';

export interface Dependency {
  /** `package`, `package:sub`, or `:sub` for a sub-package of the recipe's own. */
  readonly name: string;
  readonly version: string | undefined;
  readonly path: string | undefined;
}

/** The settings of every configuration and platform together, since any of them may be built. */
export interface Recipe {
  name: string;
  /** Import and source paths, as written. */
  readonly folders: string[];
  /** Whether it replaces the default of `source` and `src` for both kinds of path. */
  replacesDefaultFolders: boolean;
  readonly dependencies: Dependency[];
  /** Each version identifier, and whether every build sets it. */
  readonly versions: Map<string, boolean>;
  /** A recipe written in place, or the path of a folder that has one. */
  readonly subPackages: (Recipe | string)[];
}

const FOLDER_SETTINGS = ['importPaths', 'sourcePaths', 'cImportPaths'];

export function emptyRecipe(): Recipe {
  return {
    name: '',
    folders: [],
    replacesDefaultFolders: false,
    dependencies: [],
    versions: new Map(),
    subPackages: [],
  };
}

/** Throws a `FormatError`. */
export function parseRecipe(text: string, format: 'json' | 'sdl'): Recipe {
  if (format === 'sdl') return recipeFromSdl(parseSdl(text), 0);
  const json = parseJson(text);
  if (!isObject(json)) throw new FormatError('it must hold one JSON object', 0);
  return recipeFromJson(json);
}

export function dependencyFromJson(name: string, specification: unknown): Dependency {
  const { version, path } = asObject(specification);
  return { name, version: asString(specification) ?? asString(version), path: asString(path) };
}

function addList(recipe: Recipe, setting: string, values: readonly string[], always: boolean): void {
  if (FOLDER_SETTINGS.includes(setting)) recipe.folders.push(...values);
  else if (setting === 'versions') {
    for (const name of values) recipe.versions.set(name, always || recipe.versions.get(name) === true);
  } else if (setting === 'dflags') {
    for (const flag of values) {
      addList(recipe, 'importPaths', /^-I=?(.+)/.exec(flag)?.slice(1) ?? [], always);
      addList(recipe, 'versions', /^--?(?:d-|f)?version=(\w+)/.exec(flag)?.slice(1) ?? [], always);
    }
  }
}

function recipeFromJson(json: JsonObject): Recipe {
  const recipe = emptyRecipe();
  recipe.name = asString(json.name) ?? '';
  recipe.replacesDefaultFolders = 'importPaths' in json && 'sourcePaths' in json;
  const variants = [...asArray(json.configurations), ...Object.values(asObject(json.buildTypes))].map(asObject);
  for (const settings of [json, ...variants]) {
    for (const [key, value] of Object.entries(settings)) {
      // A suffix such as `versions-windows` limits a setting to a platform.
      const [setting] = key.split('-');
      addList(recipe, setting, asStrings(value), settings === json && setting === key);
    }
    for (const [name, specification] of Object.entries(asObject(settings.dependencies))) {
      recipe.dependencies.push(dependencyFromJson(name, specification));
    }
  }
  for (const entry of asArray(json.subPackages))
    recipe.subPackages.push(asString(entry) ?? recipeFromJson(asObject(entry)));
  return recipe;
}

function recipeFromSdl(tags: readonly Tag[], nesting: number): Recipe {
  if (nesting > MAX_NESTING) throw new FormatError('its sub-packages are nested too deeply', 0);
  const recipe = emptyRecipe();
  const has = (setting: string): boolean => tags.some(({ name }) => name === setting);
  recipe.replacesDefaultFolders = has('importPaths') && has('sourcePaths');
  for (const tag of tags) {
    if (tag.name === 'name') recipe.name = tag.values[0] ?? '';
    else if (tag.name === 'subPackage')
      recipe.subPackages.push(tag.values[0] ?? recipeFromSdl(tag.children, nesting + 1));
    else if (tag.name !== 'configuration' && tag.name !== 'buildType') addSdlSetting(recipe, tag, true);
    else for (const child of tag.children) addSdlSetting(recipe, child, false);
  }
  return recipe;
}

function addSdlSetting(recipe: Recipe, { name, values, attributes }: Tag, always: boolean): void {
  if (name !== 'dependency') addList(recipe, name, values, always && !attributes.has('platform'));
  else if (values.length > 0) {
    recipe.dependencies.push({ name: values[0], version: attributes.get('version'), path: attributes.get('path') });
  }
}
