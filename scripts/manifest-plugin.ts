import type { Plugin } from '@custom-elements-manifest/analyzer';
import { kebab } from '../src/core/dom/names.js';

/** The parts of the manifest's schema that are changed here. */
interface Member {
  name: string;
  description?: string;
  privacy?: string;
  static?: boolean;
  type?: object;
  default?: string;
  attribute?: string;
  inheritedFrom?: { name: string };
}

interface Declaration {
  name: string;
  tagName?: string;
  customElement?: boolean;
  behavior?: boolean;
  members?: Member[];
  attributes?: (Member & { fieldName: string })[];
  events?: Member[];
}

interface Module {
  declarations: Declaration[];
}

/** Teaches the analyser `@attr.…` and `static tag`, and leaves out what is not public. */
export function facetryPlugin(): Plugin {
  /** By member name: the doc comments of the interfaces that mixins implement. */
  const documented = new Map<string, string>();
  /** By class name: each attribute's property and alias. */
  const abstractClasses = new Set<string>();
  const attributes = new Map<string, Map<string, string | undefined>>();
  /** By mixin name: the events in its comment, which the analyser does not read. */
  const mixinEvents = new Map<string, Member[]>();
  /** By class name: an attribute named `events`, which the analyser mistakes for the static member that it inherits. */
  const namesakes = new Map<string, (Member & { kind: 'field' })[]>();

  return {
    name: 'facetry',
    collectPhase({ ts, node }) {
      if (ts.isFunctionDeclaration(node) && node.name) {
        const fired = [...node.getFullText().matchAll(/@fires \{([\w<>]+)\} (\w+) - (.*)/g)];
        mixinEvents.set(
          node.name.text,
          fired.map(([, text, name, description]) => ({ name: name!, type: { text }, description })),
        );
      }
      if (
        !ts.isInterfaceDeclaration(node) ||
        !/^(Showing|InplaceEditing|Anchoring|Switchable|RequestSettings|Requester|MarkedRows)$/.test(node.name.text)
      )
        return;
      for (const member of node.members) {
        const comment = ts.getJSDocCommentsAndTags(member)[0]?.comment;
        documented.set(member.name!.getText(), ts.getTextOfJSDocComment(comment) ?? '');
      }
    },
    analyzePhase({ ts, node }) {
      if (!ts.isClassDeclaration(node)) return;
      const mixin = ts.findAncestor(node, ts.isFunctionDeclaration);
      const own = new Map<string, string | undefined>();
      const className = (mixin ?? node).name!.text;
      for (const member of node.members) {
        const decorator = ts.canHaveDecorators(member) ? ts.getDecorators(member)?.[0]?.getText() : undefined;
        if (decorator?.startsWith('@attr.')) own.set(member.name!.getText(), /alias: '([\w -]+)'/.exec(decorator)?.[1]);
        if (decorator && ts.isPropertyDeclaration(member) && member.name.getText() === 'events') {
          const description = ts.getTextOfJSDocComment(ts.getJSDocCommentsAndTags(member)[0]?.comment);
          const type = { text: `${member.type?.getText()} | undefined` };
          namesakes.set(node.name!.text, [{ kind: 'field', name: 'events', type, description }]);
        }
      }
      // The analyser finds a base by its name alone, and would give a tag the attributes of the wrong one.
      const other = attributes.get(className);
      if (other && own.size + other.size)
        throw new Error(`Two classes are named ${className}, and one has attributes.`);
      attributes.set(className, own);
      if (node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.AbstractKeyword)) abstractClasses.add(className);
    },
    packageLinkPhase({ customElementsManifest }) {
      const manifest = customElementsManifest as unknown as { modules: Module[] };
      for (const declaration of manifest.modules.flatMap(({ declarations }) => declarations)) {
        const members = declaration.members ?? [];
        const constant = (name: string): string | undefined =>
          members.find((each) => each.static && each.name === name)?.default;
        const tag = members.find((each) => each.static && each.name === 'tag' && each.default)?.default?.slice(1, -1);
        // An abstract class inherits the tag of its base, but is no element.
        if (!tag || abstractClasses.has(declaration.name)) continue;
        Object.assign(declaration, {
          tagName: tag,
          customElement: true,
          behavior: constant('kind')?.includes('behavior') || undefined,
        });
        members.push(...(namesakes.get(declaration.name) ?? []));
        declaration.members = members.filter(
          (each) =>
            !each.static && (each.privacy ?? 'public') === 'public' && !/^#|^requestUpdate$|Callback$/.test(each.name),
        );
        const bases = new Set(members.map(({ inheritedFrom }) => inheritedFrom?.name ?? ''));
        declaration.events = [
          ...(declaration.events ?? []),
          ...[...bases].flatMap((name) => mixinEvents.get(name) ?? []),
        ];
        declaration.events = declaration.events?.filter(({ description }) => description);
        // Those of the platform, which only a comment can declare.
        const native = declaration.attributes?.filter(({ fieldName, description }) => !fieldName && description) ?? [];
        declaration.attributes = declaration.members.flatMap((member) => {
          member.description ||= documented.get(member.name);
          // A base may only say that there is such a member, and leave the attribute to a subclass.
          const own = [declaration.name, member.inheritedFrom?.name ?? '', ...bases]
            .map((name) => attributes.get(name))
            .find((each) => each?.has(member.name));
          if (!own) return [];
          const { name: fieldName, type, description } = member;
          const alias = own.get(fieldName);
          const main = {
            name: (member.attribute = kebab(fieldName)),
            fieldName,
            type,
            default: member.default,
            description,
          };
          return [
            main,
            ...(alias?.split(' ') ?? []).map((name) => ({
              ...main,
              name,
              description: `The same as \`${main.name}\`.`,
            })),
          ];
        });
        declaration.attributes.push(...native);
      }
      // Each tag has all that it inherits, so the bases, which are not exported, can go.
      for (const module of manifest.modules)
        module.declarations = module.declarations.filter(({ tagName }) => tagName && tagName !== 'x-form-proxy');
      manifest.modules = manifest.modules.filter(({ declarations }) => declarations.length);
    },
  };
}
