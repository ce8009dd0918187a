interface Manifest {
  modules: { declarations: { tagName: string; members: { kind: string; name: string }[] }[] }[];
}

/** The source of the module that tells `x-component-control` which methods are documented. */
export function operationsModule({ modules }: Manifest): string {
  const lines = modules
    .flatMap(({ declarations }) => declarations)
    .flatMap(({ tagName, members }) => {
      const methods = members.filter(({ kind }) => kind === 'method').map(({ name }) => name);
      return methods.length ? `  '${tagName}': '${methods.join(' ')}',\n` : [];
    });
  return `// Made by \`npm run manifest\`.

/** The documented methods of each tag. */
export const OPERATIONS: Readonly<Record<string, string>> = {
${lines.join('')}};
`;
}
