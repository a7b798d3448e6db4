export async function command(_args: string[], _cwd: string): Promise<number> {
  console.error('enfold: swap is not available yet.');
  return 1;
}
