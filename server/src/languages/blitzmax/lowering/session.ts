import type { LoweredFile } from '../../../core/lowering';
import { relativePath } from '../../../text/paths';
import type { Engine } from '../semantics/engine';
import { isExtension } from '../semantics/symbols';
import { FileRewriter } from './file-rewriter';
import { Findings } from './findings';
import { MentionIndex } from './mentions';
import { SourceSet } from './source-set';
import { UniqueNames } from './unique-names';

const UNCHANGED: LoweredFile = { edits: [], blockers: [] };

/** Lowers files that are compiled together, so that they agree on every name. It holds until the next edit. */
export class Session {
  readonly sources: SourceSet;
  private readonly mentions: MentionIndex;
  private readonly findings: Findings;
  private readonly names: UniqueNames;

  constructor(
    private readonly engine: Engine,
    seeds: readonly string[],
  ) {
    this.sources = new SourceSet(engine.project, seeds);
    this.mentions = new MentionIndex(engine, this.sources);
    this.findings = new Findings(engine, this.sources, this.mentions);
    this.names = new UniqueNames(engine, this.sources, this.mentions, this.findings);
  }

  lower(path: string): LoweredFile {
    const { engine } = this;
    const { sites, blockers } = this.findings.in(path);
    const mayChange = sites.size > 0 || engine.project.survey.mayDeclareExtensions(path);
    const file = mayChange ? engine.file(path) : undefined;
    if (!file) return blockers.length > 0 ? { edits: [], blockers } : UNCHANGED;

    const [root = '/'] = engine.host.workspaceFolders;
    const rewriter = new FileRewriter(file.part.file, this.names, relativePath(root, path));
    for (const extension of file.symbols.filter(isExtension)) rewriter.declaration(extension);
    // Of the calls in one chain, the last is the outermost.
    const inOrder = [...sites.values()].flat().sort((a, b) => b.callee.name.start - a.callee.name.start);
    for (const site of inOrder) rewriter.site(site);
    // A generic type's code is compiled where it is used, and a visibility would carry over into an includer.
    const hasGenerics = file.symbols.some((symbol) => 'typeParameters' in symbol && symbol.typeParameters.length > 0);
    const isIncluded = this.sources.partsOf(path).some(({ includedAt }) => includedAt);
    rewriter.finish(isIncluded ? undefined : hasGenerics ? 'Public' : 'Private');
    return { edits: rewriter.edits, blockers: [...blockers, ...rewriter.blockers] };
  }
}
