import type { NodePath } from '@babel/traverse';
import { planChain } from './plan/plan.js';
import { findReliants } from './plan/uses.js';
import { findChains } from './read/chains.js';
import type { Chain } from './read/chains.js';
import { otherUses, recomposeImports } from './read/leftovers.js';
import { mayHaveChains } from './read/links.js';
import { parse, readFile } from './read/parse.js';
import type { SourceFile } from './read/parse.js';
import { findReact19Breaks, mayBreak } from './read/react19.js';
import { ADVICE, Unsafe } from './reasons.js';
import type { Reason } from './reasons.js';
import { reasonForNoRule } from './rules/index.js';
import type { Finding, Migration, Project } from './types.js';
import { applyEdits, overlap } from './write/apply.js';
import { writeChain } from './write/chain.js';
import { importEdits } from './write/imports.js';
import { Output } from './write/Output.js';
import type { Edit } from './write/Output.js';

export type { Finding, Migration, OutsideUse, Project } from './types.js';
export { mayRelyOnImport, readModuleLinks } from './read/exports.js';
export type { ModuleLinks } from './read/exports.js';
export { keepUntouched } from './write/keepUntouched.js';

/** Each pass takes one level of chains inside chains. No real file comes near this. */
const MOST_PASSES = 50;

interface Pass {
  text: string;
  done: Chain[];
  left: Map<Chain, Unsafe>;
  packages: string[];
}

/** Rewrites every chain that is safe and that does not lie in another. */
function rewrite(file: SourceFile, project: Project): Pass {
  const pass: Pass = { text: file.text, done: [], left: new Map(), packages: [] };
  const chains = mayHaveChains(file.text) ? findChains(file.program) : [];
  if (chains.length === 0 && recomposeImports(file.program).length === 0) return pass;

  const output = new Output(file, project);
  const reliants = findReliants(file.program, project);
  const edits: Edit[] = [];
  for (const chain of chains) {
    const giveNamesBack = output.checkpoint();
    try {
      const own = writeChain(output, planChain(chain, project, file, reliants));
      if (!own.some((edit) => edits.some((other) => overlap(edit, other)))) {
        edits.push(...own);
        pass.done.push(chain);
        continue;
      }
    } catch (error) {
      if (!(error instanceof Unsafe)) throw error;
      pass.left.set(chain, error);
    }
    giveNamesBack();
  }
  const imports = importEdits(output, edits);
  return {
    ...pass,
    text: applyEdits(output, [...imports.edits, ...edits]),
    packages: imports.packages,
  };
}

function findings(file: SourceFile, left: Pass['left']): Finding[] {
  const finding = (
    kind: Finding['kind'],
    path: NodePath,
    reason: Reason,
    message: string,
  ): Finding => {
    return { kind, line: path.node.loc?.start.line ?? 1, reason, message, advice: ADVICE[reason] };
  };
  const chains = [...left].map(([{ path, compose }, { reason, message }]) =>
    finding('chain', compose ?? path, reason, message),
  );
  const imports = recomposeImports(file.program);
  const covered = [...left.keys()].flatMap((chain) => [chain.path, ...chain.declarations]);
  const others = [...(imports.length > 0 ? otherUses(file.program, covered) : [])].map(
    ([name, path]) =>
      finding('import', path, reasonForNoRule(name), `${name} is used outside a chain.`),
  );
  const unexplained = chains.length + others.length === 0 ? imports : [];
  return [
    ...chains,
    ...others,
    ...unexplained.map((path) =>
      finding('import', path, 'no-rule', 'recompose is exported again, or used as a whole.'),
    ),
    ...findReact19Breaks(file.program),
  ].sort((a, b) => a.line - b.line);
}

/** Whether `migrate` could have anything to change or to say. */
export const isOfInterest = (text: string): boolean => mayHaveChains(text) || mayBreak(text);

/** Reads the new text for another pass, or only checks it if there is no need of one. */
function reread(text: string, fileName: string): SourceFile | undefined {
  try {
    if (isOfInterest(text)) return readFile(text, fileName);
    parse(text, fileName);
    return undefined;
  } catch (error) {
    const message = `The new text would not parse, which is a fault in enfold: ${(error as Error).message}`;
    throw Object.assign(new Error(message), { cause: error });
  }
}

/**
 * Rewrites the chains of one file as hooks. The name tells the language. Throws a `SyntaxError`
 * if the text does not parse.
 */
export function migrate(text: string, fileName: string, project: Project = {}): Migration {
  const known: Project = {
    ...project,
    readsWrappedComponent: project.readsWrappedComponent || /\.WrappedComponent\b/.test(text),
  };
  let file: SourceFile | undefined = readFile(text, fileName);
  const usedRecompose = recomposeImports(file.program).length > 0;
  const result: Migration = {
    text,
    converted: 0,
    recomposed: 0,
    findings: [],
    usedRecompose,
    usesRecompose: false,
    packages: [],
  };

  // It stops only when nothing is left to do, so a second run changes nothing.
  for (let count = 0; file; count++) {
    if (count === MOST_PASSES)
      throw new Error(`Its chains are nested more than ${MOST_PASSES} deep.`);
    const pass = rewrite(file, known);
    if (pass.text === file.text) {
      const usesRecompose = recomposeImports(file.program).length > 0;
      return { ...result, usesRecompose, findings: findings(file, pass.left) };
    }
    for (const { hoistStatics, links } of pass.done) {
      result[hoistStatics || links.some(({ name }) => name) ? 'converted' : 'recomposed']++;
    }
    result.packages = [...new Set([...result.packages, ...pass.packages])];
    result.text = pass.text;
    file = reread(pass.text, fileName);
  }
  return result;
}
