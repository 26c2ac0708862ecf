import { type AST, parseRegExpLiteral, visitRegExpAST } from '@eslint-community/regexpp';

export const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));

/** The start of a text, a later position where `\b` holds, and one where it does not. */
export type Place = 'start' | 'boundary' | 'within';

export interface Analysis {
  /** By the ASCII code at a place: whether a match can start there. Only a yes may be wrong. */
  starts: Record<Place, boolean[]>;
  /** Its groups: none, one around all that it consumes, or others. */
  groups: 'none' | 'whole' | 'other';
}

/** Adds to `atoms` the sources of the one-character tests that can come first. True if the match may go on to what follows. */
function collect(node: AST.Element | AST.Alternative, atoms: Set<string>, place: Place): boolean {
  const some = (alternatives: AST.Alternative[], into: Set<string>): boolean =>
    alternatives.map((each) => collect(each, into, place)).includes(true);
  switch (node.type) {
    case 'Alternative':
      return node.elements.every((element) => collect(element, atoms, place));
    case 'Group':
    case 'CapturingGroup':
      if (node.type !== 'Group' || !node.modifiers) return some(node.alternatives, atoms);
      atoms.add('[^]');
      return true;
    case 'Quantifier':
      return collect(node.element, atoms, place) || node.min === 0;
    case 'Assertion': {
      if (node.kind === 'start' || node.kind === 'end') {
        return place === 'start' && node.kind === 'start';
      }
      if (node.kind === 'word') return place === 'start' || node.negate === (place === 'within');
      const ahead = new Set<string>();
      if (node.kind !== 'lookahead' || node.negate || some(node.alternatives, ahead)) return true;
      for (const atom of ahead) atoms.add(atom);
      return false;
    }
    case 'Backreference':
      atoms.add('[^]');
      return true;
    default:
      // A class that holds strings is more than a test of one character.
      atoms.add(node.raw.includes('\\q{') ? '[^]' : node.raw);
      return node.raw.includes('\\q{');
  }
}

function firstCharacters({ alternatives }: AST.Pattern, flags: string, place: Place): boolean[] {
  const atoms = new Set<string>();
  const anywhere =
    flags.includes('m') ||
    alternatives.map((alternative) => collect(alternative, atoms, place)).includes(true);
  const first = new RegExp(anywhere ? '' : [...atoms, '[]'].join('|'), flags.replace(/[dgy]/g, ''));
  return ASCII.map((character) => first.test(character));
}

function groupsOf(pattern: AST.Pattern): Analysis['groups'] {
  let count = 0;
  visitRegExpAST(pattern, { onCapturingGroupEnter: () => count++ });
  if (count === 0) return 'none';
  const [only, second] = pattern.alternatives.flatMap(({ elements }) =>
    elements.filter(({ type }) => type !== 'Assertion'),
  );
  return count === 1 &&
    pattern.alternatives.length === 1 &&
    only?.type === 'CapturingGroup' &&
    !second
    ? 'whole'
    : 'other';
}

export function analyse(regex: RegExp): Analysis {
  const { pattern } = parseRegExpLiteral(regex);
  const at = (place: Place): boolean[] => firstCharacters(pattern, regex.flags, place);
  return {
    starts: { start: at('start'), boundary: at('boundary'), within: at('within') },
    groups: groupsOf(pattern),
  };
}
