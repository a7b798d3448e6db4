import type { Finding } from '../../migrate/index.js';
import type { FileResult } from './migrateFile.js';

export interface Skipped {
  file: string;
  message: string;
}

/** What `--json` prints. */
export interface Report {
  dry: boolean;
  summary: {
    filesRead: number;
    filesChanged: number;
    filesThatUsedRecompose: number;
    filesNowFree: number;
    chainsConverted: number;
    chainsLeft: number;
    leftByReason: Record<string, number>;
    composeCallsRewritten: number;
  };
  /** What the app must install before the new code runs. */
  install: string[];
  findings: (Finding & { file: string })[];
  skipped: Skipped[];
  changed: { file: string; diff?: string }[];
}

export function summarise(
  results: FileResult[],
  rest: Pick<Report, 'dry' | 'install' | 'skipped'>,
  filesRead: number,
): Report {
  const sum = (count: (result: FileResult) => number | boolean): number =>
    results.reduce((total, result) => total + Number(count(result)), 0);
  const findings = results.flatMap(({ file, findings: own }) =>
    own.map((each) => ({ file, ...each })),
  );
  const left = findings.filter(({ kind }) => kind === 'chain');
  const leftByReason: Record<string, number> = {};
  for (const { reason } of left) leftByReason[reason] = (leftByReason[reason] ?? 0) + 1;
  return {
    summary: {
      filesRead,
      filesChanged: sum((each) => each.isChanged),
      filesThatUsedRecompose: sum((each) => each.usedRecompose),
      filesNowFree: sum((each) => each.usedRecompose && !each.usesRecompose),
      chainsConverted: sum((each) => each.converted),
      chainsLeft: left.length,
      leftByReason,
      composeCallsRewritten: sum((each) => each.recomposed),
    },
    ...rest,
    findings,
    changed: results.filter((each) => each.isChanged).map(({ file, diff }) => ({ file, diff })),
  };
}

const HEADINGS: Record<Finding['kind'], string> = {
  'react-19': 'What React 19 will silently break',
  chain: 'Chains left as they were',
  import: 'Other uses of recompose',
};

const section = (heading: string, lines: string[]): string[] =>
  lines.length > 0 ? [heading, ...lines.map((line) => `  ${line}`), ''] : [];

/** The places of each kind of finding, under the advice that they share. */
function findingLines(findings: Report['findings']): string[] {
  return [...new Set(findings.map(({ reason }) => reason))].flatMap((reason) => {
    const same = findings.filter((each) => each.reason === reason);
    return [
      `${reason}: ${same[0]?.advice}`,
      ...same.map(({ file, line, message }) => `  ${file}:${line}  ${message}`),
    ];
  });
}

export function asText({ dry, summary, install, findings, skipped }: Report): string {
  const row = (count: number, label: string): string => `${String(count).padStart(5)}  ${label}`;
  const reasons = Object.entries(summary.leftByReason).sort((a, b) => b[1] - a[1]);
  return [
    ...Object.entries(HEADINGS).flatMap(([kind, heading]) =>
      section(heading, findingLines(findings.filter((each) => each.kind === kind))),
    ),
    ...section(
      'Files left as they were',
      skipped.map(({ file, message }) => `${file}  ${message}`),
    ),
    ...section(dry ? 'Summary (nothing was written)' : 'Summary', [
      row(summary.filesChanged, `files changed, of ${summary.filesRead}`),
      row(summary.chainsConverted, 'chains converted'),
      row(summary.chainsLeft, 'chains left'),
      ...reasons.map(([reason, count]) => `  ${row(count, reason)}`),
      row(summary.composeCallsRewritten, 'calls of compose around other HOCs rewritten'),
      row(
        summary.filesNowFree,
        `files now free of recompose, of ${summary.filesThatUsedRecompose} that used it`,
      ),
    ]),
    ...section('The new code does not run until the app has', install),
  ]
    .join('\n')
    .replace(/\n$/, '');
}
