// Turns one file's findings into edits.
import type { Diagnostic } from '../../../core/diagnostics';
import type { TextEdit } from '../../../text/edits';
import type { ParsedFile } from '../project/parsed-file';
import { moduleOf } from '../semantics/full-names';
import type { RoutineSymbol } from '../semantics/symbols';
import { asHeldCall, asMemberAccess, asPlainCall, mayStartWithDot, replacement } from './call-edits';
import { plainDeclaration, usesExtends } from './declaration-edits';
import { headerShape, HELD_CALL, Helpers, type Forwarded, type HelperVisibility } from './helpers';
import type { Naming } from './rivals';
import { cannotLower, isQualified, type Site } from './sites';
import type { UniqueNames } from './unique-names';

export class FileRewriter {
  readonly edits: TextEdit[] = [];
  readonly blockers: Diagnostic[] = [];
  private readonly helpers: Helpers;
  private readonly text: string;

  /** `fileKey` tells the file from all others, wherever the project lies. */
  constructor(
    private readonly file: ParsedFile,
    private readonly names: UniqueNames,
    fileKey: string,
  ) {
    this.text = file.source.text;
    this.helpers = new Helpers(file.source, file.tree, fileKey);
  }

  declaration(extension: RoutineSymbol): void {
    const { node } = extension;
    const unique = this.names.of(extension);
    if (unique) this.edits.push(replacement(this.text, node.name, unique));
    if (usesExtends(node) || node.parameters[0].name.key === 'self') {
      this.edits.push(...plainDeclaration(this.file.tree, node));
    }
  }

  /** Calls that start at one offset must come outermost first. */
  site(site: Site): void {
    const { form, callee, uses, undecided, meansOther } = site;
    const { name } = callee;
    const renamed = [...undecided, ...uses.map(({ extension }) => extension)].some((each) => this.names.of(each));
    if (form === 'plain' && !renamed) return;
    if (form === 'qualified' && isModuleQualified(site, this.text) && !renamed) return;
    if (undecided.length > 0) {
      this.block(site, `It is not certain which '${name.text}' this is. Call it with a dot, or by its full name.`);
    } else if (uses.length === 0) {
      if (isQualified(callee)) this.edits.push(...asMemberAccess(this.text, callee, site.cast));
    } else {
      const naming = meansOther ? undefined : this.namingOf(site);
      if (naming) this.use(site, naming);
      else {
        const cause =
          'means different things in different ? branches or programs, or has a rival of the same full name';
        this.block(site, `No one plain call can stand for this: '${name.text}' ${cause}.`);
      }
    }
  }

  finish(visibility: HelperVisibility): void {
    this.edits.push(...this.helpers.edits(visibility));
  }

  private use(site: Site, naming: Naming): void {
    const { form, callee, call, uses } = site;
    const { text } = this;
    const needsOrder = uses.some((use) => use.needsOrder);
    const isDirect = !naming.needsExactTypes && (!naming.captured || mayStartWithDot(text, callee.start));
    if ((needsOrder || !isDirect) && !this.mayUseHelper(site)) return;
    if (needsOrder && callee.kind === 'Member') {
      const holder = this.helpers.holder(forwarded(site, naming), callee.start);
      this.edits.push(...asHeldCall(text, { member: callee, call }, holder, HELD_CALL));
    } else {
      const direct = (naming.captured ? '.' : '') + naming.name;
      const name = isDirect ? direct : this.helpers.forwarder(forwarded(site, naming), callee.start);
      if (form === 'dot' && callee.kind === 'Member') {
        this.edits.push(...asPlainCall(text, { member: callee, call }, name));
      } else this.edits.push(replacement(text, { start: callee.start, end: callee.name.end }, name));
    }
  }

  /** A helper repeats the extension's parameter types, so they must be the same in every reading, and not generic. */
  private mayUseHelper(site: Site): boolean {
    const headers = new Set(site.uses.map(({ extension }) => headerShape(extension.part.file.tree, extension.node)));
    if (headers.size === 1 && site.uses.every(({ extension }) => extension.node.typeParameters.length === 0))
      return true;
    const cause = `'${site.callee.name.text}' is generic, or its types depend on the build`;
    this.block(site, `This call needs a helper function, and ${cause}. Keep the receiver in a local of another name.`);
    return false;
  }

  private namingOf({ uses, callee }: Site): Naming | undefined {
    const [{ extension }] = uses;
    const unique = this.names.of(extension);
    if (unique) {
      const isShared = uses.some((use) => this.names.isAmbiguousIn(use.view, use.extension));
      return isShared ? undefined : { name: unique, captured: false, needsExactTypes: false };
    }
    if (!uses.some((use) => use.contested)) {
      return { name: callee.name.text, captured: uses.some((use) => use.captured), needsExactTypes: false };
    }
    const namings = uses.flatMap(({ fallback }) => fallback ?? []);
    const names = new Set(namings.map(({ name }) => name.toLowerCase()));
    if (namings.length < uses.length || names.size > 1) return undefined;
    return {
      name: namings[0].name,
      captured: namings.some(({ captured }) => captured),
      needsExactTypes: namings.some(({ needsExactTypes }) => needsExactTypes),
    };
  }

  private block({ callee }: Site, message: string): void {
    this.blockers.push(cannotLower(callee.name, message));
  }
}

/** `scope.module.Name` is plain BlitzMax already. */
function isModuleQualified({ callee, uses, undecided }: Site, text: string): boolean {
  const written = text.slice(callee.start, callee.name.start).toLowerCase();
  return [...undecided, ...uses.map(({ extension }) => extension)].every(
    ({ file }) => `${moduleOf(file)}.` === written,
  );
}

function forwarded({ form, call, uses: [{ extension }] }: Site, { name }: Naming): Forwarded {
  const { node, part } = extension;
  const written = call?.arguments.slice(form === 'dot' ? 0 : 1).map(({ kind }) => kind !== 'Missing');
  const given = written ?? (form === 'dot' ? [] : node.parameters.slice(1).map(() => true));
  return { routine: node, tree: part.file.tree, callee: `.${name}`, given };
}
